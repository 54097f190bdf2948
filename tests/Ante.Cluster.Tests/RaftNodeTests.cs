using System.Net;
using Ante.Cluster.Consensus;
using Ante.Cluster.Links;
using Ante.Server.Replicating;
using DotNext.Net.Cluster.Consensus.Raft;
using DotNext.Net.Cluster.Consensus.Raft.StateMachine;

namespace Ante.Cluster.Tests;

/// <summary>Faults that the library, left to itself, would pass over in silence.</summary>
public class RaftNodeTests
{
    [Test]
    public async Task A_term_that_cannot_be_stored_stops_the_node()
    {
        using var folder = new TemporaryFolder();
        var (disk, failures) = (new RealDisk(folder.Path), new List<Exception>());
        IPEndPoint[] neverCalled = [.. Enumerable.Range(1, 3).Select(port => new IPEndPoint(IPAddress.Loopback, port))];
        var cluster = new ClusterOptions { Nodes = neverCalled, Node = 1 };
        var options = new ServerOptions { Cluster = cluster, OnFailure = (_, failure) => failures.Add(failure) };
        ClusterKey.CreateIfMissing(disk.PathOf("key"));
        using var key = new ClusterKey(disk.PathOf("key"));
        using var log = new EntryLog(disk, 1 << 20);
        using var store = new FullDisk(disk.PathOf("vote"));
        await using var raft = new RaftNode(options, log, disk, new Identity(cluster, key, () => 1)) { AuditTrail = store };
        await raft.StartAsync();

        Assert.That(() => raft.AnswerAppend(new Note(NoteKind.Append) { From = 2, Term = 5 }, default), Throws.TypeOf<IOException>());
        Assert.That(failures, Has.One.Message.EqualTo("the disk is full"));
    }

    [Test]
    public void A_leader_that_cannot_send_its_copy_says_why()
    {
        using var cluster = new TestCluster();
        cluster.Start(1);
        cluster.Start(2);
        cluster.WaitForAll();
        var paths = cluster.Nodes[..2].Select(node => cluster[node].Market.PathOf(SnapshotFolder.NameOf(999))).ToList();
        var locked = paths.ConvertAll(path => File.Create(path, 1, FileOptions.DeleteOnClose));
        cluster.Start(3);
        cluster.Until(() => cluster.Log.Any(line => line.Words.Contains("brought up to date") && paths.Exists(line.Words.Contains)));

        locked.ForEach(file => file.Dispose());
        cluster.WaitForAll();
        Assert.That(cluster.Node(3).Server, Is.Not.Null);
    }

    private sealed class FullDisk(string folder)
        : WriteAheadLog(new Options { Location = folder }, IStateMachine.CreateNoOp()), IPersistentState
    {
        ValueTask IPersistentState.UpdateTermAsync(long term, bool resetLastVote, CancellationToken token) =>
            ValueTask.FromException(new IOException("the disk is full"));
    }
}
