using System.CommandLine;
using Ante.Engine;
using Ante.Server.Journal;

namespace Ante.Cli.Commands;

internal static class ReplayCommand
{
    public static Command Create()
    {
        var directory = Flags.Directory();
        var period = new PeriodFlags();
        var series = Flags.Text("--series", "NAME", "Only what concerns this series, by symbol or alias.");
        var member = Flags.Text("--member", "NAME", "Only what this member sent or was told, with the public events beside it.");
        var command = new Command("replay", "Print the journal and its stored events as a transcript.")
        {
            directory, period.From, period.To, series, member,
        };
        command.SetAction(given =>
        {
            var filter = new TranscriptFilter(period.Read(given).Includes, given.GetValue(series), given.GetValue(member));
            Replay(DataDirectory.Existing(given.GetRequiredValue(directory)), filter);
        });
        return command;
    }

    private static void Replay(DataDirectory data, TranscriptFilter filter)
    {
        using var history = new History(data.Disk);
        using var output = Terminal.OpenOutput();
        var transcript = new JournalTranscript(output, filter);
        if (history.IsPruned)
            transcript.LearnNames(new SnapshotFolder(data.Disk).LoadNewest(Exit.Warn).Processor);

        var isWhole = history.Tell(transcript);
        transcript.Finish();
        if (!isWhole)
            output.WriteLine("# The journal goes on, with inputs whose events are not stored yet.");
    }
}
