using System.Net;
using Ante.Cluster.Watching;

namespace Ante.Cluster.Tests;

public class AgreementTests
{
    [Test]
    public void Two_markets_differ_if_their_snapshots_do_though_their_events_are_the_same()
    {
        var own = new OwnHashes();
        own.Add(new Progress(7, 1, Hash: 70));
        own.AddSnapshot(5, state: 50);
        Assert.That(own.Judge(new Hashes(7, 70, 5, 50)), Is.EqualTo(Verdict.Same));
        Assert.That(own.Judge(new Hashes(7, 70, 5, 51)), Is.EqualTo(Verdict.Different));
        Assert.That(own.Judge(new Hashes(8, 80, 6, 60)), Is.EqualTo(Verdict.Unknown));
    }

    [Test]
    public void A_difference_stops_a_node_unless_a_majority_is_with_it()
    {
        var five = new Agreement(new() { Nodes = [.. Enumerable.Range(1, 5).Select(port => new IPEndPoint(IPAddress.Loopback, port))] });
        five.Note(2, Verdict.Different, 9);
        five.Note(3, Verdict.Same, 9);
        Assert.That((five.Dissenter, five.AgreedRecord), Is.EqualTo(((int?)2, 0L)));
        five.Note(4, Verdict.Same, 8);
        Assert.That((five.Dissenter, five.AgreedRecord), Is.EqualTo(((int?)null, 8L)));
    }
}
