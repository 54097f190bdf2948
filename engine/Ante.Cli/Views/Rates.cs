using Ante.Load.Demo;
using Ante.Load.Demo.Casts;

namespace Ante.Cli.Views;

/// <summary>The demo's rates over the last second.</summary>
internal sealed class Rates(DemoMarket demo)
{
    private (TimeSpan At, long Quotes, long AbboChanges, long Trades) last;

    public string Words { get; private set; } = "starting";

    /// <returns>True once a second, when the words have changed.</returns>
    public bool Update()
    {
        var now = (At: demo.Elapsed, demo.Observer.Quotes, demo.Observer.AbboChanges, demo.Observer.Trades);
        var seconds = (now.At - last.At).TotalSeconds;
        if (seconds < 1)
            return false;

        Words = demo.IsWindingDown
            ? $"trading has stopped; {(demo.Cast is MontageCast ? "deliveries" : "windows")} still open: {demo.Observer.Pending}"
            : $"{(now.Quotes - last.Quotes) / seconds:N0} quotes/s, {(now.AbboChanges - last.AbboChanges) / seconds:N0} ABBO changes/s, "
                + $"{(now.Trades - last.Trades) / seconds:N0} trades/s";
        last = now;
        return true;
    }
}
