
namespace Ante.Load.Demo;

/// <summary>Passes on the stock market's wandering price, and brings the end of the day forward.</summary>
internal sealed class Operator(Scene scene) : SimulatedMember(seed: 100)
{
    // Far livelier than a real stock, so that there is something to see. It is drawn back to where it started.
    private const double LargestStep = 0.0004;
    private const double Memory = 0.99;

    private readonly Pace moving = new(perSecond: 20);
    private readonly byte[] buffer = new byte[Schema.MaxMessageLength];
    private double move;

    public void CutOff(Timestamp time)
    {
        var cutoffNs = Nanoseconds.In(TradingCalendar.InNewYork(time).TimeOfDay);
        foreach (var name in scene.Inputs.Keys)
            Client.TrySend(new ListClassEncoder(buffer) { Name = new(name), Action = ListingAction.Change, CutoffNs = cutoffNs }.Encoded);
    }

    protected override AnteClient Connect(ClientOptions options) => base.Connect(options with { Session = SessionOptions.None });

    protected override void Act(TimeSpan now)
    {
        if (!moving.IsDue(now))
            return;

        move = Memory * move + (2 * Random.NextDouble() - 1) * LargestStep;
        var dollars = Math.Round(scene.FirstPrice.Dollars * (decimal)(1 + move), 2);
        var price = Price.FromDollars(Math.Clamp(dollars, 0.01m, Price.Max.Dollars));
        Client.TrySend(new SetUnderlyingEncoder(buffer) { ClassName = new(scene.ClassName), Price = price }.Encoded);
    }
}
