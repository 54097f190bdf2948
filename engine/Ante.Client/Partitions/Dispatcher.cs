namespace Ante.Client;

/// <summary>Sends each command to its partitions, and sees that it gets exactly one answer.</summary>
/// <param name="ownHeader">For an answer that no partition gave.</param>
internal sealed class Dispatcher(
    PartitionLink[] links, ClassHomes classes, OrderHomes orders, Func<EventHeader> ownHeader, MessageCallback deliver)
{
    // Refusals wait for the next poll. Only a program that never polls would pile up more.
    private const int MaxRefusalsWaiting = 65_536;

    private readonly Routing routing = new(links.Length, classes, orders);
    private readonly Queue<Part>[] sent = Array.ConvertAll(links, _ => new Queue<Part>(1024));
    private readonly long[] lastSent = new long[links.Length];
    private readonly Loss[] losses = new Loss[links.Length];
    private readonly Queue<Errand> settled = [];
    private readonly Stack<Errand> spare = [];
    private readonly byte[] outgoing = new byte[Schema.MaxMessageLength];
    private readonly byte[] answer = new byte[Schema.MaxMessageLength];
    private Places counted;
    private long count;
    private bool hasSent;

    /// <summary>How much has been given up of what a partition was sent.</summary>
    private enum Loss
    {
        None,
        WhatCannotWait,
        All,
    }

    public long LastNumber { get; private set; }

    public bool AwaitsAnswer(int place) => sent[place].Count > 0;

    /// <summary>For sessions alongside each other, whose numbers must not meet.</summary>
    public void CountFrom(long number) => (LastNumber, count, counted) = (number, number, Places.All(links.Length));

    /// <summary>
    /// The count starts above all of the partitions', so that no answer to an earlier run's command can pass for a new one's.
    /// </summary>
    public void NoteNewSession(PartitionLink link)
    {
        var (place, last) = (link.Place, link.Session.LastCommandNumber);
        count += counted.Has(place) ? 0 : last;
        (counted, LastNumber) = (counted.With(place), hasSent ? LastNumber : count);

        // Those that the partition did get have been answered here already, and their late answers are to be passed over.
        for (var left = sent[place].Count; left > 0; left--)
        {
            if (sent[place].Dequeue() is var part && part.Number > 0 && part.Number <= last)
                sent[place].Enqueue(part);
        }
    }

    public bool TrySend(Span<byte> command)
    {
        var (route, type) = (routing.For(command), Schema.TypeOf(command));
        foreach (var link in links)
        {
            if (route.Places.Has(link.Place) && link.IsBusy)
                return false;
        }

        if (settled.Count >= MaxRefusalsWaiting)
            return false;

        Schema.SetCommandNumber(command, LastNumber = ++count);
        var errand = spare.TryPop(out var used) ? used : new Errand();
        errand.Start(count, route, command, links.Length);
        if (Routing.NamesOwnOrder(command, out var id))
            orders.NoteSent((errand.Order = id).Value, Routing.EntersOrder(type) ? route.Places : default);
        if (AdmitMemberDecoder.TryWrap(command, out var admission) && !admission.ClassName.IsEmpty)
            errand.Newcomer = admission.Name;

        foreach (var link in links)
        {
            if (route.Places.Has(link.Place))
                Send(errand, link, command);
        }

        hasSent = true;
        if (errand.Awaited.IsEmpty)
            settled.Enqueue(errand);
        return true;
    }

    /// <param name="message">An answer for this member, in the venue's ids, or a <c>MessageRefused</c>.</param>
    /// <returns>False if it is for a command that this client did not send.</returns>
    public bool Take(int place, long number, Span<byte> message)
    {
        var parts = sent[place];
        if (number > lastSent[place])
            return false;

        // Answers come in order, so a command that has been passed never arrived.
        while (parts.TryPeek(out var passed) && passed.Number < number)
            GiveUp(place, parts.Dequeue());
        if (!parts.TryPeek(out var part) || part.Number != number)
            return false;

        parts.Dequeue();
        if (part.IsAwaitedOn(place))
            Take(place, part.Errand, message);
        return true;
    }

    /// <summary>Answers what was refused here, and what a lost partition is holding up.</summary>
    public int DoWork()
    {
        foreach (var link in links)
            NoteLoss(link);

        var work = settled.Count;
        for (var left = work; left > 0 && settled.TryDequeue(out var errand); left--)
            Finish(errand, errand.Answer(ownHeader(), links, answer));
        return work;
    }

    private void Send(Errand errand, PartitionLink link, ReadOnlySpan<byte> command)
    {
        if (!link.Takes(Routing.IsPerishable(Schema.TypeOf(command))))
        {
            errand.NoteUnsent(link.Place);
            return;
        }

        command.CopyTo(outgoing);
        var part = errand.Route.Reach == Reach.Entries
            ? SeriesGroup.In(command).Pick(command, link.Numbering, outgoing)
            : outgoing.AsSpan(0, command.Length);
        link.Numbering.ToPartition(part);
        sent[link.Place].Enqueue(new Part(lastSent[link.Place] = link.Send(part), errand, errand.Number));
    }

    private void Take(int place, Errand errand, Span<byte> message)
    {
        var isRefused = MessageRefusedDecoder.TryWrap(message, out var refused);
        if (isRefused)
            errand.NoteRefusal(place, refused.Reason, []);
        else
            errand.NoteAnswer(place, message);
        if (errand.Refusal == RejectReason.UnknownClass)
            classes.ReadAgain();
        if (errand is { IsDone: true, Newcomer: { } newcomer })
            AdmitElsewhere(errand, newcomer, place);
        if (!errand.Awaited.IsEmpty)
            return;

        if (isRefused || !errand.IsSimple)
        {
            Finish(errand, errand.Answer(isRefused ? ownHeader() : Schema.HeaderOf(message), links, answer));
        }
        else
        {
            Schema.SetAnsweredBy(message, errand.Number);
            Finish(errand, message);
        }
    }

    /// <summary>
    /// He logs on to every partition, so each must know him. Only now, so that an admission which is refused changes nothing.
    /// </summary>
    private void AdmitElsewhere(Errand errand, MemberName newcomer, int seatedOn)
    {
        errand.Newcomer = null;
        var admission = new AdmitMemberEncoder(stackalloc byte[AdmitMemberEncoder.EmptyLength]) { Name = newcomer, Role = Role.Trader };
        foreach (var link in links)
        {
            if (link.Place == seatedOn)
                continue;
            errand.Await(link.Place);
            Send(errand, link, admission.Encoded);
        }
    }

    private void NoteLoss(PartitionLink link)
    {
        var loss = !link.WillAnswer ? Loss.All : link.IsOverdue ? Loss.WhatCannotWait : Loss.None;
        if (loss > losses[link.Place])
        {
            foreach (var part in sent[link.Place])
            {
                if (loss == Loss.All || !part.Errand.MayWait)
                    GiveUp(link.Place, part);
            }
        }

        losses[link.Place] = loss;
    }

    private void GiveUp(int place, Part part)
    {
        if (!part.IsAwaitedOn(place))
            return;

        part.Errand.NoteUnconfirmed(place);
        if (part.Errand.Awaited.IsEmpty)
            settled.Enqueue(part.Errand);
    }

    private void Finish(Errand errand, ReadOnlySpan<byte> message)
    {
        if (errand.Order is { } id)
            orders.NoteAnswered(id, errand.FoundNoOrder);
        spare.Push(errand);
        deliver(message);
    }

    /// <param name="Number">The partition's.</param>
    /// <param name="ErrandNumber">Tells whether the errand has since been used for another command.</param>
    private readonly record struct Part(long Number, Errand Errand, long ErrandNumber)
    {
        public bool IsAwaitedOn(int place) => Errand.Number == ErrandNumber && Errand.Awaited.Has(place);
    }
}
