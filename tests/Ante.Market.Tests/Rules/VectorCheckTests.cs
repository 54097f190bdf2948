using System.Runtime.InteropServices;
using Ante.Codecs;
using Ante.Market.Books;
using Ante.Market.Listing;
using Ante.Market.Trading;
using CsCheck;

namespace Ante.Market.Tests.Rules;

/// <summary>The checks that look at many fields at once, against the plain rules.</summary>
public class VectorCheckTests
{
    private static readonly Gen<int> Edge =
        AnyOf(0, -1, 1, int.MinValue, int.MaxValue, Price.Max.Value, Price.Max.Value + 1, Schema.MaxSize, Schema.MaxSize + 1);

    private static readonly Gen<int> Tick = Gen.OneOf(AnyOf(1, 100, 500, 1000, 1024), Gen.Int[1, 100_000]);

    [Test]
    public void A_quote_passes_at_once_exactly_when_its_offer_and_any_bid_are_sound()
    {
        var accepted = 0;
        Gen.Select(Tick, Tick, Gen.Int[1, 50_000], Gen.Int[1, 20]).SelectMany((lower, upper, from, minQuote) =>
        {
            var price = Gen.OneOf(Edge, Gen.Int[1, 99].Select(n => n * lower), Gen.Int[1, 9999].Select(n => n * upper), Gen.Int);
            var side = Gen.Frequency((9, Gen.Select(price, Gen.OneOf(Edge, Gen.Int[1, 99]))), (1, Gen.Const((QuotedSide.NoPrice, 0))));
            return Gen.Select(Gen.Const(Settings(minQuote, (0, lower), (from, upper))), side, side);
        }).Sample((settings, bid, offer) =>
        {
            var sent = new SentQuote(MemoryMarshal.AsBytes([bid.Item1, bid.Item2, offer.Item1, offer.Item2]));
            var isSound = !sent.Offer.IsAbsent && (sent.Bid.Check(settings) ?? sent.Offer.Check(settings)) is null;
            accepted += isSound ? 1 : 0;
            var bidRank = sent.Bid.IsAbsent ? 0 : Side.Buy.RankOf(sent.Bid.Price);
            return new QuoteTerms(settings).Accept(sent, out var quote) == isSound
                && (!isSound || quote.IsSameAs(new TwoSides(bidRank, bid.Item2, Side.Sell.RankOf(sent.Offer.Price), offer.Item2)));
        }, iter: 50_000, threads: 1);
        Assert.That(accepted, Is.GreaterThan(1000));
    }

    [Test]
    public void With_three_bands_every_quote_goes_the_long_way()
    {
        var terms = new QuoteTerms(Settings(minQuote: 1, (0, 1), (10, 5), (20, 1)));
        Assert.That(Enumerable.Range(0, 30).Where(price =>
            terms.Accept(new SentQuote(MemoryMarshal.AsBytes([QuotedSide.NoPrice, 0, price, 10])), out _)), Is.Empty);
    }

    [Test]
    public void An_order_id_is_printable_text_without_a_hash_and_then_only_zeros() =>
        Gen.Select(Gen.Byte[33, 126].Array[0, 32], Gen.Int[0, 40], Gen.Byte).Sample((text, place, stray) =>
        {
            var padded = new byte[OrderId.MaxLength];
            text.CopyTo(padded, 0);
            if (place < padded.Length) padded[place] = stray;
            var trimmed = padded.AsSpan().TrimEnd((byte)0).ToArray();
            return Names.IsOrderId(MemoryMarshal.Read<OrderId>(padded))
                == (trimmed.Length > 0 && trimmed.All(each => each is > 32 and < 127 and not (byte)'#'));
        }, iter: 20_000, threads: 1);

    private static Gen<int> AnyOf(params int[] values) => Gen.Int[0, values.Length - 1].Select(place => values[place]);

    private static ClassSettings Settings(int minQuote, params (int From, int Tick)[] bands)
    {
        var listing = new ListClassEncoder(new byte[1024]) { MinQuote = minQuote };
        foreach (var (from, tick) in bands)
        {
            var entry = listing.AddToTicks();
            (entry.From, entry.Tick) = (new(from), new(tick));
        }

        return new ClassSettings(ListClassDecoder.Wrap(listing.Encoded));
    }
}
