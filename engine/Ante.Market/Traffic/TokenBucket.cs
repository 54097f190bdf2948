using static Ante.Market.Calendar.Nanoseconds;

namespace Ante.Market.Traffic;

/// <summary>
/// Up to one second's worth of messages or quotes, refilled evenly. It counts billionths, so that no rate is rounded. It keeps what
/// has been spent, so a new one is full.
/// </summary>
internal struct TokenBucket
{
    private long spent;
    private Timestamp asOf;

    public bool TryTake(int perSecond, Timestamp now)
    {
        Refill(perSecond, now);
        var hasRoom = HasRoom(perSecond);
        if (hasRoom)
            Take(perSecond);
        return hasRoom;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Refill(int perSecond, Timestamp now)
    {
        if (now != asOf)
            (spent, asOf) = (Math.Max(0, spent - Math.Min(now.Value - asOf.Value, Second) * perSecond), now);
    }

    /// <summary>Whether one more would leave no more than this many spent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool HasRoom(int depth) => spent + Second <= depth * Second;

    /// <summary>Takes one, or what is left of one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(int depth) => spent = Math.Min(spent + Second, depth * Second);

    public readonly void Save(StateWriter state) => state.Write(spent).Write(asOf);

    public void Load(StateReader state) => (spent, asOf) = (state.Read<long>(), state.Read<Timestamp>());
}
