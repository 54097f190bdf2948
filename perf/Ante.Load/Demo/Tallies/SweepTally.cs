namespace Ante.Load.Demo.Tallies;

internal sealed record SweepTotals(long Count, long Volume, int MostPrices);

/// <param name="Taken">Whom it traded with, in order.</param>
internal sealed record Swept(string Member, Side Side, (string Member, Level Level)[] Taken) : Happening;

/// <summary>The orders and quotes that traded at more than one price.</summary>
internal sealed class SweepTally : Tally
{
    private readonly List<(string Member, Level Level)> taken = [];
    private SweepTotals totals = new(0, 0, 0);
    private string taker = "";
    private Side takersSide;

    public override DemoSummary AddTo(DemoSummary summary) => summary with { Sweeps = totals };

    protected override void OnTrade(TradeDecoder message) => takersSide = message.TakerSide ?? takersSide;

    protected override void OnFill(FillDecoder message)
    {
        if (message.Side == takersSide)
            taker = NameIn(message.Header);
        else
            taken.Add((NameIn(message.Header), new Level(message.Price, message.Size)));
    }

    protected override void OnCommandEnded()
    {
        if (taken.DistinctBy(fill => fill.Level.Price).Count() is > 1 and var prices)
        {
            totals = new(totals.Count + 1, totals.Volume + taken.Sum(fill => fill.Level.Size), Math.Max(totals.MostPrices, prices));
            Tell(new Swept(taker, takersSide, [.. taken]));
        }

        taken.Clear();
    }
}
