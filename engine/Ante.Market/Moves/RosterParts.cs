namespace Ante.Market.Moves;

/// <summary>
/// Tells what a new partition needs before it takes a class, as commands: what is set for the venue, and then each member.
/// </summary>
internal sealed class RosterParts(Roster roster, QuoteBudgets budgets, KillSwitch killSwitch, MarketClock clock, MoveEvents events)
{
    private readonly byte[] buffer = new byte[Schema.MaxMessageLength];

    public RejectReason? Show()
    {
        if (killSwitch.IsOnForEveryone)
            events.Part(new SetKillSwitchEncoder(buffer) { On = 1 }.Encoded);
        ShowIfSet(BudgetScope.Venue, budgets.Venue);
        ShowIfSet(BudgetScope.Class, budgets.ForEachClass);
        ShowIfSet(BudgetScope.Member, budgets.ForEachMember);
        foreach (var (day, closeNs) in clock.Days.Special)
            events.Part(new SetCalendarDayEncoder(buffer) { Day = day, CloseNs = closeNs }.Encoded);

        foreach (var member in roster.All[1..])
            Show(member);
        return null;
    }

    private void ShowIfSet(BudgetScope scope, Budget budget)
    {
        if (!budget.IsOff)
            events.BudgetPart(scope, budget);
    }

    private void Show(Member member)
    {
        var (name, protections) = (member.Name, member.Protections);
        events.Part(new AdmitMemberEncoder(buffer) { Name = name, Role = member.Role }.Encoded);
        if (member.IsKilled)
            events.Part(new SetKillSwitchEncoder(buffer) { Member = name, On = 1 }.Encoded);
        if (member.OwnRateLimit is { } limit)
            events.Part(new SetRateLimitEncoder(buffer) { Member = name, MessagesPerSecond = limit }.Encoded);
        if (member.Quotes.IsOwn)
            events.BudgetPart(BudgetScope.Member, member.Quotes.Budget, name);
        events.Part(new SetProtectionsEncoder(buffer)
        {
            Member = name,
            MaxSize = protections.MaxSize,
            Collar = protections.Collar,
            MaxSpread = protections.MaxSpread,
            OnDisconnect = protections.OnDisconnect,
            SelfTrade = protections.SelfTrade,
        }.Encoded);
    }
}
