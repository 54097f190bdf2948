using System.Text.Json;
using Ante.Scripts.Running;

namespace Ante.Cli.Tests;

public class JournalCommandTests : CommandTest
{
    private const string Day = """
        F1 buy o1 A 5@market
        T1 mass-quote A 10@2.05 10@2.15 B 10@1.05 10@1.25
        F1 sell o2 B 30@1.25
        T2 buy t1 B 20@1.25
        F1 cancel nothing
        """;

    [Test]
    public void Replay_prints_a_script_that_gives_the_same_events_again_across_a_restart()
    {
        using (Serve(out _, "--clock", "2029-01-02T09:00"))
            Ante("connect --data data", Day);
        using (Serve(out _, "--clock", "2029-01-02T11:00"))
            Ante("connect --data data", "F1 cancel o2\nnext-day");

        var transcript = Ante("replay data").Output;
        Save("history.ante", transcript);
        Assert.That(transcript, Does.StartWith("date 2029-01-02 from 2029-01-02T09:00:00\nclass XYZ\n"));
        Assert.That(
            transcript, Does.Contain("at 11:00:00\n> allocated T2 B buy 20@1.25 of 20\n> basis T2 B first=10 leftover=10\nrestart\n")
                .And.Contain("start-day 2029-01-03\n"));
        Assert.That(Ante("run --check history.ante").Output, Is.EqualTo("1 passed, 0 failed\n"));
    }

    [Test]
    public void Replay_filters_by_series_member_and_time()
    {
        using var server = Serve(out _, "--clock", "2029-01-02T09:30");
        Ante("connect --data data", Day);
        string[] Lines(string filter) =>
            [.. Ante($"replay data {filter}").Output.Split('\n').Where(line => line is not ("" or ['a', 't', ' ', ..]))];

        Assert.That(Lines("--series A --from 09:30:00.001 --to 09:31"), Is.EqualTo(new[]
        {
            "F1 buy o1 A 5@market", "> trade A 5@2.20", "> fill F1/o1 buy 5@2.20", "> fill SPEC sell 5@2.20", "> abbo A 50@2.00 45@2.20",
            "T1 mass-quote A 10@2.05 10@2.15 B 10@1.05 10@1.25", "> abbo A 10@2.05 10@2.15",
        }));
        Assert.That(
            Lines("--member F1 --series B").TakeLast(4),
            Is.EqualTo(new[] { "T2 buy t1 B 20@1.25", "> trade B 20@1.25", "> fill F1/o2 sell 20@1.25", "> abbo B 10@1.05 20@1.25" }));
        Assert.That(Lines("--from 2029-01-03T00:00"), Is.Empty);
        Assert.That(
            Ante("replay data --member F9"), Is.EqualTo(new Outcome(2, "", "ante: --member: there is no member \"F9\" in the journal\n")));
    }

    [Test]
    public void Verify_gives_the_states_hash_and_names_damage_which_also_stops_a_start()
    {
        using (Serve(out _))
            Ante("connect --data data", Day);
        Assert.That(
            JsonDocument.Parse(Ante("verify data --json").Output).RootElement.GetProperty("stateHash").GetString(), Has.Length.EqualTo(16));

        using (var journal = File.OpenWrite(PathOf("data/journal/0000000001.journal")))
        {
            journal.Position = 200;
            journal.Write("damage"u8);
        }

        var complaint = $"ante: {Path.Combine("data", "journal", "0000000001.journal")}, offset 120: the journal cannot be read past here";
        var (verified, served) = (Ante("verify data"), Ante("serve --data data --port 0"));
        Assert.That((verified.Status, served.Status), Is.EqualTo((1, 2)));
        Assert.That(new[] { verified.Errors, served.Errors }, Is.All.StartWith(complaint));
    }

    [Test]
    public void A_second_server_cannot_open_the_directory_whatever_loose_file_is_deleted()
    {
        using var server = Serve(out _);
        foreach (var file in OperatingSystem.IsWindows() ? [] : Directory.GetFiles(PathOf("data")))
            File.Delete(file);
        Assert.That(
            Ante("serve --data data --port 0"), Is.EqualTo(new Outcome(2, "", "ante: data: another server is using this directory\n")));
    }

    [Test]
    public void Keys_are_added_rotated_and_revoked_while_it_runs_and_are_in_no_other_file()
    {
        using var server = Serve(out var address);
        File.Copy(PathOf("data/keys/F1.key"), PathOf("old.key"));
        int LogOn(string key) => Ante($"connect --to {address} --key {key}").Status;

        using var session = Start("connect", "--to", address, "--key", "old.key");
        session.WriteLine("# here");
        session.ReadLine();
        Ante("key rotate F1 --data data");
        Assert.That(session.WaitForEnd().Errors, Is.EqualTo("ante: the session ended: the member's key was changed or revoked\n"));
        Assert.That((LogOn("old.key"), LogOn("data/keys/F1.key")), Is.EqualTo((2, 0)));

        File.Copy(PathOf("data/keys/F1.key"), PathOf("new.key"));
        Assert.That((Ante("key revoke F1 --data data").Status, LogOn("new.key")), Is.EqualTo((0, 2)));
        Assert.That(
            (Ante("key add F1 --data data").Status, LogOn("data/keys/F1.key"), Ante("key add F1 --data data").Status),
            Is.EqualTo((0, 0, 2)));

        var secret = File.ReadAllText(PathOf("old.key")).Split(' ')[1].Trim();
        using var journal = new FileStream(PathOf("data/journal/0000000001.journal"), FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        var start = new byte[100_000];
        journal.ReadExactly(start);
        Assert.That(start.AsSpan().IndexOf(Convert.FromHexString(secret)), Is.Negative);
    }

    [Test]
    public void Prune_archives_what_is_old_and_the_rest_still_starts_verifies_and_replays()
    {
        Directory.CreateDirectory(PathOf("data"));
        Save("data/settings.toml", "segment-mib = 1");
        var quotes = string.Join(' ', Enumerable.Range(10, 400).Select(size => $"A {size}@2.05 -"));
        using (var server = Serve(out _))
        {
            Ante("connect --data data", string.Concat(Enumerable.Repeat($"T1 mass-quote {quotes}\n", 150)) + Day);
            server.Terminate();
        }

        Directory.CreateDirectory(PathOf("old/events"));
        Save("old/events/0000000001.events", "another");
        Assert.That(Ante("prune data --keep 1 --archive old").Errors, Does.Contain("already has another file"));
        Assert.That(Ante("prune data --keep 1 --archive ./data").Errors, Does.Contain("the data directory itself"));
        File.Copy(PathOf("data/events/0000000001.events"), PathOf("old/events/0000000001.events"), overwrite: true);
        Assert.That(Ante("prune data --keep 1 --archive old").Output, Is.EqualTo("2 files archived\n"));
        Assert.That(File.Exists(PathOf("old/journal/0000000001.journal")) && File.Exists(PathOf("old/events/0000000001.events")));
        using (Serve(out _))
            Assert.That(Ante("connect --data data", "F1 cancel o2").Output, Does.Contain("> cancelled F1/o2 10 user"));
        Assert.That(Ante("verify data").Status, Is.Zero);
        Assert.That(Transcript.Parse(Ante("replay data").Output).Select(step => step.Command), Does.Contain("T2 buy t1 B 20@1.25"));
    }

    [Test]
    public void Simulate_reports_its_seeds_and_failures() =>
        Assert.That(Ante("simulate --seeds 3..4 --json").Output, Does.StartWith("{\"seeds\":2,\"failures\":0,"));
}
