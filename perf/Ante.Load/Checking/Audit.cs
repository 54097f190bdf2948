using Ante.Market.Events;
using Ante.Server.Disks;
using Ante.Server.Journal;

namespace Ante.Load.Checking;

/// <summary>
/// Holds a data directory to what its members saw: each command is there once and in order, each member got exactly the stored
/// events, with no gap or repeat, time never ran backward, and the market kept its promises.
/// </summary>
internal sealed class Audit : IHistoryObserver
{
    private readonly IReadOnlyList<Witness> members;
    private readonly MarketPromises promises = new();
    private readonly MarketView feed = new();
    private readonly int[] commands;
    private readonly int[] events;
    private Timestamp time;

    private Audit(IReadOnlyList<Witness> members) =>
        (this.members, commands, events) = (members, new int[members.Count], new int[members.Count]);

    /// <param name="members">In order of id. They must have all their events, and no window may be open.</param>
    /// <exception cref="BrokenPromiseException">The first that was broken.</exception>
    public static void Check(IDisk disk, IReadOnlyList<Witness> members)
    {
        var audit = new Audit(members);
        using (var history = new History(disk))
            Require(history.Tell(audit), "a journalled command has no stored answer");
        audit.promises.CheckTotals();
        foreach (var (id, member) in members.Index())
            audit.CheckEnd(id, member);
        Verification.Of(disk);
    }

    public void OnTime(Timestamp stamp)
    {
        Require(stamp >= time, "time ran backward");
        time = stamp;
    }

    public void OnCommand(InputPlace place, in Envelope command)
    {
        promises.OnCommand(command);
        if (Schema.CommandNumberOf(command.Message) is not > 0)
            return;

        var (sender, count) = (members[command.Member.Value], commands[command.Member.Value]++);
        if (count >= sender.Commands.Count || !command.Message.SequenceEqual(sender.Commands[count]))
        {
            throw new BrokenPromiseException(
                $"input {place} is not command {count + 1} of {sender.Client.Member}: one was lost or doubled");
        }
    }

    public void OnEvent(in Envelope envelope)
    {
        promises.Handle(envelope.Message);
        feed.Handle(envelope.Message);
        if (envelope.Member == Envelope.Everyone)
            return;

        var (member, count) = (members[envelope.Member.Value], events[envelope.Member.Value]++);
        var got = member.Events.ElementAtOrDefault(count);
        if (!envelope.Message.SequenceEqual(got) || Schema.HeaderOf(envelope.Message).Number != count + 1)
            throw new BrokenPromiseException($"{member.Client.Member} did not get its event {count + 1} as it is stored");
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
            throw new BrokenPromiseException(otherwise);
    }

    private void CheckEnd(int id, Witness member)
    {
        var (name, seen) = (member.Client.Member, member.Client.Market.Series);
        Require(commands[id] == member.Commands.Count, $"{name} sent {member.Commands.Count} commands, and {commands[id]} are stored");
        Require(events[id] == member.Events.Count, $"{name} got {member.Events.Count} events, and {events[id]} are stored");
        Require(
            seen.Select(each => (each.State, each.Bid, each.Offer))
                .SequenceEqual(feed.Series.Select(each => (each.State, each.Bid, each.Offer))),
            $"{name}'s feed ended with another market than the stored one");
    }
}
