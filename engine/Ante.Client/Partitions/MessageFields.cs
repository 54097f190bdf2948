namespace Ante.Client;

/// <summary>Where a message holds the fields that tie it to a partition: an offset for each, or 0 if it has none.</summary>
/// <param name="Serial">A trade's, a window's or a link's number.</param>
internal readonly record struct MessageFields(int Series, int ClassId, int ClassName, int OrderId, int Owner, int Serial)
{
    private static readonly MessageFields[] ByType =
        [.. Enumerable.Range(0, (int)Enum.GetValues<MessageType>().Max() + 1).Select(type => Find(Schema.FieldsOf((MessageType)type)))];

    public static MessageFields Of(MessageType type) => (uint)type < ByType.Length ? ByType[(int)type] : default;

    /// <summary>False if there is no such field, or the message is cut short before it.</summary>
    public static bool TryRead<T>(ReadOnlySpan<byte> message, int offset, out T value)
        where T : unmanaged
    {
        var isThere = offset != 0 && Sbe.Holds(message, offset, System.Runtime.CompilerServices.Unsafe.SizeOf<T>());
        value = isThere ? Sbe.Read<T>(message, offset) : default;
        return isThere;
    }

    private static MessageFields Find((string Name, int Offset)[] fields)
    {
        int At(params string[] names) => fields.SingleOrDefault(field => names.Contains(field.Name)).Offset;
        var serial = At("TradeNumber", "WindowNumber", "LinkNumber");
        return new(At("Series"), At("ClassId"), At("ClassName"), At("OrderId"), At("Owner"), serial);
    }
}
