using Ante.Server.Disks;

namespace Ante.Engine.Simulation;

/// <summary>The process died in the middle of a change to the disk.</summary>
internal sealed class CrashException() : IOException("The simulated process crashed.");

/// <summary>
/// A disk in memory that keeps no more promises than a real one. A process can die in the middle of any write. A loss of power keeps
/// any mix of the sectors that were not synced, and any of the files whose folder was not.
/// </summary>
internal sealed class FakeDisk(int seed) : IDisk
{
    private const int Sector = 512;

    private readonly Random random = new(seed);
    private readonly SortedDictionary<string, Contents> files = new(StringComparer.Ordinal);

    /// <summary>The process dies in that change from now. Once dead, every change fails until this is set again.</summary>
    public long ChangesUntilCrash { get; set; } = long.MaxValue;

    /// <summary>If set, no change is made, and this is why.</summary>
    public string? Fault { get; set; }

    /// <summary>It says that it has synced, and has not.</summary>
    public bool Lies { get; set; }

    /// <summary>Lets a test act between two reads.</summary>
    public Action<string>? BeforeOpen { get; set; }

    public string PathOf(string name) => name;

    public IEnumerable<string> List(string folder) =>
        [.. files.Keys.Where(name => name.StartsWith($"{folder}/", StringComparison.Ordinal))];

    public IDiskFile Create(string name)
    {
        Change();
        return new Handle(this, files[name] = new Contents());
    }

    public IDiskFile? Open(string name, FileAccess access)
    {
        BeforeOpen?.Invoke(name);
        return files.TryGetValue(name, out var contents) ? new Handle(this, contents) : null;
    }

    public void Rename(string name, string newName)
    {
        Change();
        files.Remove(name, out var contents);
        contents!.HasLastingName = files.ContainsKey(newName);
        files[newName] = contents;
    }

    public void Delete(string name)
    {
        Change();
        files.Remove(name);
    }

    public void SyncFolder(string folder)
    {
        Change();
        foreach (var name in List(folder))
            files[name].HasLastingName = true;
    }

    /// <summary>At once, so that one seed gives one order of changes.</summary>
    public Task InBackground(Action work)
    {
        try
        {
            work();
            return Task.CompletedTask;
        }
        catch (IOException problem)
        {
            return Task.FromException(problem);
        }
    }

    public void LosePower()
    {
        foreach (var (name, file) in files.ToList())
        {
            if (!file.HasLastingName && random.Next(2) == 0)
                files.Remove(name);

            var (written, keepsOneIn) = (file.Bytes.ToArray(), random.Next(1, 4));
            var shortest = random.Next(2) == 0 ? written.Length : Math.Min(file.Synced.Length, written.Length);
            var kept = new byte[random.Next(shortest, written.Length + 1)];
            for (var at = 0; at < kept.Length; at += Sector)
            {
                var source = random.Next(keepsOneIn + 1) == 0 ? written : file.Synced;
                if (at < source.Length)
                    source.AsSpan(at, Math.Min(Sector, Math.Min(source.Length, kept.Length) - at)).CopyTo(kept.AsSpan(at));
            }

            file.Bytes.SetLength(0);
            file.Bytes.Write(kept);
            (file.Synced, file.HasLastingName) = (kept, true);
        }
    }

    private void Change()
    {
        if (Fault is { } fault)
            throw new IOException(fault);
        if (--ChangesUntilCrash <= 0)
            throw new CrashException();
    }

    private sealed class Contents
    {
        public MemoryStream Bytes { get; } = new();

        public byte[] Synced { get; set; } = [];

        public bool HasLastingName { get; set; }
    }

    private sealed class Handle(FakeDisk disk, Contents contents) : IDiskFile
    {
        public long Length
        {
            get => contents.Bytes.Length;
            set
            {
                disk.Change();
                contents.Bytes.SetLength(value);
            }
        }

        public int Read(long offset, Span<byte> bytes)
        {
            contents.Bytes.Position = offset;
            return contents.Bytes.Read(bytes);
        }

        public void Write(long offset, ReadOnlySpan<byte> bytes)
        {
            contents.Bytes.Position = offset;
            if (disk.ChangesUntilCrash == 1)
                contents.Bytes.Write(bytes[..disk.random.Next(bytes.Length + 1)]);
            disk.Change();
            contents.Bytes.Write(bytes);
        }

        public void Sync()
        {
            disk.Change();
            if (!disk.Lies)
                contents.Synced = contents.Bytes.ToArray();
        }

        public ulong NewSalt() => (ulong)disk.random.NextInt64();

        public void Dispose()
        {
        }
    }
}
