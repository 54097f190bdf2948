using Ante.Load;
using Ante.Load.Demo;
using Ante.Load.Demo.Casts;
using Ante.Load.Demo.Tallies;
using Ante.Scripts;
using Spectre.Console;
using Spectre.Console.Rendering;
using static Ante.Cli.Views.Cells;

namespace Ante.Cli.Views;

/// <summary>The demo in a terminal: the chain near the money or the book, the tape, and the windows or what sets the model apart.</summary>
internal sealed class LiveView(DemoMarket demo, DemoModel model)
{
    private const int LeastWidth = 80;
    private const int LeastHeight = 22;

    // The heading, the chain, the windows' heading, and room for the cursor.
    private const int RowsBesideWindows = 15;
    private const int TopRows = 7;

    private readonly Rates rates = new(demo);
    private readonly ModelPanel? panel = model == DemoModel.Ante ? null : new(demo);

    public static bool IsPossible =>
        !Console.IsOutputRedirected && AnsiConsole.Profile is { Capabilities.Ansi: true, Width: >= LeastWidth, Height: >= LeastHeight };

    public static DemoSummary Show(DemoMarket demo, DemoModel model, Func<Action, DemoSummary> trade)
    {
        var (view, drawing) = (new LiveView(demo, model), new Pace(perSecond: 5));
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

    public static void GiveCursorBack() => AnsiConsole.Cursor.Show();

    private Rows Draw()
    {
        rates.Update();
        var heading = $"{(panel is null ? "Ante" : model.Word())}  {DemoWords.Time(demo.Observer.Time)} New York  udp://{demo.Address}  "
            + $"{demo.Market.Series.Count:N0} series  {DemoWords.Underlying(demo)}";
        var status = demo.Observer.ClosingTrades > 0 ? "the closing rotation has ended the day" : rates.Words;
        var prices = demo.Cast is OptionsCast options ? Chain(options.Scene) : Book(((ShareCast)demo.Cast).Book);
        var top = new Grid().AddColumns(2).AddRow(prices, Tape());
        IRenderable foot = panel is null ? Windows() : panel.Draw(AnsiConsole.Profile.Height - RowsBesideWindows + 1);
        var title = new Text(Fit(heading, AnsiConsole.Profile.Width), new Style(decoration: Decoration.Bold));
        return new Rows(title, Cell(status), Cell(" "), top, Cell(" "), foot);
    }

    private static Table Book(BookTally book)
    {
        IRenderable[] Entry(Side side, int row, Color color) =>
            book.Lines.Where(line => line.Side == side).ElementAtOrDefault(row) is { } line
                ? [Cell(line.Owner, Color.Yellow), Cell(line.Level.ToString(), color)]
                : [Cell(" "), Cell(" ")];

        var table = NewTable("bids ", "           ", "offers", "           ");
        for (var row = 0; row < TopRows; row++)
            table.AddRow([.. Entry(Side.Buy, row, Color.Green), .. Entry(Side.Sell, row, Color.Red)]);
        return table;
    }

    private Table Chain(Scene scene)
    {
        var table = NewTable("call bid ", "offer    ", $"{scene.Featured[0].Contract.Terms.Expiry:MMMdd}", "put bid  ", "offer    ");
        foreach (var row in scene.Featured.GroupBy(series => series.Contract.Terms.Strike))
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
        foreach (var trade in demo.Observer.Tape.Reverse().Take(TopRows))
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
            table.AddRow(
                Cell(DemoWords.Window(window, demo.Market), color),
                Cell(closes, color),
                Cell(Fit(DemoWords.Split(window), AnsiConsole.Profile.Width - 36), color));
        }

        return table;
    }
}
