using Ante.Load.Demo;
using Spectre.Console;
using static Ante.Cli.Views.Cells;

namespace Ante.Cli.Views;

/// <summary>The foot of the live view for the models other than ANTE: their own counts, and the latest events that fit.</summary>
internal sealed class ModelPanel
{
    private const int Kept = 12;

    private readonly DemoMarket demo;
    private readonly Queue<string> latest = [];

    public ModelPanel(DemoMarket demo)
    {
        this.demo = demo;
        HappeningWords.Follow(demo, line =>
        {
            latest.Enqueue(line);
            if (latest.Count > Kept)
                latest.Dequeue();
        });
    }

    public Rows Draw(int rows)
    {
        var room = AnsiConsole.Profile.Width - 1;
        var counts = SummaryWords.OfModel(demo.Summary, demo.Cast)
            .Select(line => Cell(Fit($"{line.Label,-10}{line.Count,8:N0}  {line.Note}", room)));
        return new Rows(counts.Concat(latest.Reverse().Select(line => Cell(Fit(line, room), Color.Aqua))).Take(rows));
    }
}
