using System.CommandLine;
using Ante.Cli.Views;
using Ante.Load;
using Ante.Load.Demo;
using Ante.Scripts.Chains;
using Ante.Server;

namespace Ante.Cli.Commands;

internal static class DemoCommand
{
    private const double DefaultSeconds = 20;

    public static Command Create()
    {
        var chain = Flags.Text("--chain", "FILE", "Trade this option chain instead of an invented one.");
        var seconds =
            Flags.Number("--seconds", $"How long to trade ({DefaultSeconds} unless set). Open windows then close.", 0.1, 21_600);
        var json = Flags.Json();
        var command = new Command("demo", "Watch a market trade: a real server on UDP, and simulated members.") { chain, seconds, json };
        command.SetAction(
            given => Run(given.GetValue(chain), TimeSpan.FromSeconds(given.GetValue(seconds) ?? DefaultSeconds), given.GetValue(json)));
        return command;
    }

    private static int Run(string? chainPath, TimeSpan duration, bool asJson)
    {
        var chain = chainPath is null ? SampleChain.Create() : ChainReader.Read(TextSource.FromPath(chainPath));
        if (chain.Notes is [.., var summaryNote])
            Console.Error.WriteLine(summaryNote);

        using var interruption = new Interruption();
        using var demo = new DemoMarket(chain, new ServerOptions { Port = 0 });
        DemoSummary Trade(Action betweenTurns) => demo.Run(duration, betweenTurns, interruption.Token);

        var summary = asJson ? Trade(() => { }) : LiveView.IsPossible ? LiveView.Show(demo, Trade) : PlainView.Show(demo, Trade);
        if (asJson)
            Terminal.WriteJson(summary);
        else
            Console.WriteLine(DemoWords.Summary(summary));
        return summary.AddsUp ? Exit.Fine : Exit.CheckFailed;
    }
}
