using System.Diagnostics.CodeAnalysis;

namespace Ante.Market.Events;

/// <summary>
/// Gives each event its place in the output, to be encoded there. ABBO changes that follow one another share a message, up to what
/// one datagram holds at Aeron's usual MTU; it is sized for the most, and cut to its count when anything else is written.
/// </summary>
internal sealed class EventStream(IEventOutput output, Edition edition)
{
    public const int MaxAbbosLength = 1376;

    private const int ChangeLength = AbbosChangesEntryEncoder.EmptyLength;
    private const int MaxChanges = (MaxAbbosLength - AbbosEncoder.EmptyLength) / ChangeLength;
    private const int Unused = MaxAbbosLength - AbbosEncoder.EmptyLength - (MaxChanges * ChangeLength);

    private MessageBlock? block;
    private bool isInAbbos;
    private int changesLeft;

    /// <summary>The group's count ends the empty message.</summary>
    public static void SetChangeCount(Span<byte> abbos, int changes) =>
        Sbe.Write(abbos, AbbosEncoder.EmptyLength - sizeof(ushort), (ushort)changes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Append(MemberId audience, int length) =>
        (HasRoomFor(length, out var present) ? present : MakeRoomFor(length)).Append(audience, length);

    /// <summary>Whether that much can go into the present block with no more ado.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoomFor(int length, [NotNullWhen(true)] out MessageBlock? present) =>
        (present = block) is not null && !isInAbbos && present.HasRoomFor(length);

    /// <summary>Whether a quote changed the ABBO cannot be foreseen, so the change is written either way, and kept or not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendAbboIf(bool hasChanged, SeriesId series, Level bid, Level offer, MarketClock clock)
    {
        if (changesLeft == 0)
        {
            if (!hasChanged)
                return;
            StartAbbos(clock.Now);
        }

        var place = block!.BeforeEnd(Unused + (changesLeft * ChangeLength), ChangeLength);
        _ = new AbbosChangesEntryEncoder(place, 0) { Series = series, Bid = bid, Offer = offer };
        changesLeft -= Branchless.OneIf(hasChanged);
    }

    public void Flush()
    {
        EndAbbos();
        if (edition.SchemaVersion != Schema.Version)
            block?.SetSchemaVersion(edition.SchemaVersion);
        if (block is not null)
            output.Publish();
        block = null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void StartAbbos(Timestamp now)
    {
        _ = new AbbosEncoder(Append(Envelope.Everyone, MaxAbbosLength)) { Time = now };
        (isInAbbos, changesLeft) = (true, MaxChanges);
    }

    private void EndAbbos()
    {
        if (!isInAbbos)
            return;

        var changes = MaxChanges - changesLeft;
        var message = block!.ShortenLast(MaxAbbosLength, AbbosEncoder.EmptyLength + (ChangeLength * changes));
        SetChangeCount(message, changes);
        (isInAbbos, changesLeft) = (false, 0);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private MessageBlock MakeRoomFor(int length)
    {
        EndAbbos();
        if (block is not null && block.HasRoomFor(length))
            return block;

        Flush();
        return block = output.Claim();
    }
}
