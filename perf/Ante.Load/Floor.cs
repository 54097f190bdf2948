using Ante.Market;
using Ante.Market.Listing;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Load;

/// <summary>A series of a chain that has a market, and so is open.</summary>
/// <param name="Class">Its class's place in the chain, which on one server is the class's id.</param>
internal sealed record QuotedSeries(SeriesId Id, ClassId Class, Contract Contract, TickTable Ticks);

/// <summary>A chain, opened by its specialist, with traders assigned to every class and firms admitted.</summary>
internal sealed class Floor
{
    public Floor(Chain chain, int traders, int firms, int partitions = 1)
    {
        Chain = chain;
        Traders = [.. Enumerable.Range(1, traders).Select(number => new MemberName($"T{number}"))];
        Firms = [.. Enumerable.Range(1, firms).Select(number => new MemberName($"F{number}"))];
        Members = [ExchangeOperator.Name, Specialist, .. Traders, .. Firms];

        if (partitions > chain.Classes.Count)
            throw new InputException($"--partitions: each needs a class, and the chain has {chain.Classes.Count}");

        // Each class goes to the partition that has the fewest series so far.
        var (all, counts) = (new List<QuotedSeries>(), new int[partitions]);
        ClassesByPartition = [.. counts.Select(_ => new List<string>())];
        foreach (var (index, listed) in chain.Classes.Index())
        {
            var numbering = new Numbering(Array.IndexOf(counts, counts.Min()), partitions);
            ClassesByPartition[numbering.Place].Add(listed.Name);
            foreach (var contract in listed.Contracts)
                all.Add(new(numbering.ToVenue(new SeriesId(counts[numbering.Place]++)), new((ushort)index), contract, listed.Ticks));
        }

        SeriesCount = chain.Classes.Sum(listed => listed.Contracts.Count);
        Open = [.. all.Where(series => series.Contract.IsQuoted)];
        if (Open.Length == 0)
            throw new InputException("no series in the chain has an offer, so none can open");
    }

    public static MemberName Specialist { get; } = new(ChainScript.Specialist);

    public Chain Chain { get; }

    public MemberName[] Traders { get; }

    public MemberName[] Firms { get; }

    /// <summary>Each one's place is its id.</summary>
    public MemberName[] Members { get; }

    /// <summary>Sets what every class is listed with, beside what the chain says of it.</summary>
    public Action<ListClassEncoder>? Settings { get; init; }

    public int SeriesCount { get; }

    public List<string>[] ClassesByPartition { get; }

    public int Partitions => ClassesByPartition.Length;

    public QuotedSeries[] Open { get; }

    public Timestamp Opening => TradingCalendar.At(Chain.TradingDay, TradingCalendar.OpeningTime);

    /// <summary>The start of the day, and then <see cref="Listing"/>.</summary>
    public IEnumerable<StampedInput> Inputs =>
        SetUp.From(TextSource.FromText("day", $"date {Chain.TradingDay:O}")).Inputs.Concat(Listing());

    public MemberId IdOf(MemberName member) => new((ushort)Array.IndexOf(Members, member));

    /// <summary>Made as they are asked for, and with no script between, since there may be a million series.</summary>
    public IEnumerable<StampedInput> Listing()
    {
        var (buffer, opening, specialist) = (new byte[Schema.MaxMessageLength], Opening, IdOf(Specialist));
        StampedInput From(MemberId sender, ReadOnlySpan<byte> command) => new(opening, sender, command.ToArray());
        StampedInput Admit(MemberName name, Role role, ClassName className) =>
            From(ExchangeOperator.Id, new AdmitMemberEncoder(buffer) { Name = name, Role = role, ClassName = className }.Encoded);

        foreach (var listed in Chain.Classes)
        {
            var name = new ClassName(listed.Name);
            yield return From(ExchangeOperator.Id, ListClass(buffer, listed));
            yield return Admit(Specialist, Role.Specialist, name);
            foreach (var trader in Traders)
                yield return Admit(trader, Role.Trader, name);
            foreach (var contract in listed.Contracts)
            {
                yield return From(
                    ExchangeOperator.Id, new ListSeriesEncoder(buffer) { Symbol = new(contract.Symbol), ClassName = name }.Encoded);
            }
        }

        foreach (var firm in Firms)
            yield return Admit(firm, Role.Firm, default);
        foreach (var series in Open)
        {
            yield return From(specialist, Quote(buffer, series));
            yield return From(specialist, new OpenSeriesEncoder(buffer) { Series = series.Id }.Encoded);
        }
    }

    private Span<byte> ListClass(Span<byte> buffer, ChainClass listed)
    {
        var listing = new ListClassEncoder(buffer) { Name = new(listed.Name), Kind = listed.Kind, MinQuote = (int?)listed.MinQuote };
        foreach (var band in listed.Ticks.Bands)
        {
            var entry = listing.AddToTicks();
            (entry.From, entry.Tick) = band;
        }

        Settings?.Invoke(listing);
        return listing.Encoded;
    }

    private static Span<byte> Quote(Span<byte> buffer, QuotedSeries series) => new QuoteEncoder(buffer)
    {
        Series = series.Id,
        BidPrice = series.Contract.Bid.IsEmpty ? null : series.Contract.Bid.Price,
        BidSize = (int)series.Contract.Bid.Size,
        OfferPrice = series.Contract.Offer.Price,
        OfferSize = (int)series.Contract.Offer.Size,
    }.Encoded;
}
