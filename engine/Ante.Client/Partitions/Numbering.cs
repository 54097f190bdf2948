namespace Ante.Client;

/// <summary>
/// Turns one partition's ids and numbers into the venue's, and back. It is arithmetic alone, so every program, in every run, means the
/// same by each. Ids take turns among the partitions, which keeps them small enough to index arrays. Numbers have a range for each,
/// which keeps them readable, and the same when a partition is added.
/// </summary>
internal readonly record struct Numbering(int Place, int Count)
{
    public const long Range = 1_000_000_000_000;

    /// <summary>What no partition has is the first one's to refuse.</summary>
    public static int PlaceOf(SeriesId series, int count) => Math.Max(0, series.Value) % count;

    public static int PlaceOf(long number, int count = VenueFile.MaxPartitions) =>
        number / Range is var place && place > 0 && place < count ? (int)place : 0;

    public bool Owns(SeriesId series) => PlaceOf(series, Count) == Place;

    public bool HasRoomFor(ClassId id) => (id.Value * Count) + Place < ushort.MaxValue;

    /// <summary>0 means none, and stays so.</summary>
    public long ToVenue(long number) => number == 0 ? 0 : number + (Place * Range);

    /// <summary>An id that no series can have, as in a command that was refused, stays one.</summary>
    public SeriesId ToVenue(SeriesId series) =>
        series.Value is < 0 or > (int.MaxValue / VenueFile.MaxPartitions) - 1 ? new(-1) : new((series.Value * Count) + Place);

    public void ToVenue(Span<byte> message)
    {
        var (fields, group) = (MessageFields.Of(Schema.TypeOf(message)), SeriesGroup.In(message));
        if (MessageFields.TryRead<SeriesId>(message, fields.Series, out var series))
            Sbe.Write(message, fields.Series, ToVenue(series));
        if (MessageFields.TryRead<ClassId>(message, fields.ClassId, out var optionClass))
            Sbe.Write(message, fields.ClassId, (ushort)((optionClass.Value * Count) + Place));
        if (MessageFields.TryRead<long>(message, fields.Serial, out var serial))
            Sbe.Write(message, fields.Serial, ToVenue(serial));
        for (var entry = 0; entry < group.Count; entry++)
            Sbe.Write(message, group.OffsetOf(entry), ToVenue(group.SeriesOf(message, entry)));
    }

    public void ToPartition(Span<byte> command)
    {
        var (fields, group) = (MessageFields.Of(Schema.TypeOf(command)), SeriesGroup.In(command));
        if (MessageFields.TryRead<SeriesId>(command, fields.Series, out var series))
            Sbe.Write(command, fields.Series, ToPartition(series));
        if (MessageFields.TryRead<long>(command, fields.Serial, out var serial))
            Sbe.Write(command, fields.Serial, serial - (Place * Range));
        for (var entry = 0; entry < group.Count; entry++)
            Sbe.Write(command, group.OffsetOf(entry), ToPartition(group.SeriesOf(command, entry)));
    }

    private SeriesId ToPartition(SeriesId series) => series.Value < 0 ? series : new(series.Value / Count);
}
