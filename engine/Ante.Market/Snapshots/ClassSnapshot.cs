namespace Ante.Market.Snapshots;

/// <summary>One class's part of a snapshot, without its series.</summary>
internal sealed class ClassSnapshot(Rulebook rules)
{
    /// <summary>The settings go as a listing with every default spelled out, so that a changed default changes no old class.</summary>
    public void Save(StateWriter state, OptionClass optionClass)
    {
        var listing = new ListClassEncoder(stackalloc byte[Schema.MaxMessageLength]) { Name = optionClass.Name };
        optionClass.Settings.SpellOut(listing);
        state.Write(listing.Length).WriteBytes(listing.Encoded);

        state.Write(optionClass.MayHaveJoiners).Write(optionClass.Seats.Length);
        foreach (var seat in optionClass.Seats)
        {
            state.WriteOptional(seat?.Member.Id);
            seat?.Save(state);
        }

        state.Write(optionClass.Settings.NextTakeSize).WriteOptional(optionClass.Underlying);
        rules.Timers.SaveOptional(state, optionClass.IndicationsTimer);
        rules.Timers.SaveOptional(state.Write(optionClass.Assist.IsOff).Write(optionClass.Assist.IsUnapproved), optionClass.Assist.Timer);
        rules.Timers.SaveOptional(state.Write(optionClass.Settings.NextModel), optionClass.HoursTimer);

        var autoEx = optionClass.AutoEx;
        state.Write(autoEx.IsOff).WriteOptional(autoEx.TemporarySize).Write(autoEx.HasSpecialist).Write(autoEx.HasQuorum)
            .Write(autoEx.FirstOfficial);
        optionClass.Wheel?.Save(state);
        state.Write(optionClass.Stage).Write(optionClass.ClosedThrough);
        optionClass.Policy.Save(state.Write(optionClass.UnderlyingIsOpen).Write(autoEx.Executions));
    }

    public void Load(StateReader state)
    {
        var bytes = new byte[state.Read<int>()];
        state.ReadBytes(bytes);
        var listing = ListClassDecoder.Wrap(bytes);
        var optionClass = rules.Catalog.AddClass(listing.Name, new ClassSettings(listing));
        optionClass.MayHaveJoiners = state.Read<bool>();
        for (int slot = 0, count = state.Read<int>(); slot < count; slot++)
        {
            if (state.ReadOptional<MemberId>() is not { } member)
                continue;
            rules.Catalog.Assign(optionClass, rules.Roster[member], slot == Party.Specialist.Slot ? Party.Specialist : null);
            optionClass.SeatOf(new Party((byte)slot)).Load(state);
        }

        if (!state.HasFloor)
            return;

        (optionClass.Settings.NextTakeSize, optionClass.Underlying) = (state.Read<int>(), state.ReadOptional<Price>());
        optionClass.IndicationsTimer = rules.Timers.LoadOptional(state, TimerKind.Indications, optionClass.Id.Value);
        (optionClass.Assist.IsOff, optionClass.Assist.IsUnapproved) = (state.Read<bool>(), state.Read<bool>());
        optionClass.Assist.Timer = rules.Timers.LoadOptional(state, TimerKind.AssistApproval, optionClass.Id.Value);
        optionClass.Settings.NextModel = state.Read<MarketModel>();
        optionClass.HoursTimer = rules.Timers.LoadOptional(state, TimerKind.MontageHours, optionClass.Id.Value);

        ref var autoEx = ref optionClass.AutoEx;
        (autoEx.IsOff, autoEx.TemporarySize) = (state.Read<bool>(), state.ReadOptional<int>());
        (autoEx.HasSpecialist, autoEx.HasQuorum, autoEx.FirstOfficial) = (state.Read<bool>(), state.Read<bool>(), state.Read<MemberId>());
        optionClass.Wheel?.Load(state);
        if (state.HasMoves)
            (optionClass.Stage, optionClass.ClosedThrough) = (state.Read<MoveStage>(), state.Read<Day>());
        if (state.HasPolicies)
            (optionClass.UnderlyingIsOpen, autoEx.Executions) = (state.Read<bool>(), state.Read<int>());
        optionClass.Policy = state.HasPolicies ? ClassPolicy.Load(state) : default;
        if (optionClass.Stage == MoveStage.Gone)
            rules.Catalog.Retire(optionClass);
    }
}
