namespace Ante.Market.Supervision;

/// <param name="Status">Applied, appealed or denied. Null if he has not asked.</param>
internal readonly record struct Application(AssignmentStatus? Status, bool IsIncumbent)
{
    public bool IsPending => Status is AssignmentStatus.Applied or AssignmentStatus.Appealed;
}

/// <summary>What is on file of each trader for each class in which he is not, or no longer, assigned.</summary>
internal sealed class Applications(MarketLimits limits)
{
    private const int MostForOneTrader = 2000;

    private readonly Ladders<Application> files = new(limits.FloorRecords);
    private readonly short[] countByTrader = new short[MarketLimits.MaxMembers];
    private Ladder all;

    /// <summary>The first file, or 0.</summary>
    public int First => all.Top;

    public (MemberId Trader, ClassId Class, Application Application) this[int file] =>
        (new MemberId((ushort)(files.KeyOf(file) >> 16)), new ClassId((ushort)files.KeyOf(file)), files[file]);

    public int After(int file) => files.Below(file);

    public Application? Find(Member trader, OptionClass optionClass) =>
        files.Find(all, KeyOf(trader.Id, optionClass.Id)) is not 0 and var rung ? files[rung] : null;

    /// <returns>False, with nothing changed, if there is no room for a new one.</returns>
    public bool TryFile(MemberId trader, ClassId optionClass, Application application)
    {
        var key = KeyOf(trader, optionClass);
        if (files.Find(all, key) == 0)
        {
            if (files.Free == 0 || countByTrader[trader.Value] == MostForOneTrader)
                return false;
            countByTrader[trader.Value]++;
        }

        files[files.FindOrAdd(ref all, key)] = application;
        return true;
    }

    /// <returns>Whether there was one.</returns>
    public bool Remove(Member trader, OptionClass optionClass)
    {
        if (files.Find(all, KeyOf(trader.Id, optionClass.Id)) is not (not 0 and var rung))
            return false;
        files.Remove(ref all, rung);
        countByTrader[trader.Id.Value]--;
        return true;
    }

    public void Save(StateWriter state)
    {
        for (var file = First; file != 0; file = After(file))
        {
            var (trader, optionClass, application) = this[file];
            state.Write(true).Write(trader).Write(optionClass).WriteOptional(application.Status).Write(application.IsIncumbent);
        }

        state.Write(false);
    }

    public void Load(StateReader state)
    {
        while (state.Read<bool>())
        {
            if (!TryFile(state.Read<MemberId>(), state.Read<ClassId>(), new(state.ReadOptional<AssignmentStatus>(), state.Read<bool>())))
                throw new SnapshotException("its traders' applications do not fit the pool");
        }
    }

    private static long KeyOf(MemberId trader, ClassId optionClass) => (long)trader.Value << 16 | optionClass.Value;
}
