using Ante.Market;
using Ante.Market.Listing;

namespace Ante.Reports.Comparing.Carrying;

/// <summary>Where a model has no joins, a joiner quotes the specialist's prices just after him, with the sizes that he has left.</summary>
internal sealed class JoinStandIn(VariantMarket market, OptionsAsLots lots) : Follower(market.Register)
{
    private readonly Dictionary<SeriesId, JoinedSeries> joined = [];
    private readonly Queue<JoinedSeries> pulled = [];

    /// <returns>Null unless it is a join that the variant has no rule for.</returns>
    public Fate? Join(FlowStep step)
    {
        if (step.Type is not (MessageType.Join or MessageType.JoinClass) || !step.Quotes.Exists(entry => LacksJoins(entry.Series)))
            return null;
        if (step.WasRefused)
            return Fate.LeftOut;

        Fate fate = default;
        foreach (var entry in step.Quotes.Where(entry => entry.Refusal is null))
        {
            var (known, size) = (entry.Series!, lots.Sized((int)entry.Bid.Size));
            joined.TryAdd(known.Id, new JoinedSeries(market.Find(known.Id)!, known.Class));
            var (series, joiner) = (joined[known.Id], new Joiner(step.Sender!.Name) { BidSize = size, OfferSize = size });
            series.Joiners.RemoveAll(each => each.Name == joiner.Name);
            series.Joiners.Add(joiner);
            var quote = Quote(series, joiner, PriceOfSpecialist(series, Side.Buy), PriceOfSpecialist(series, Side.Sell));
            fate = new Fate(market.Send(joiner.Name, quote) ?? fate.Refusal);
        }

        return fate;
    }

    /// <summary>Pulls the sides that the specialist is about to move, or he would trade with them. The others keep their time.</summary>
    public void MakeWay(FlowStep step)
    {
        foreach (var (series, entry) in JoinedIn(step))
        {
            if (step.Sender != series.Specialist)
            {
                series.Joiners.RemoveAll(each => each.Name == step.Sender!.Name);
                continue;
            }

            foreach (var joiner in series.Joiners.ToList())
            {
                var (bid, offer) = (RestingPrice(series, joiner.Name, Side.Buy), RestingPrice(series, joiner.Name, Side.Sell));
                Move(series, joiner, bid == entry.Bid.Price ? bid : null, offer == entry.Offer.Price ? offer : null);
            }
        }
    }

    public void Follow(FlowStep step)
    {
        foreach (var (series, _) in JoinedIn(step).Where(each => each.Series.Specialist == step.Sender))
            FollowSpecialist(series);
    }

    /// <summary>Joins end when the specialist's quote is pulled.</summary>
    public void FollowPulls()
    {
        while (pulled.TryDequeue(out var series))
        {
            FollowSpecialist(series);
            series.Joiners.Clear();
        }
    }

    protected override void OnFill(FillDecoder message)
    {
        var name = Register[message.Header].Name;
        if (!message.OrderId.IsEmpty || joined.GetValueOrDefault(message.Series)?.Joiners.Find(each => each.Name == name) is not { } joiner)
            return;

        if (message.Side == Side.Buy)
            joiner.BidSize = message.SizeLeft;
        else
            joiner.OfferSize = message.SizeLeft;
    }

    protected override void OnQuotePulled(QuotePulledDecoder message)
    {
        if (!joined.TryGetValue(message.Series, out var series))
            return;

        var name = Register[message.Header].Name;
        series.Joiners.RemoveAll(each => each.Name == name);
        if (name == series.Specialist?.Name)
            pulled.Enqueue(series);
    }

    protected override void OnDayStarted(DayStartedDecoder message) => joined.Clear();

    private bool LacksJoins(KnownSeries? series) => series is not null && market.Find(series.Id)!.Settings.HasMakers;

    private IEnumerable<(JoinedSeries Series, QuoteEntry Entry)> JoinedIn(FlowStep step) => joined.Count == 0 ? [] :
        from entry in step.Quotes
        where entry is { Series: not null, Refusal: null } && joined.ContainsKey(entry.Series.Id)
        select (joined[entry.Series!.Id], entry);

    private void FollowSpecialist(JoinedSeries series)
    {
        foreach (var joiner in series.Joiners.ToList())
            Move(series, joiner, PriceOfSpecialist(series, Side.Buy), PriceOfSpecialist(series, Side.Sell));
    }

    private Price? PriceOfSpecialist(JoinedSeries series, Side side) =>
        series.Specialist is { } specialist ? RestingPrice(series, specialist.Name, side) : null;

    private Price? RestingPrice(JoinedSeries series, string member, Side side) =>
        series.Here.Class.PartyOf(market.MemberNamed(member)) is { } party && series.Here[side].Quotes[party].Rank is > 0 and var rank
            ? side.PriceAt(rank)
            : null;

    private void Move(JoinedSeries series, Joiner joiner, Price? bid, Price? offer)
    {
        if ((bid, offer) != (RestingPrice(series, joiner.Name, Side.Buy), RestingPrice(series, joiner.Name, Side.Sell)))
            market.TryStandIn(joiner.Name, Quote(series, joiner, bid, offer));
    }

    /// <summary>A side with less left than a quote may state is dropped.</summary>
    private Span<byte> Quote(JoinedSeries series, Joiner joiner, Price? bid, Price? offer)
    {
        var least = series.Here.Settings.MinQuote;
        var quote = new QuoteEncoder(market.Buffer) { Series = series.Here.Id };
        if (bid is not null && joiner.BidSize >= least)
            (quote.BidPrice, quote.BidSize) = (bid, joiner.BidSize);
        if (offer is not null && joiner.OfferSize >= least)
            (quote.OfferPrice, quote.OfferSize) = (offer, joiner.OfferSize);
        return quote.Encoded;
    }

    private sealed record JoinedSeries(Series Here, KnownClass InFlow)
    {
        public KnownMember? Specialist => InFlow.Specialist?.Member;

        /// <summary>In order of their latest join.</summary>
        public List<Joiner> Joiners { get; } = [];
    }

    private sealed record Joiner(string Name)
    {
        public int BidSize { get; set; }

        public int OfferSize { get; set; }
    }
}
