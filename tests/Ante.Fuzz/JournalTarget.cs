using Ante.Market.Events;
using Ante.Server.Disks;
using Ante.Server.Journal;
using Ante.Server.Logs;

namespace Ante.Fuzz;

/// <summary>Damages a valid data directory as the input says, and gives it to everything that reads one.</summary>
internal static class JournalTarget
{
    private const long MaxAllocatedBytes = 64 << 20;

    private static readonly SampleDirectory Sample = new();

    /// <summary>A step's argument picks the file, and its first two bytes the offset.</summary>
    private enum Edit : byte
    {
        Overwrite,
        Flip,
        Truncate,
        Delete,
        CopyFrom,
        Repair,
    }

    public static HashSet<string> Run(ReadOnlySpan<byte> input)
    {
        var steps = Step.Split(input);
        var (disk, isRepaired) = (Damaged(steps), steps.Exists(step => EditOf(step) == Edit.Repair));
        HashSet<string> reached = [];
        Attempt("survey", () => _ = new JournalSurvey(Log.Journal(disk), 0));
        Attempt("history", () =>
        {
            using var history = new History(disk);
            history.Tell(new Listener());
        });
        Attempt("verification", () =>
        {
            var found = Verification.Of(disk);
            RequireSameMarket(found.Records, found.StateHash);
        });
        Attempt("recovery", () =>
        {
            using var recovery = Recovery.Run(disk, SampleDirectory.Options, []);
            RequireSameMarket(recovery.Machine.Progress.Input, $"{SnapshotFile.HashOf(recovery.Machine):x16}");
        });
        return reached;

        void RequireSameMarket(long records, string hash) => Target.Require(
            isRepaired || records != Sample.Verified.Records || hash == Sample.Verified.StateHash,
            "damage that is not refused leaves the market as it was");

        void Attempt(string reader, Action read)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            try
            {
                read();
                reached.Add($"{reader} passes");
            }
            catch (StorageException refusal)
            {
                reached.Add(refusal is FatalInputException ? "fatal input" : $"{reader} refuses");
            }

            Target.Require(GC.GetAllocatedBytesForCurrentThread() - before < MaxAllocatedBytes, "a small directory needs little memory");
        }
    }

    public static IEnumerable<byte[]> Seeds()
    {
        // A fuzzer seldom writes the extremes of eight bytes. These offsets hold a snapshot's progress, and records' numbers and stamps.
        ushort[] offsets = [24, 32, 40, 48, 56, 96, 136];
        long[] extremes = [long.MinValue, long.MaxValue];
        for (byte file = 0; file < Sample.Files.Count; file++)
        {
            yield return Step.Join(new Step((byte)Edit.Delete, file, [0, 0]));
            yield return Step.Join(new Step((byte)Edit.Truncate, file, [200, 0]));
            foreach (var offset in offsets.Select(BitConverter.GetBytes))
            {
                foreach (var extreme in extremes.Select(BitConverter.GetBytes))
                    yield return Step.Join(new Step((byte)Edit.Repair, file, [.. offset, .. extreme]));
            }
        }

        yield return Step.Join(new Step((byte)Edit.Flip, 0, [100, 0, 1]), new Step((byte)Edit.Overwrite, 1, [100, 0, 1]));
    }

    private static Edit EditOf(Step step) => (Edit)(step.Kind % ((int)Edit.Repair + 1));

    private static FakeDisk Damaged(List<Step> steps)
    {
        var files = Sample.Files.ConvertAll(file => file.Bytes.ToArray());
        foreach (var step in steps.Where(step => step.Bytes.Length >= sizeof(ushort)))
        {
            var index = step.Argument % files.Count;
            if (files[index] is { } file)
                files[index] = Apply(EditOf(step), file, Sbe.Read<ushort>(step.Bytes, 0), step.Bytes.AsSpan(sizeof(ushort)));
        }

        var disk = new FakeDisk(0);
        foreach (var (original, bytes) in Sample.Files.Zip(files).Where(each => each.Second is not null))
        {
            using var file = disk.Create(original.Name);
            file.Write(0, bytes);
        }

        return disk;
    }

    /// <returns>Null if the file is deleted.</returns>
    private static byte[]? Apply(Edit edit, byte[] file, int offset, ReadOnlySpan<byte> bytes)
    {
        var at = offset % (file.Length + 1);
        switch (edit)
        {
            case Edit.Delete:
                return null;
            case Edit.Truncate:
                return file[..at];
            case Edit.CopyFrom:
                return [.. Sample.Files[offset % Sample.Files.Count].Bytes];
        }

        Array.Resize(ref file, Math.Max(file.Length, at + bytes.Length));
        for (var i = 0; i < bytes.Length; i++)
            file[at + i] = (byte)(edit == Edit.Flip ? file[at + i] ^ bytes[i] : bytes[i]);
        if (edit == Edit.Repair)
            Checksums.Repair(file);
        return file;
    }

    private sealed class Listener : IHistoryObserver
    {
        public void OnTime(Timestamp stamp)
        {
        }

        public void OnCommand(InputPlace place, in Envelope command)
        {
        }

        public void OnEvent(in Envelope envelope)
        {
        }
    }
}
