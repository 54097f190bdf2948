using Ante.Load.Demo;
using Ante.Scripts;

namespace Ante.Cli.Views;

/// <summary>
/// The demo as plain lines, for a pipe or a file: rates and the last trade each second, each window's split, what sets the model apart,
/// and the close.
/// </summary>
internal static class PlainView
{
    public static DemoSummary Show(DemoMarket demo, string consoleLine, Func<Action, DemoSummary> trade)
    {
        var (observer, rates) = (demo.Observer, new Rates(demo));
        Console.WriteLine($"{demo.Market.Series.Count:N0} series on udp://{demo.Address}");
        Console.WriteLine(consoleLine);
        if (demo.Summary.Wheel is { } wheel)
            Console.WriteLine($"signed on to the wheel: {string.Join(", ", wheel.SignedOn)}");
        if (demo.Summary.Makers is { } makers)
            Console.WriteLine($"makers: {string.Join(", ", makers.Select(maker => $"{maker.Member} {maker.Sort}".TrimEnd()))}");

        HappeningWords.Follow(demo, Console.WriteLine);
        observer.WindowClosed += window =>
            Console.WriteLine(
                $"{DemoWords.Time(window.ClosesAt)} window {DemoWords.Window(window, demo.Market)}: {DemoWords.Split(window)}");
        observer.TradedAtTheClose += line => Console.WriteLine(
            $"{DemoWords.Time(line.Time)} closing rotation {DemoWords.Series(demo.Market[line.Series])} {line.Size}@{line.Price}");

        return trade(() =>
        {
            if (!rates.Update())
                return;

            Console.WriteLine($"{DemoWords.Time(observer.Time)} {DemoWords.Underlying(demo)}  {rates.Words}");
            if (!demo.IsWindingDown && observer.Tape.LastOrDefault() is { } last && demo.Market[last.Series] is var series)
            {
                var print = $"{DemoWords.Series(series)} {last.Size}@{last.Price} {last.Kind.Word()}";
                Console.WriteLine($"{DemoWords.Time(last.Time)} trade {print}, abbo {series.Bid} {series.Offer}");
            }
        });
    }
}
