namespace Ante.Market.Protections;

/// <summary>What risk limits measure. Quoted size is counted in millionths, so that a whole side is a million.</summary>
internal readonly record struct Tally(long Trades, long Contracts, long Millionths)
{
    public static Tally operator +(Tally one, Tally other) =>
        new(one.Trades + other.Trades, one.Contracts + other.Contracts, one.Millionths + other.Millionths);
}

/// <summary>
/// A total over a rolling interval, in the same memory however much trades. Time is cut into twentieths of the interval, and the
/// total is of the present slice and the twenty before it: everything counts for the whole interval, and at most a twentieth more.
/// </summary>
internal sealed class RollingTally
{
    private const int SlicesPerInterval = 20;

    private readonly Tally[] slices = new Tally[SlicesPerInterval + 1];
    private long sliceNs;
    private Timestamp presentSliceStart;

    public Tally Total
    {
        get
        {
            var total = default(Tally);
            foreach (var slice in slices)
                total += slice;
            return total;
        }
    }

    public void Restart(long intervalNs, Timestamp now)
    {
        (sliceNs, presentSliceStart) = ((intervalNs + SlicesPerInterval - 1) / SlicesPerInterval, now);
        Array.Clear(slices);
    }

    public void Add(Tally tally, Timestamp now)
    {
        if ((now.Value - presentSliceStart.Value) / sliceNs is > 0 and var passed)
            Roll(passed);
        slices[0] += tally;
    }

    public void Save(StateWriter state)
    {
        state.Write(sliceNs).Write(presentSliceStart);
        foreach (var (trades, contracts, millionths) in slices)
            state.Write(trades).Write(contracts).Write(millionths);
    }

    public void Load(StateReader state)
    {
        (sliceNs, presentSliceStart) = (state.Read<long>(), state.Read<Timestamp>());
        foreach (ref var slice in slices.AsSpan())
            slice = new Tally(state.Read<long>(), state.Read<long>(), state.Read<long>());
    }

    private void Roll(long passed)
    {
        var fresh = (int)Math.Min(passed, slices.Length);
        slices.AsSpan(..^fresh).CopyTo(slices.AsSpan(fresh));
        slices.AsSpan(0, fresh).Clear();
        presentSliceStart = presentSliceStart.AddNanoseconds(passed * sliceNs);
    }
}
