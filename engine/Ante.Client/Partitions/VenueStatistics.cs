namespace Ante.Client;

/// <summary>The partitions' statistics as one message: their counts added up, and the mean of each stage's busy time.</summary>
internal sealed class VenueStatistics(PartitionLink[] links, MessageCallback deliver)
{
    private static readonly (string Name, int Offset)[] Fields = Schema.FieldsOf(MessageType.Statistics)[1..];

    private readonly long[,] latest = new long[links.Length, Fields.Length];
    private Places awaited;

    public bool TryRequest()
    {
        awaited = default;
        foreach (var link in links)
            awaited = link.Session.TryRequestStatistics() ? awaited.With(link.Place) : awaited;
        return !awaited.IsEmpty;
    }

    public void Take(int place, Span<byte> message)
    {
        for (var field = 0; field < Fields.Length; field++)
            latest[place, field] = Sbe.Read<long>(message, Fields[field].Offset);
        if (!awaited.Has(place) || !(awaited = awaited.Without(place)).IsEmpty)
            return;

        for (var field = 0; field < Fields.Length; field++)
        {
            var total = 0L;
            for (var each = 0; each < links.Length; each++)
                total += latest[each, field];
            var isTime = Fields[field].Name.EndsWith("BusyNs", StringComparison.Ordinal);
            Sbe.Write(message, Fields[field].Offset, isTime ? total / links.Length : total);
        }

        deliver(message);
    }
}
