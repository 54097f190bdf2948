using Ante.Market.Listing;

namespace Ante.Load.Demo.Tallies;

internal sealed record WheelShare(string Member, long Volume, double Percent, double SchedulePercent);

/// <param name="MeanImprovement">In dollars, of the price of an improved trade on the ABBO that it met.</param>
/// <param name="Shares">The specialist's first.</param>
internal sealed record WheelTotals(
    string[] SignedOn, long Trades, long Volume, long ImprovedTrades, decimal MeanImprovement, WheelShare[] Shares);

internal sealed record WheelTurned(SeriesId Series, Side Side, Level Level, decimal Improvement) : Happening
{
    public List<(string Member, long Size)> Shares { get; } = [];
}

/// <summary>Who is on the wheel, what it has given each, and the prices that it has improved. The demo's traders never sign off.</summary>
internal sealed class WheelTally(Schedule schedule) : Tally
{
    private readonly SortedSet<string> signedOn = new(StringComparer.Ordinal);
    private readonly Dictionary<string, long> volumes = [];
    private readonly Dictionary<SeriesId, (Price Bid, Price Offer)> abbos = [];
    private WheelTurned? turn;
    private long trades;
    private long volume;
    private long improved;
    private decimal improvement;

    public override DemoSummary AddTo(DemoSummary summary)
    {
        var specialists = schedule.PercentFor(signedOn.Count);
        WheelShare[] shares =
        [
            ShareOf(ChainScript.Specialist, specialists),
            .. signedOn.Select(trader => ShareOf(trader, (100.0 - specialists) / signedOn.Count)),
        ];
        var mean = Math.Round(improvement / Math.Max(1, improved), 4);
        return summary with { Wheel = new([.. signedOn], trades, volume, improved, mean, shares) };
    }

    protected override void OnSignedOn(SignedOnDecoder message) => signedOn.Add(NameIn(message.Header));

    protected override void OnAbbos(AbbosDecoder message)
    {
        foreach (var change in message.Changes)
            abbos[change.Series] = (change.Bid.Price, change.Offer.Price);
    }

    protected override void OnTrade(TradeDecoder message)
    {
        EndTurn();
        if (message is not { Kind: TradeKind.AutoEx, TakerSide: { } side })
            return;

        var (bid, offer) = abbos[message.Series];
        var better = side == Side.Buy ? offer.Dollars - message.Price.Dollars : message.Price.Dollars - bid.Dollars;
        turn = new WheelTurned(message.Series, side, new Level(message.Price, message.Size), better);
        (trades, volume) = (trades + 1, volume + message.Size);
        if (better > 0)
            (improved, improvement) = (improved + 1, improvement + better);
    }

    protected override void OnFill(FillDecoder message)
    {
        if (turn is null || message.Side == turn.Side)
            return;

        var member = NameIn(message.Header);
        volumes[member] = volumes.GetValueOrDefault(member) + message.Size;
        turn.Shares.Add((member, message.Size));
    }

    protected override void OnCommandEnded() => EndTurn();

    private void EndTurn()
    {
        if (turn is not null)
            Tell(turn);
        turn = null;
    }

    private WheelShare ShareOf(string member, double schedulePercent)
    {
        var his = volumes.GetValueOrDefault(member);
        return new WheelShare(member, his, Math.Round(100.0 * his / Math.Max(1, volume), 1), Math.Round(schedulePercent, 1));
    }
}
