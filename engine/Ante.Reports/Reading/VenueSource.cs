using Ante.Client;
using Ante.Server.Disks;

namespace Ante.Reports.Reading;

/// <summary>
/// The data directories of a venue's partitions, as one record in order of time. So totals reach across them, and follow a class that
/// has moved.
/// </summary>
internal sealed class VenueSource(IReadOnlyList<IDisk> disks) : IRecordSource
{
    public void Tell(Narrator narrator, Notes notes)
    {
        List<PartitionRecord> records = [];
        try
        {
            foreach (var (place, disk) in disks.Index())
                records.Add(new PartitionRecord(disk, new Numbering(place, disks.Count), narrator, notes));

            var today = default(Day);
            while (records.MinBy(record => record.Next?.Value ?? long.MaxValue) is { Next: not null } first)
                first.TellNext(ref today);
        }
        finally
        {
            records.ForEach(record => record.Dispose());
        }
    }
}
