namespace Ante.Market.AutoEx;

/// <summary>The accounts that have lately had an automatic execution, on each side of each series.</summary>
internal sealed class SpeedBumps(MarketLimits limits, OrderNotes notes, TimerQueue timers, MarketClock clock)
{
    // The timer that ends each, by a hash of the firm, the account, the series and the side.
    private readonly Ladders<int> bumps = new(limits.FloorRecords);
    private Ladder all;

    /// <summary>With no room to note it, an order is held up too.</summary>
    public bool Holds(Series series, in Order order) =>
        series.Settings.SpeedBumpNs > 0 && (bumps.Free == 0 || bumps.Find(all, KeyOf(order)) != 0);

    public void Note(Series series, in Order order)
    {
        if (series.Settings.SpeedBumpNs == 0)
            return;
        var bump = bumps.FindOrAdd(ref all, KeyOf(order));
        bumps[bump] = timers.Schedule(clock.Now.AddNanoseconds(series.Settings.SpeedBumpNs), TimerKind.SpeedBump, bump);
    }

    public void End(int bump) => bumps.Remove(ref all, bump);

    public void Save(StateWriter state)
    {
        for (var bump = all.Top; bump != 0; bump = bumps.Below(bump))
            timers.Save(state.Write(true).Write(bumps.KeyOf(bump)), bumps[bump]);
        state.Write(false);
    }

    public void Load(StateReader state)
    {
        while (state.Read<bool>())
        {
            var bump = bumps.Free > 0
                ? bumps.FindOrAdd(ref all, state.Read<long>())
                : throw new SnapshotException("its speed bumps do not fit the pool");
            bumps[bump] = timers.Load(state, TimerKind.SpeedBump, bump);
        }
    }

    private long KeyOf(in Order order) =>
        (long)(Scramble.Of(Scramble.Of(notes.Of(order).Account, order.Owner.Value), (order.Series.Value + 1L) * (int)order.Side) >> 1);
}
