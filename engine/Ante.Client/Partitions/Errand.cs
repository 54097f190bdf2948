using System.Text;

namespace Ante.Client;

/// <summary>One command on its way to its partitions, and the one answer that their answers come to. It is used again and again.</summary>
internal sealed class Errand
{
    private (byte Place, RejectReason? Refusal)[]? entries;
    private int entryCount;
    private MessageType type;
    private Places done;
    private Places unsent;
    private Places unconfirmed;
    private Places refusing;
    private RejectReason? abstention;
    private byte[] detail = [];

    public long Number { get; private set; }

    public Route Route { get; private set; }

    public Places Awaited { get; private set; }

    /// <summary>The sender's order that it is about, if any.</summary>
    public OrderId? Order { get; set; }

    /// <summary>A participant whom the other partitions must admit too, once his class's has seated him.</summary>
    public MemberName? Newcomer { get; set; }

    /// <summary>The first that is more than an abstention.</summary>
    public RejectReason? Refusal { get; private set; }

    /// <summary>
    /// A command for one partition waits for it as for one server, unless the program's next quotes may be waiting on it.
    /// </summary>
    public bool MayWait => Route.Places.Count == 1 && !Routing.IsPerishable(type);

    public bool IsDone => !done.IsEmpty;

    public bool FoundNoOrder => !IsDone && Refusal is null && abstention == RejectReason.UnknownOrder;

    /// <summary>Its last partition's answer can be passed on as it is.</summary>
    public bool IsSimple => Route.Places.Count == 1 && Newcomer is null;

    public void Start(long number, Route route, ReadOnlySpan<byte> command, int partitions)
    {
        (Number, Route, Awaited, type, Refusal) = (number, route, route.Places, Schema.TypeOf(command), route.Refusal);
        done = unsent = unconfirmed = refusing = default;
        (abstention, Order, Newcomer, detail) = (null, null, null, []);
        if (route.Reach != Reach.Entries)
            return;

        var group = SeriesGroup.In(command);
        (entries, entryCount) = (entries ?? new (byte, RejectReason?)[Schema.MaxMassQuoteEntries], group.Count);
        for (var entry = 0; entry < group.Count; entry++)
            entries[entry] = ((byte)Numbering.PlaceOf(group.SeriesOf(command, entry), partitions), null);
    }

    public void Await(int place) => (Awaited, Route) = (Awaited.With(place), Route with { Places = Route.Places.With(place) });

    public void NoteUnsent(int place)
    {
        unsent = unsent.With(place);
        Settle(place, RejectReason.PartitionDown);
    }

    public void NoteUnconfirmed(int place)
    {
        unconfirmed = unconfirmed.With(place);
        Settle(place, RejectReason.Unconfirmed);
    }

    public void NoteRefusal(int place, RejectReason reason, ReadOnlySpan<byte> words)
    {
        // Of two abstentions, the one that a single server would give is the one that says more than "not here".
        if (Routing.IsAbstention(type, reason))
            abstention = abstention is null or RejectReason.NotAllowed ? reason : abstention;
        else if ((refusing = refusing.With(place)).Count == 1)
            (Refusal, detail) = (reason, words.ToArray());
        Settle(place, reason);
    }

    public void NoteAnswer(int place, ReadOnlySpan<byte> answer)
    {
        if (RejectedDecoder.TryWrap(answer, out var rejected))
        {
            NoteRefusal(place, rejected.Reason, rejected.Detail);
            return;
        }

        (done, Awaited) = (done.With(place), Awaited.Without(place));
        if (Route.Reach != Reach.Entries || !MassQuoteAnswerDecoder.TryWrap(answer, out var quotes))
            return;

        var (entry, passed) = (-1, -1);
        foreach (var refusal in quotes.Refusals)
        {
            while (passed < refusal.Index)
                passed += entries![++entry].Place == place ? 1 : 0;
            entries![entry].Refusal = refusal.Reason;
        }
    }

    public Span<byte> Answer(EventHeader header, IReadOnlyList<PartitionLink> links, Span<byte> buffer)
    {
        var isMissing = !(unsent | unconfirmed).IsEmpty;
        if (Route.Reach == Reach.Entries && (IsDone || isMissing))
            return AnswerEntries(header, buffer);
        if (IsDone && (Route.Reach == Reach.Whichever || (!isMissing && Refusal is null)))
            return new AcceptedEncoder(buffer) { Header = header, CommandNumber = Number }.Encoded;

        var rejected = new RejectedEncoder(buffer) { Header = header, CommandNumber = Number };
        if (!IsDone && (!isMissing || (Refusal is not null && Route.Reach == Reach.Whichever)))
        {
            rejected.Reason = (Refusal ?? abstention).GetValueOrDefault();
            rejected.Detail = detail;
        }
        else
        {
            rejected.Reason = IsDone ? RejectReason.PartlyDone
                : unconfirmed.IsEmpty ? RejectReason.PartitionDown
                : RejectReason.Unconfirmed;
            rejected.Detail = Encoding.UTF8.GetBytes(Tell(links));
        }

        return rejected.Encoded;
    }

    private void Settle(int place, RejectReason refusal)
    {
        Awaited = Awaited.Without(place);
        foreach (ref var entry in entries.AsSpan(0, Route.Reach == Reach.Entries ? entryCount : 0))
            entry.Refusal = entry.Place == place ? refusal : entry.Refusal;
    }

    private Span<byte> AnswerEntries(EventHeader header, Span<byte> buffer)
    {
        var accepted = entryCount;
        var encoder = new MassQuoteAnswerEncoder(buffer) { Header = header, CommandNumber = Number };
        for (var entry = 0; entry < entryCount; entry++)
        {
            if (entries![entry].Refusal is not { } reason)
                continue;
            var refusal = encoder.AddToRefusals();
            (refusal.Index, refusal.Reason) = ((ushort)entry, reason);
            accepted--;
        }

        encoder.Accepted = (ushort)accepted;
        return encoder.Encoded;
    }

    private string Tell(IReadOnlyList<PartitionLink> links) => string.Join("; ", links.Index()
        .Select(each => done.Has(each.Index) ? $"done on {each.Item.Name}"
            : unsent.Has(each.Index) ? $"not sent to {each.Item.Name}, which cannot be reached"
            : unconfirmed.Has(each.Index) ? $"{each.Item.Name} was lost before it answered, so it may or may not be done there"
            : refusing.Has(each.Index) ? $"refused on {each.Item.Name}: {Refusal?.Describe()}"
            : null)
        .OfType<string>());
}
