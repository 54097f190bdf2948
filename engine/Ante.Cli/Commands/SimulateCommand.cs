using System.CommandLine;
using Ante.Load.Simulation;

namespace Ante.Cli.Commands;

internal static class SimulateCommand
{
    private const int MostSeeds = 10_000_000;

    public static Command Create()
    {
        var seeds = Flags.Parsed(
            "--seeds",
            "A..B",
            "The seeds to run, both ends included (1..100 unless set). Up to ten million.",
            "such as 7 or 1..500, up to ten million",
            Range);
        var json = Flags.Json();
        var command = new Command(
            "simulate", "Run the whole exchange on a fake clock, network and disk, with faults from each seed.") { seeds, json };
        command.SetAction(given => Simulate(given.GetValue(seeds) ?? (1, 100), given.GetValue(json)));
        return command;
    }

    private static (int First, int Count)? Range(string text) =>
        text.Split("..") is { Length: <= 2 } ends && int.TryParse(ends[0], out var first) && int.TryParse(ends[^1], out var last)
        && first >= 0 && last >= first && last - first < MostSeeds
            ? (first, last - first + 1)
            : null;

    private static int Simulate((int First, int Count) seeds, bool asJson)
    {
        var total = new Summary(0, 0, 0, 0, 0, 0, 0);
        foreach (var result in ParallelEnumerable.Range(seeds.First, seeds.Count).Select(seed => Simulator.Run(seed)))
        {
            if (result.Failure is { } failure)
                Console.Error.WriteLine($"seed {result.Seed}: {failure}\n  to repeat it: ante simulate --seeds {result.Seed}");
            total = total.With(result);
        }

        if (asJson)
        {
            Terminal.WriteJson(total);
        }
        else
        {
            Console.WriteLine($"{total.Commands:N0} commands, {total.Events:N0} events");
            Console.WriteLine($"{total.Crashes:N0} crashes, {total.TornTails:N0} torn tails, {total.Reconnects:N0} reconnects");
            Console.WriteLine($"{total.Seeds:N0} seeds, {total.Failures:N0} failures");
        }

        return total.Failures == 0 ? Exit.Fine : Exit.CheckFailed;
    }

    private sealed record Summary(int Seeds, int Failures, long Commands, long Events, long Crashes, long TornTails, long Reconnects)
    {
        public Summary With(SimulationResult result) => new(
            Seeds + 1,
            Failures + (result.Failure is null ? 0 : 1),
            Commands + result.Commands,
            Events + result.Events,
            Crashes + result.Crashes,
            TornTails + result.TornTails,
            Reconnects + result.Reconnects);
    }
}
