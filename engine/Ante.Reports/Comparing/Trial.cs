namespace Ante.Reports.Comparing;

/// <summary>One variant's run: its market, what carries the flow there, and what is measured.</summary>
internal sealed class Trial
{
    // The longest window, and then the longest that it can wait to be allocated by hand.
    private static readonly TimeSpan RunOn = TimeSpan.FromHours(2);

    private readonly Variant variant;
    private readonly Register recorded;
    private readonly VariantMarket market;
    private readonly OptionsAsLots lots;
    private readonly Carrier carrier;
    private readonly JoinStandIn joins;
    private readonly OpeningStandIn openings;
    private readonly WheelStandIn wheel;
    private readonly DisplayStandIn displayBook;
    private readonly VolumeCounter volumes;
    private readonly FirstClaims firstClaims;
    private readonly CustomerOrders customers;
    private readonly SortedDictionary<string, long> refused = new(StringComparer.Ordinal);
    private readonly SortedDictionary<string, long> leftOut = new(StringComparer.Ordinal);
    private long tooLate;

    public Trial(Variant variant, Register recorded, ComparisonOptions options)
    {
        (this.variant, this.recorded) = (variant, recorded);
        (market, lots) = (new VariantMarket(options.Limits), new OptionsAsLots(recorded));
        var narrator = market.Narrator;
        joins = narrator.Add(new JoinStandIn(market, lots));
        openings = narrator.Add(new OpeningStandIn(market));
        wheel = narrator.Add(new WheelStandIn(market));
        displayBook = narrator.Add(new DisplayStandIn(market, options));
        carrier = new Carrier(variant, market, recorded, new Listings(variant, market, recorded, lots, wheel), lots, joins, options);
        volumes = new VolumeCounter(narrator, recorded, lots);
        firstClaims = new FirstClaims(narrator);
        customers = narrator.Add(new CustomerOrders(market, lots));
    }

    public void Take(FlowStep step)
    {
        displayBook.WorkUntil(step.Time);
        if (step.Sender is not null)
            Carry(step);
        joins.FollowPulls();
        wheel.Follow(step);
        openings.Follow(step);
        displayBook.Follow(step);
    }

    public Outcome Finish(Notes notes)
    {
        displayBook.WorkUntil(market.Now + RunOn);
        market.Narrator.End();
        if (lots.AreInUse)
            notes.Add($"{variant.Name}: each series is a share and each contract a round lot: it is price-time with no risk limits");
        if (openings.NeverOpened is > 0 and var count)
            notes.Add($"{variant.Name}: {count:N0} of {recorded.Series.Count:N0} series opened in the flow, but never here");
        return new Outcome(variant.Name, volumes.Volumes, firstClaims, customers.Figures(), tooLate, refused, leftOut, market.StoodIn);
    }

    private static void Count(SortedDictionary<string, long> counts, string what) => counts[what] = counts.GetValueOrDefault(what) + 1;

    private void Carry(FlowStep step)
    {
        customers.Expect(step);
        var fate = carrier.Carry(step);
        if (fate.IsLeftOut)
            Count(leftOut, step.Type.Word());
        else if (fate.Refusal == RejectReason.UnknownOrder.Describe())
            tooLate++;
        else if (fate.Refusal is { } reason)
            Count(refused, reason);
    }
}
