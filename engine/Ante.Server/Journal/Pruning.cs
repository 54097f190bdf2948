namespace Ante.Server.Journal;

/// <summary>Which files a start no longer needs.</summary>
internal static class Pruning
{
    /// <summary>
    /// The snapshots before the newest <paramref name="keep"/> whole ones, and the segments that lie wholly before those. Remove
    /// them in this order, and what is left can be started from at every step.
    /// </summary>
    public static List<string> Unneeded(IDisk disk, int keep)
    {
        var snapshots = new SnapshotFolder(disk);
        var all = snapshots.All();
        if (all.Select(snapshots.Check).OfType<SnapshotFile.Summary>().Skip(keep - 1).FirstOrDefault() is not { Progress: var oldest })
            return [];

        return
        [
            .. all.Where(input => input < oldest.Input).Reverse().Select(SnapshotFolder.NameOf),
            .. SegmentsBefore(Log.Journal(disk), oldest.Input),
            .. SegmentsBefore(Log.Events(disk), oldest.Blocks),
        ];
    }

    private static IEnumerable<string> SegmentsBefore(Log log, long record)
    {
        var needed = log.SegmentOf(record);
        return log.Segments().Where(segment => segment < needed).Select(log.NameOf);
    }
}
