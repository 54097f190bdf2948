using Ante.Cluster.Consensus;
using DotNext.IO.Log;
using DotNext.Net.Cluster.Consensus.Raft;

namespace Ante.Cluster.Tests;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class EntryLogTests : IDisposable
{
    // Three entries fill a segment.
    private const int Length = 32 * 3000;

    private readonly TemporaryFolder folder = new();
    private readonly RealDisk disk;
    private EntryLog log;

    public EntryLogTests() => log = new EntryLog(disk = new RealDisk(folder.Path), Length);

    public void Dispose()
    {
        log.Dispose();
        folder.Dispose();
    }

    [Test]
    public async Task A_follower_has_entries_on_its_disk_before_it_can_acknowledge_them()
    {
        using var store = new RaftStore(disk.PathOf("vote"), log) { Install = (_, _) => { }, OnFailure = _ => { } };
        await ((IPersistentState)store).AppendAsync(new LogEntryProducer<Entry>([new Entry(1, Content(1)), new Entry(1, Content(2))]), 1);
        Assert.That(log.Synced, Is.EqualTo(2));
    }

    [Test]
    public void A_leader_commits_nothing_that_its_own_disk_lacks()
    {
        log.Append(1, Content(1), () => true);
        log.Commit(1);
        Assert.That(log.Committed, Is.Zero);
        log.Sync();
        Assert.That(log.Committed, Is.EqualTo(1));
    }

    [Test]
    public void A_late_request_cuts_nothing()
    {
        Fill(5);
        log.Put(2, 1, Content(2));
        Assert.That(log.Last, Is.EqualTo(5));
    }

    [Test]
    public void A_deposed_leaders_entries_are_replaced_for_good([Range(1, 8)] int from)
    {
        Fill(8);
        log.Put(from, 2, Content(from));
        log.Sync();
        Restart();
        Assert.That(Terms(), Is.EqualTo(Enumerable.Repeat(1, from - 1).Append(2)));
    }

    [Test]
    public void A_torn_entry_is_dropped_and_written_over()
    {
        Fill(5);
        using (var file = disk.Open("entries/0000000002.entries", FileAccess.ReadWrite))
            file.Write(1500, [1, 2, 3]);
        Restart();
        log.Put(5, 3, Content(5));
        Restart();
        Assert.That(Terms(), Is.EqualTo([1, 1, 1, 1, 3]));
    }

    [TestCase(1)]
    [TestCase(2)]
    public void A_missing_segment_is_refused(int segment)
    {
        Fill(8);
        disk.Delete($"entries/000000000{segment}.entries");
        Assert.That(Restart, Throws.TypeOf<StorageException>().With.Message.EndsWith("Replace the node."));
    }

    [Test]
    public void Entries_go_only_once_the_journal_has_them_and_no_node_needs_them()
    {
        Fill(100);
        var syncs = 0;
        Assert.That(log.TryShorten(long.MaxValue, _ => syncs++), Is.False);
        log.NoteJournal(lastRecord: 50);
        Assert.That(log.TryShorten(needed: 2, _ => syncs++), Is.False);
        Assert.That(log.TryShorten(long.MaxValue, _ => syncs++));
        Restart();
        Assert.That((syncs, log.Start.Index, log.Start.Record, log.Last), Is.EqualTo((1, 3L, 3L, 100L)));
        Assert.That(log.Read(3, 100), Is.Null);
    }

    private static byte[] Content(long lastRecord) => [.. BitConverter.GetBytes(lastRecord), .. new byte[1000]];

    private void Fill(int count)
    {
        for (var index = 1; index <= count; index++)
            log.Put(index, 1, Content(index));
        log.Sync();
    }

    private void Restart()
    {
        log.Dispose();
        log = new EntryLog(disk, Length);
    }

    private IEnumerable<long> Terms() => log.Read(1, log.Last).Select(entry => entry.Term);
}
