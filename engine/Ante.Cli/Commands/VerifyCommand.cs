using System.CommandLine;
using Ante.Server.Disks;
using Ante.Server.Journal;

namespace Ante.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create()
    {
        var (directory, json) = (Flags.Directory(), Flags.Json());
        var command =
            new Command("verify", "Check a data directory's checksums, replay it, and print the state's hash.") { directory, json };
        command.SetAction(given => Verify(DataDirectory.Existing(given.GetRequiredValue(directory)), given.GetValue(json)));
        return command;
    }

    private static int Verify(DataDirectory data, bool asJson)
    {
        try
        {
            var found = Verification.Of(data.Disk);
            if (asJson)
                Terminal.WriteJson(found);
            else
                Console.WriteLine(Describe(found));
            return Exit.Fine;
        }
        catch (StorageException fault)
        {
            Exit.Warn(fault.Message);
            if (asJson)
                Terminal.WriteJson(new Failure(fault.Message));
            return Exit.CheckFailed;
        }
    }

    private static string Describe(Verification found) => $"""
        journal    {found.Records:N0} records{(found.TornBytes > 0 ? $", then a torn tail of {found.TornBytes:N0} bytes" : "")}
        events     {found.EventBlocks:N0} blocks
        snapshots  {found.Snapshots:N0}
        replayed   {found.Commands:N0} commands after record {found.ReplayedFrom:N0}
        state      {found.StateHash}
        ok
        """;

    private sealed record Failure(string Fault);
}
