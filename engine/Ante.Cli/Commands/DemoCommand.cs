using System.CommandLine;
using Ante.Cli.Views;
using Ante.Floor;
using Ante.Load;
using Ante.Load.Demo;
using Ante.Load.Demo.Casts;
using Ante.Scripts;
using Ante.Scripts.Chains;
using Ante.Server;

namespace Ante.Cli.Commands;

internal static class DemoCommand
{
    private const double DefaultSeconds = 20;

    public static Command Create()
    {
        var models = Vocabulary.All<DemoModel>();
        var model = Flags.Parsed(
            "--model", "NAME", $"The market to run: {models} (ante unless set).", $"one of {models}", Vocabulary.Parse<DemoModel>);
        var chain = Flags.Text("--chain", "FILE", "Trade this option chain instead of an invented one. For ante and options-wheel.");
        var seconds =
            Flags.Number("--seconds", $"How long to trade ({DefaultSeconds} unless set). Open windows then close.", 0.1, 21_600);
        var json = Flags.Json();
        var command =
            new Command("demo", "Watch a market trade: a real server on UDP, and simulated members.") { model, chain, seconds, json };
        command.SetAction(given => Run(
            given.GetValue(model) ?? DemoModel.Ante,
            given.GetValue(chain),
            TimeSpan.FromSeconds(given.GetValue(seconds) ?? DefaultSeconds),
            given.GetValue(json)));
        return command;
    }

    private static int Run(DemoModel model, string? chainPath, TimeSpan duration, bool asJson)
    {
        if (chainPath is not null && model is not (DemoModel.Ante or DemoModel.OptionsWheel))
            return Exit.BadInput($"--chain is for ante and options-wheel: --model {model.Word()} trades shares, not options");

        var cast = Cast.For(model, () => ReadChain(chainPath));
        using var interruption = new Interruption();
        using var demo = new DemoMarket(cast, new ServerOptions { Port = 0 });
        var looking = new Pace(perSecond: 5);
        DemoSummary Trade(Action betweenTurns) => demo.Run(
            duration,
            () =>
            {
                betweenTurns();
                if (looking.IsDue(demo.Elapsed) && WatchedOutput.HasLostReader())
                    interruption.Stop();
            },
            interruption.Token);

        var summary = asJson ? Trade(() => { }) : Show(demo, model, Trade, interruption);
        if (asJson)
            Terminal.WriteJson(summary);
        else
            Console.WriteLine(SummaryWords.Of(summary, cast));
        return summary.AddsUp ? Exit.Fine : Exit.CheckFailed;
    }

    private static DemoSummary Show(DemoMarket demo, DemoModel model, Func<Action, DemoSummary> trade, Interruption interruption)
    {
        using var console = ConsoleFor(demo);
        var consoleLine = $"{FloorCommand.Ready}{console.Address}";
        if (!LiveView.IsPossible)
            return PlainView.Show(demo, consoleLine, trade);

        Console.WriteLine(consoleLine);
        interruption.Ending += LiveView.GiveCursorBack;
        return LiveView.Show(demo, model, trade);
    }

    /// <summary>Its address signs a browser in as every member, and first as one who trades for himself.</summary>
    private static FloorConsole ConsoleFor(DemoMarket demo) => new(new FloorOptions
    {
        Exchange = () => demo.Address,
        Keys = demo.Keys,
        Record = () => new Ante.Reports.Reading.JournalSource(demo.Disk),
        Admitted = member => demo.Keys.For(member),
        Guests = [.. demo.Cast.Members.OrderBy(each => each.Value is Operator or Specialist or Joiner).Select(each => each.Key)],
    });

    private static Chain ReadChain(string? path)
    {
        var chain = path is null ? SampleChain.Create() : ChainReader.Read(TextSource.FromPath(path));
        if (chain.Notes is [.., var summaryNote])
            Console.Error.WriteLine(summaryNote);
        return chain;
    }
}
