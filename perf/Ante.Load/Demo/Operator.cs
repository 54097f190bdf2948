namespace Ante.Load.Demo;

/// <summary>Passes on the stock market's wandering price.</summary>
internal sealed class Operator(Stock stock) : SimulatedMember(seed: 100)
{
    // Far livelier than a real stock, so that there is something to see. It is drawn back to where it started.
    private const double LargestStep = 0.0004;
    private const double Memory = 0.99;

    private readonly Pace moving = new(perSecond: 20);
    private readonly byte[] buffer = new byte[Schema.MaxMessageLength];
    private readonly Pace viewing = new(perSecond: 5);
    private double move;
    private bool isAutoExOff;

    /// <summary>The series whose books he keeps asking for, so that the audit sees them.</summary>
    public SeriesId? Views { get; init; }

    /// <summary>He turns the stock's Auto-Ex off for one second in eight, as when quotes are not reliable.</summary>
    public bool SwitchesAutoEx { get; init; }

    protected override AnteClient Connect(ClientOptions options) => base.Connect(options with { Session = SessionOptions.None });

    protected override void Act(TimeSpan now)
    {
        if (moving.IsDue(now))
            MoveStock();
        if (Views is { } series && viewing.IsDue(now))
            Client.TrySend(new ViewBooksEncoder(buffer) { Series = series }.Encoded);
        if (SwitchesAutoEx && isAutoExOff != ((long)now.TotalSeconds % 8 == 4))
            SwitchAutoEx();
    }

    private void SwitchAutoEx()
    {
        var action = isAutoExOff ? AutoExAction.On : AutoExAction.Off;
        isAutoExOff ^= Client.TrySend(new SetAutoExEncoder(buffer) { ClassName = new(stock.ClassName), Action = action }.Encoded);
    }

    private void MoveStock()
    {
        move = Memory * move + (2 * Random.NextDouble() - 1) * LargestStep;
        var dollars = Math.Round(stock.FirstPrice.Dollars * (decimal)(1 + move), 2);
        var price = Price.FromDollars(Math.Clamp(dollars, 0.01m, Price.Max.Dollars));
        Client.TrySend(new SetUnderlyingEncoder(buffer) { ClassName = new(stock.ClassName), Price = price }.Encoded);
    }
}
