namespace Ante.Client;

/// <summary>
/// Moves a class to a partition. It keeps no record of its own: each step is journalled by the partition that takes it, and a run starts
/// by asking how far the last one came. The release is the point of no return. Before it a copy counts for nothing, and after it the copy
/// is the class.
/// </summary>
/// <param name="tell">Takes a line after each step.</param>
internal sealed class ClassMove(IReadOnlyList<OperatorDesk> desks, ClassName name, Action<string> tell)
{
    // A mass cancel or an expiry can change a frozen class while it is being copied.
    private const int MostCopies = 5;

    /// <exception cref="MoveException">It cannot move now, and trades where it did.</exception>
    /// <exception cref="ConnectionException">A partition was lost. Another run will finish the move.</exception>
    public void To(OperatorDesk target)
    {
        var (source, isFrozen) = FindHolder();
        if (source == target)
        {
            Settle(source, isFrozen);
            tell($"{name} is on {target.Name}");
            return;
        }

        if ((source.Client.Market.TradingDay, target.Client.Market.TradingDay) is var (here, there) && here != there)
            throw new MoveException($"{source.Name} is in the trading day {here:O} and {target.Name} in {there:O}, so {name} cannot move");

        RosterSync.Run(desks);
        if (!isFrozen)
            Do(source, MoveStep.Freeze, $"{name} is frozen on {source.Name}");
        try
        {
            Copy(source, target);
        }
        catch (MoveException)
        {
            Settle(source, isFrozen: true);
            throw;
        }

        Do(source, MoveStep.Release, $"{name} has left {source.Name}");
        Do(target, MoveStep.Resume, $"{name} is on {target.Name}");
    }

    private static bool AreSame(List<byte[]> parts, List<byte[]> others) =>
        parts.Count == others.Count && parts.Zip(others).All(pair => pair.First.AsSpan().SequenceEqual(pair.Second));

    /// <summary>Finishes a move that has passed its point of no return.</summary>
    private (OperatorDesk Desk, bool IsFrozen) FindHolder()
    {
        var found = desks.Select(desk => (Desk: desk, Told: Ask(desk, MoveStep.Show))).Where(each => each.Told.Stage is not null).ToList();
        var holders = found.FindAll(each => each.Told.Stage != MoveStage.Arriving);

        // A copy is listed before it is marked as one.
        if (holders.Exists(each => each.Told.Stage == MoveStage.Leaving))
            holders.RemoveAll(each => each.Told is { Stage: MoveStage.Settled, SeriesCount: 0 });
        if (holders is [var (holder, told)])
            return (holder, told.Stage == MoveStage.Leaving);
        if (found.Count == 0)
            throw new MoveException($"no partition has a class {name}");
        if (found.Count > 1)
            throw new MoveException($"{name} cannot move: it is on {string.Join(" and on ", found.Select(each => each.Desk.Name))}");

        Do(found[0].Desk, MoveStep.Resume, $"{name} has finished an earlier move, to {found[0].Desk.Name}");
        return (found[0].Desk, false);
    }

    /// <summary>From the last look on, the copy holds every order, so whatever cancels one on all partitions reaches it too.</summary>
    private void Copy(OperatorDesk source, OperatorDesk target)
    {
        var parts = Ask(source, MoveStep.Show).Parts;
        for (var copies = 0; copies < MostCopies; copies++)
        {
            DiscardCopies(source);
            if (target.Ask(parts).Refusals is [var (command, reason), ..])
                throw new MoveException($"{target.Name} refused {name}, which stays on {source.Name}: {reason.Describe()}", command);

            int Count(MessageType type) => parts.Count(part => Schema.TypeOf(part) == type);
            tell($"{name} is copied to {target.Name}: {Count(MessageType.ListSeries):N0} series, "
                + $"{Count(MessageType.AdmitMember):N0} seats, {Count(MessageType.RestoreOrder):N0} orders");
            (var copied, parts) = (parts, Ask(source, MoveStep.Show).Parts);
            if (AreSame(copied, parts))
                return;
        }

        throw new MoveException($"{name} changed during each of {MostCopies} copies, and stays on {source.Name}");
    }

    private void Settle(OperatorDesk holder, bool isFrozen)
    {
        DiscardCopies(holder);
        if (isFrozen)
            Do(holder, MoveStep.Resume, $"{name} is no longer frozen on {holder.Name}");
    }

    private void DiscardCopies(OperatorDesk holder)
    {
        foreach (var desk in desks.Where(desk => desk != holder))
        {
            var stage = Ask(desk, MoveStep.Show).Stage;
            if (stage == MoveStage.Settled)
                Do(desk, MoveStep.Receive, done: null);
            if (stage is not null)
                Do(desk, MoveStep.Release, $"a copy of {name} on {desk.Name} is discarded");
        }
    }

    private void Do(OperatorDesk desk, MoveStep step, string? done)
    {
        if (Ask(desk, step).Refusals is [var (_, reason)])
            throw new MoveException($"{desk.Name} cannot {step.ToString().ToLowerInvariant()} {name}: {reason.Describe()}");
        if (done is not null)
            tell(done);
    }

    /// <summary>Only one refusal says that the class is not there. Taking another for that could resume half of a copy.</summary>
    private Reply Ask(OperatorDesk desk, MoveStep step)
    {
        var reply = desk.Ask(new MoveClassEncoder(new byte[MoveClassEncoder.EmptyLength]) { ClassName = name, Step = step }.Encoded);
        return step == MoveStep.Show && reply.Refusals is [(_, not RejectReason.UnknownClass and var reason)]
            ? throw new MoveException($"{desk.Name} will not tell of {name}: {reason.Describe()}")
            : reply;
    }
}
