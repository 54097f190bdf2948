using System.Globalization;

namespace Ante.Server.Logs;

/// <summary>A folder of numbered segments that hold one run of numbered records: the journal, or the events.</summary>
internal sealed class Log(IDisk disk, string folder, string kind)
{
    public IDisk Disk => disk;

    public string Folder => folder;

    /// <summary>The journal is committed in groups, into segments made beforehand. The events are simply appended.</summary>
    public bool IsCommitted { get; private init; }

    /// <summary>The number of the oldest record that is kept.</summary>
    public long FirstRecord
    {
        get
        {
            using var oldest = Open(Segments().FirstOrDefault());
            return oldest?.FirstRecord()?.Number ?? 1;
        }
    }

    public static Log Journal(IDisk disk) => new(disk, "journal", "ANTEJRNL") { IsCommitted = true };

    public static Log Events(IDisk disk) => new(disk, "events", "ANTEEVNT");

    public string NameOf(int segment) => FormattableString.Invariant($"{folder}/{segment:D10}.{folder}");

    public string Describe(LogPosition position) => $"{disk.PathOf(NameOf(position.Segment))}, offset {position.Offset}";

    /// <summary>Why reading stopped at a place before the log's end. If that segment ends well, the next one is to blame.</summary>
    public StorageException Damage(LogPosition stop)
    {
        using var next = Open(stop.Segment + 1);
        var (place, fault) = next is null && IsBlankFrom(stop)
            ? (new LogPosition(stop.Segment + 1, 0), "the segment is missing, or its header is damaged")
            : (stop, $"the {folder} cannot be read past here, though more was written");
        return new StorageException($"{Describe(place)}: {fault}. Restore the file from a backup.");
    }

    /// <summary>In rising order.</summary>
    public List<int> Segments() =>
    [
        .. from name in disk.List(folder)
           let number = int.TryParse(Path.GetFileNameWithoutExtension(name), CultureInfo.InvariantCulture, out var parsed) ? parsed : 0
           where number > 0 && name == NameOf(number)
           orderby number
           select number,
    ];

    /// <summary>Null if there is no such segment, or its header is not whole.</summary>
    public Segment? Open(int number, FileAccess access = FileAccess.Read)
    {
        var path = disk.PathOf(NameOf(number));
        var file = disk.Open(NameOf(number), access);
        if (file is not null && FileHeader.Read(file, kind, path) is { } header)
            return new Segment(number, path, file, header);

        file?.Dispose();
        return null;
    }

    public Segment Create(int number, byte[] extra)
    {
        var file = disk.Create(NameOf(number));
        return new Segment(number, disk.PathOf(NameOf(number)), file, FileHeader.Write(file, kind, extra));
    }

    /// <summary>Makes a segment that has its name only once it is whole and lasting, and is written with zeros up to a length.</summary>
    public void Prepare(int number, long length)
    {
        var aside = $"{NameOf(number)}.new";
        using (var file = disk.Create(aside))
        {
            file.WriteZeros(FileHeader.Write(file, kind, []).Length, length);
            file.Sync();
        }

        disk.Rename(aside, NameOf(number));
        disk.SyncFolder(folder);
    }

    /// <summary>The last segment that starts with a record and passes a test, or null.</summary>
    public int? FindLast(Func<Segment, Record, bool> test)
    {
        foreach (var number in Enumerable.Reverse(Segments()))
        {
            using var segment = Open(number);
            if (segment?.FirstRecord() is { } first && test(segment, first))
                return number;
        }

        return null;
    }

    /// <summary>The segment in which a record is, or would be. Null if the log starts after it, or is empty.</summary>
    public int? SegmentOf(long record) => FindLast((_, first) => first.Number <= record);

    /// <summary>Makes all from the segment that holds a record onward lasting, whoever wrote it.</summary>
    public void SyncFrom(long record)
    {
        var first = SegmentOf(record) ?? 0;
        foreach (var number in Segments().Where(number => number >= first))
        {
            using var file = disk.Open(NameOf(number), FileAccess.ReadWrite);
            file?.Sync();
        }

        disk.SyncFolder(folder);
    }

    /// <summary>Deletes from the end, so that what is left is always whole.</summary>
    public void DeleteAfter(int segment)
    {
        foreach (var number in Segments().Where(number => number > segment).Reverse())
            disk.Delete(NameOf(number));
        disk.SyncFolder(folder);
    }

    private bool IsBlankFrom(LogPosition place)
    {
        using var segment = Open(place.Segment);
        var bytes = new byte[Record.Size];
        segment?.File.Read(Math.Max(place.Offset, segment.Header.Length), bytes);
        return segment is not null && !bytes.AsSpan().ContainsAnyExcept((byte)0);
    }
}
