namespace Ante.Reports.Comparing.Carrying;

/// <summary>Rewrites the commands that take a member or a class out of the market, or guard him in it, where a variant needs it.</summary>
internal sealed class Withdrawals(VariantMarket market, Register recorded, OptionsAsLots lots)
{
    /// <returns>Null if the command needs no change.</returns>
    public Fate? Carry(FlowStep step) => step.Type switch
    {
        MessageType.SetPresence or MessageType.ChangeAssignment when !market.Runs(ModelFamilies.HasFloor) => AsMaker(step),
        _ => lots.AreInUse ? InLots(step.Sender!.Name, step.Command) : null,
    };

    /// <summary>A maker has no post to leave and no assignment to lose, so he loses only what a trader would have resting.</summary>
    private Fate AsMaker(FlowStep step)
    {
        if (!step.WasRefused && SetPresenceDecoder.TryWrap(step.Command, out var presence) && presence.On == 0)
            return Purge(step.Sender!.Name, default, presence.ClassName);
        if (!ChangeAssignmentDecoder.TryWrap(step.Command, out var change)
            || change.Action is not (AssignmentAction.Suspend or AssignmentAction.Unassign))
        {
            return Fate.LeftOut;
        }

        CancelAll(VariantMarket.Operator, change.Trader, change.ClassName);
        return Purge(VariantMarket.Operator, change.Trader, change.ClassName);
    }

    private Fate? InLots(string sender, ReadOnlySpan<byte> command) => Schema.TypeOf(command) switch
    {
        MessageType.PurgeQuotes when PurgeQuotesDecoder.TryWrap(command, out var purge) => Purge(sender, purge.Member, purge.ClassName),
        MessageType.MassCancel when MassCancelDecoder.TryWrap(command, out var all) => CancelAll(sender, all.Member, all.ClassName),
        MessageType.HaltClass when HaltClassDecoder.TryWrap(command, out var halt) =>
            InClass(halt.ClassName, name => new(market.Send(sender, new HaltClassEncoder(market.Buffer) { ClassName = name }.Encoded))),
        MessageType.SetProtections when SetProtectionsDecoder.TryWrap(command, out var set) => Protect(sender, set),
        _ => null,
    };

    private Fate Protect(string sender, in SetProtectionsDecoder set) => new(market.Send(sender, new SetProtectionsEncoder(market.Buffer)
    {
        Member = set.Member,
        MaxSize = set.MaxSize is > 0 and <= Schema.MaxSize ? Math.Min(lots.Sized(set.MaxSize.Value), Schema.MaxSize) : set.MaxSize,
        Collar = set.Collar,
        MaxSpread = set.MaxSpread,
        OnDisconnect = set.OnDisconnect,
        SelfTrade = set.SelfTrade,
    }.Encoded));

    private Fate Purge(string sender, MemberName member, ClassName className) => InClass(
        className, name => new(market.Send(sender, new PurgeQuotesEncoder(market.Buffer) { Member = member, ClassName = name }.Encoded)));

    private Fate CancelAll(string sender, MemberName member, ClassName className) => InClass(
        className, name => new(market.Send(sender, new MassCancelEncoder(market.Buffer) { Member = member, ClassName = name }.Encoded)));

    private Fate InClass(ClassName name, Func<ClassName, Fate> send) =>
        lots.AreInUse && recorded.FindClass(name) is { } known ? OptionsAsLots.InEachSeries(known, send) : send(name);
}
