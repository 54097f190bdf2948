using System.Diagnostics;
using System.Net;
using Ante.Load.Checking;
using Ante.Load.Workloads;
using Ante.Server.Disks;
using Ante.Server.Gateway;

namespace Ante.Cli.Tests;

public class KillTests : CommandTest
{
    private const int MostUnanswered = 20;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly MixedWorkload workload = new(seed: 9);
    private readonly List<Witness> members = [];

    [Test]
    public void Killing_a_real_server_under_load_loses_and_doubles_nothing()
    {
        var kills = int.TryParse(Environment.GetEnvironmentVariable("ANTE_KILLS"), out var asked) ? asked : 4;
        Save("setup.ante", MixedWorkload.SetUpScript);
        Directory.CreateDirectory(PathOf("data"));
        Save("data/settings.toml", "segment-mib = 1\nsnapshot-seconds = 1");

        var (address, random) = (new IPEndPoint(IPAddress.Loopback, 0), new Random(9));
        for (var run = 0; run <= kills; run++)
        {
            using var server = Start(
                "serve", "--data", "data", "--setup", "setup.ante", "--port", $"{address.Port}", "--sync", run % 3 == 2 ? "os" : "disk");
            var ready = Task.Run(server.ReadLine);
            PollUntil(() => ready.IsCompleted);
            address = IPEndPoint.Parse(ready.Result.Split("udp://")[1]);
            if (run == 0)
            {
                members.AddRange(
                    MixedWorkload.Members.Select(
                        name => new Witness(new() { Server = address, Key = KeyFolder.Read(PathOf($"data/keys/{name}.key")) })));
            }

            var (logons, answers) = (members.Sum(member => member.Logons), members.Sum(member => member.Answers) + random.Next(100, 5000));
            PollUntil(() => members.Sum(member => member.Logons) >= logons + members.Count);
            PollUntil(() => Load() && members.Sum(member => member.Answers) >= answers);
            if (run == kills)
                Settle();
        }

        members.ForEach(member => member.Dispose());
        Audit.Check(new RealDisk(PathOf("data")), members);
        TestContext.Out.WriteLine($"{kills} kills, {members.Sum(member => member.Commands.Count):N0} commands");
        Assert.That(members.Select(member => member.Logons), Is.All.GreaterThan(kills));
    }

    /// <summary>Keeps commands in flight, so that a kill finds some at every stage.</summary>
    private bool Load()
    {
        while (members.Sum(member => member.Commands.Count - member.Answers) < MostUnanswered * members.Count)
        {
            var command = workload.Next(out var sender);
            members[sender.Value].Send(command);
        }

        return true;
    }

    /// <summary>Until a pause that is longer than any timer brings nothing new.</summary>
    private void Settle()
    {
        for (var (token, before) = (1, -1); before != members.Sum(member => member.Events.Count); token++)
        {
            (before, var pause) = (members.Sum(member => member.Events.Count), Stopwatch.StartNew());
            PollUntil(() => pause.ElapsedMilliseconds > 200 && members.TrueForAll(member => member.HasAllAnswers));
            PollUntil(() => Witness.HaveAllPonged(members, token));
        }
    }

    private void PollUntil(Func<bool> isDone)
    {
        for (var waited = Stopwatch.StartNew(); !isDone();)
        {
            Assert.That(waited.Elapsed, Is.LessThan(Patience));
            if (members.Sum(member => member.Poll()) == 0)
                Thread.Sleep(1);
        }
    }
}
