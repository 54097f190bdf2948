namespace Ante.Floor.Desks;

/// <param name="Source">The order's id, or else that it came by a quote or a window.</param>
internal sealed record FillLine(long Number, Timestamp Time, SeriesId Series, Side Side, long Size, Price Price, string Source);

/// <summary>
/// A member's latest fills. They come from the audit session until he has a session of his own, which starts at the first event that
/// is missing here. So a screen shows what happened before it opened, and a lost connection loses nothing.
/// </summary>
internal sealed class Blotter : MessageHandler
{
    // For each partition: its first event here, and the last up to which none is missing, in its own numbers. 0 if none has come.
    private readonly (long First, long Unbroken)[] runs = new (long, long)[VenueFile.MaxPartitions];

    public Latest<FillLine> Fills { get; } = new(200);

    public bool HasOwnSession { get; set; }

    /// <summary>No event of the first partition's is missing up to this one. 0 if none has come.</summary>
    public long Unbroken => runs[0].Unbroken;

    public static bool ChangesOrders(MessageType type) => type
        is MessageType.OrderBooked or MessageType.OrderDisplayed or MessageType.OrderHeld or MessageType.OrderElected
        or MessageType.OrderReplaced or MessageType.OrderCancelled or MessageType.Fill or MessageType.Claimed or MessageType.Allocated
        or MessageType.OrderSentAway or MessageType.LinkageEnded or MessageType.OrderMoved;

    /// <summary>Where a session of his own is to start, on each partition.</summary>
    public long[] NextEvents(int partitions) => [.. runs.Take(partitions).Select(run => run.Unbroken == 0 ? 0 : run.Unbroken + 1)];

    /// <summary>For a browser that has had the events up to that one from an earlier console.</summary>
    /// <returns>Whether some lie between those and these.</returns>
    public bool ReachBackTo(long lastEvent)
    {
        if (lastEvent <= 0 || lastEvent == long.MaxValue || (runs[0].First != 0 && lastEvent + 1 >= runs[0].First))
            return false;
        runs[0] = (lastEvent + 1, lastEvent);
        return true;
    }

    /// <summary>The exchange does not have the events that would come next.</summary>
    public void StartAgain() => Array.Clear(runs);

    public override void Handle(ReadOnlySpan<byte> message)
    {
        if (Schema.TypeOf(message).IsPrivateEvent() && Schema.HeaderOf(message).Number is > 0 and var inVenue)
        {
            // His own session misses nothing, though it sees only one of the answers to a command for several partitions.
            ref var run = ref runs[Numbering.PlaceOf(inVenue)];
            var number = inVenue % Numbering.Range;
            run = run.First == 0 ? (number, number) : (run.First, HasOwnSession || number == run.Unbroken + 1 ? number : run.Unbroken);
        }

        base.Handle(message);
    }

    protected override void OnLoggedOn(LoggedOnDecoder message)
    {
        ref var run = ref runs[Numbering.PlaceOf(message.NextEventNumber)];
        var next = message.NextEventNumber % Numbering.Range;
        run = (run.First == 0 ? next : run.First, next - 1);
    }

    protected override void OnFill(FillDecoder message)
    {
        var (header, source) = (message.Header, message.OrderId.IsEmpty ? "quote" : message.OrderId.ToString());
        Add(new(header.Number, header.Time, message.Series, message.Side, message.Size, message.Price, source));
    }

    protected override void OnAllocated(AllocatedDecoder message)
    {
        var (header, source) = (message.Header, $"window {message.WindowNumber}");
        if (message.Size > 0)
            Add(new(header.Number, header.Time, message.Series, message.Side, message.Size, message.Price, source));
    }

    private void Add(FillLine fill) => Fills.Add(fill.Number, fill, fill.Time);
}
