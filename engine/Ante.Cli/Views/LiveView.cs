using Ante.Load;
using Ante.Load.Demo;
using Ante.Scripts;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace Ante.Cli.Views;

/// <summary>The demo in a terminal: the chain near the money, the tape, and the windows as they open and close.</summary>
internal sealed class LiveView(DemoMarket demo)
{
    private const int LeastWidth = 80;
    private const int LeastHeight = 22;

    // The heading, the chain, the windows' heading, and room for the cursor.
    private const int RowsBesideWindows = 15;

    private readonly Rates rates = new(demo);

    public static bool IsPossible =>
        !Console.IsOutputRedirected && AnsiConsole.Profile is { Capabilities.Ansi: true, Width: >= LeastWidth, Height: >= LeastHeight };

    public static DemoSummary Show(DemoMarket demo, Func<Action, DemoSummary> trade)
    {
        var (view, drawing) = (new LiveView(demo), new Pace(perSecond: 5));
        return AnsiConsole.Live(view.Draw()).Start(screen =>
        {
            var summary = trade(() =>
            {
                if (drawing.IsDue(demo.Elapsed))
                    screen.UpdateTarget(view.Draw());
            });
            screen.UpdateTarget(view.Draw());
            return summary;
        });
    }

    private static Table NewTable(params string[] headings)
    {
        var table = new Table().Border(TableBorder.None);
        foreach (var heading in headings)
            table.AddColumn(new TableColumn(new Text(heading, Color.Grey)).NoWrap().Padding(0, 0, 1, 0));
        return table;
    }

    private static Text Cell(string words, Color? color = null) => new Text(words, new Style(color)).Overflow(Overflow.Ellipsis);

    private Rows Draw()
    {
        rates.Update();
        var heading = $"Ante  {DemoWords.Time(demo.Observer.Time)} New York  udp://{demo.Address}  {demo.Market.Series.Count:N0} series  "
            + DemoWords.Underlying(demo);
        var status = demo.Observer.ClosingTrades > 0 ? "the closing rotation has ended the day" : rates.Words;
        var top = new Grid().AddColumns(2).AddRow(Chain(), Tape());
        return new Rows(new Text(heading, new Style(decoration: Decoration.Bold)), Cell(status), Cell(" "), top, Cell(" "), Windows());
    }

    private Table Chain()
    {
        var table =
            NewTable("call bid ", "offer    ", $"{demo.Scene.Featured[0].Contract.Terms.Expiry:MMMdd}", "put bid  ", "offer    ");
        foreach (var row in demo.Scene.Featured.GroupBy(series => series.Contract.Terms.Strike))
            table.AddRow([.. Abbo(row, isCall: true), Cell($"{row.Key:0.###}", Color.Yellow), .. Abbo(row, isCall: false)]);
        return table;
    }

    private IRenderable[] Abbo(IEnumerable<QuotedSeries> row, bool isCall) =>
        row.FirstOrDefault(series => series.Contract.Terms.IsCall == isCall) is { } found && demo.Market[found.Id] is var market
            ? [Cell(market.Bid.ToString(), Color.Green), Cell(market.Offer.ToString(), Color.Red)]
            : [Text.Empty, Text.Empty];

    private Table Tape()
    {
        var isWide = AnsiConsole.Profile.Width >= 100;
        var table = NewTable("tape       ", "         ", "");
        foreach (var trade in demo.Observer.Tape.Reverse().Take(7))
        {
            Color? color = trade.Kind == TradeKind.Take ? Color.Aqua : null;
            table.AddRow(
                Cell(DemoWords.Series(demo.Market[trade.Series]), color),
                Cell($"{trade.Size}@{trade.Price}", color),
                Cell(isWide ? trade.Kind.Word() : "", Color.Grey));
        }

        return table;
    }

    private Table Windows()
    {
        var table = NewTable("take-size window     ", "closes", "split, first claimant first");
        var rows = Math.Min(AnsiConsole.Profile.Height - RowsBesideWindows, 12);
        var open = demo.Observer.OpenWindows.Values.Take(rows / 2).Reverse().ToList();
        foreach (var window in open.Concat(demo.Observer.ClosedWindows.Reverse()).Take(rows))
        {
            Color? color = window.IsClosed ? null : Color.Aqua;
            var closes = window.IsClosed ? "closed" : $"{Math.Max(0, (window.ClosesAt - demo.Observer.Time).TotalSeconds):0.0} s";
            var split = DemoWords.Split(window);
            var room = AnsiConsole.Profile.Width - 36;
            table.AddRow(
                Cell(DemoWords.Window(window, demo.Market), color),
                Cell(closes, color),
                Cell(split.Length > room ? split[..(room - 3)] + "..." : split, color));
        }

        return table;
    }
}
