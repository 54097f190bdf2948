namespace Ante.Market.Protections;

/// <summary>One second's worth of messages, refilled evenly. It counts billionths of a message, so that no rate is rounded.</summary>
internal struct TokenBucket
{
    private const long Second = 1_000_000_000;

    private long spent;
    private Timestamp asOf;

    public bool TryTake(int perSecond, Timestamp now)
    {
        (spent, asOf) = (Math.Max(0, spent - Math.Min(now.Value - asOf.Value, Second) * perSecond), now);
        if (spent + Second > perSecond * Second)
            return false;
        spent += Second;
        return true;
    }

    public readonly void Save(StateWriter state) => state.Write(spent).Write(asOf);

    public void Load(StateReader state) => (spent, asOf) = (state.Read<long>(), state.Read<Timestamp>());
}
