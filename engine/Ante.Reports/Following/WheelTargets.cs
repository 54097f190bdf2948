using Ante.Market;
using Ante.Market.Listing;

namespace Ante.Reports.Following;

/// <summary>Who is on each class's wheel, and the schedule that gives their target ratios.</summary>
internal sealed class WheelTargets(Register register) : Follower(register)
{
    private readonly Dictionary<ClassName, Schedule> schedules = [];
    private readonly Dictionary<KnownClass, HashSet<KnownMember>> signedOn = [];

    /// <summary>Each one's exact part of a trade. None, in a pruned record, until it has reached its snapshot.</summary>
    public IEnumerable<(KnownMember Member, decimal Size)> Of(KnownClass optionClass, long size)
    {
        if (!schedules.TryGetValue(new ClassName(optionClass.Name), out var schedule))
            return [];

        var traders = On(optionClass);
        var specialists = size * schedule.PercentFor(traders.Count) / 100m;
        return [(optionClass.Specialist!.Member, specialists), .. traders.Select(trader => (trader, (size - specialists) / traders.Count))];
    }

    public override void CatchUp(Processor market)
    {
        foreach (var listed in market.Classes)
        {
            if (listed.Wheel is not { } wheel || listed.Stage == MoveStage.Gone)
                continue;

            schedules[listed.Name] = new Schedule([.. listed.Settings.Schedule.Rows]);
            signedOn[Register[listed.Name]] =
                [.. from seat in listed.Seats.ToArray() where seat is not null && wheel.Has(seat.Party) select Register[seat.Member.Name]];
        }
    }

    protected override void OnListClass(ListClassDecoder message)
    {
        if (message is { Action: not ListingAction.Change, Model: MarketModel.AutoEx })
            schedules[message.Name] = new ClassSettings(message).Schedule;
        else if (message.Schedule.Count > 0)
            schedules.GetValueOrDefault(message.Name)?.Take(message.Schedule);
    }

    protected override void OnSignedOn(SignedOnDecoder message) => Sign(message.ClassName, Register[message.Header], message.On);

    protected override void OnRestoreSeat(RestoreSeatDecoder message) => Sign(message.ClassName, Register[message.Member], message.OnWheel);

    private HashSet<KnownMember> On(KnownClass optionClass) => signedOn.GetValueOrDefault(optionClass) ?? (signedOn[optionClass] = []);

    private void Sign(ClassName name, KnownMember trader, byte on)
    {
        if (on == 1)
            On(Register[name]).Add(trader);
        else
            On(Register[name]).Remove(trader);
    }
}
