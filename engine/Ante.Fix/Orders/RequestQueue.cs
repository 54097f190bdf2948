using System.Text.Json;

namespace Ante.Fix.Orders;

/// <summary>One member's unanswered requests. Each order's are worked one at a time, so an event can mean only one of them.</summary>
internal sealed class RequestQueue
{
    private readonly Database database;
    private readonly string member;
    private readonly Dictionary<long, Queue<Request>> byOrder = [];
    private readonly PriorityQueue<Request, long> ready = new();
    private readonly List<Request> shelved = [];
    private readonly SortedList<long, Request> sent = [];
    private readonly int[] sentTo = new int[VenueFile.MaxPartitions];

    public RequestQueue(Database database, string member)
    {
        (this.database, this.member) = (database, member);
        const string all = "SELECT json FROM requests WHERE member = $1 ORDER BY id";
        database.Read(all, row => JsonSerializer.Deserialize(row.GetString(0), StoredJson.Default.Request)!, member).ForEach(Enqueue);
    }

    public int Count { get; private set; }

    public IEnumerable<Request> Of(Order order) => byOrder.GetValueOrDefault(order.Key) ?? [];

    /// <summary>The order's request that the exchange may be acting on.</summary>
    public Request? AtExchange(Order order) =>
        Of(order).FirstOrDefault() is { CommandNumber: not null } or { AwaitsReturn: true } ? byOrder[order.Key].Peek() : null;

    /// <summary>How many a partition has yet to answer. A command's number tells which it went to.</summary>
    public int SentTo(int place) => sentTo[place];

    public Request? SentAs(long commandNumber) => sent.GetValueOrDefault(commandNumber);

    public void Add(Request request)
    {
        Save(request);
        Enqueue(request);
    }

    /// <summary>The oldest that needs a command. The caller must send, shelve or finish it.</summary>
    public Request? TakeReady() => ready.TryDequeue(out var request, out _) ? request : null;

    public void Shelve(Request request) => shelved.Add(request);

    public void Unshelve()
    {
        shelved.ForEach(MakeReady);
        shelved.Clear();
    }

    public void NoteSent(Request request, Step step, long commandNumber)
    {
        (request.Step, request.CommandNumber) = (step, commandNumber);
        AddSent(commandNumber, request);
        Save(request);
    }

    public void AwaitReturn(Request request)
    {
        Recall(request);
        request.AwaitsReturn = true;
        Save(request);
    }

    /// <summary>Its command is over, and it needs another look.</summary>
    public void Continue(Request request)
    {
        Recall(request);
        Save(request);
        MakeReady(request);
    }

    /// <summary>After a logon: the exchange never got the commands from this one on.</summary>
    public void ContinueFrom(long commandNumber)
    {
        foreach (var (_, request) in SentBeside(commandNumber).Where(each => each.Key >= commandNumber).ToList())
            Continue(request);
    }

    /// <summary>Answers come in order. So an earlier command with none never arrived, and another program's numbers passed it.</summary>
    public void ContinueBefore(long commandNumber)
    {
        foreach (var (_, request) in SentBeside(commandNumber).TakeWhile(each => each.Key < commandNumber).ToList())
            Continue(request);
    }

    public void Finish(Request request)
    {
        Recall(request);
        database.Write("DELETE FROM requests WHERE id = $1", request.Id);
        Count--;
        var queue = byOrder[request.OrderKey];
        queue.Dequeue();
        if (queue.TryPeek(out var next))
            MakeReady(next);
        else
            byOrder.Remove(request.OrderKey);
    }

    /// <summary>Those that went to the same partition, in order.</summary>
    private IEnumerable<KeyValuePair<long, Request>> SentBeside(long commandNumber) =>
        sent.Where(each => Numbering.PlaceOf(each.Key) == Numbering.PlaceOf(commandNumber));

    private void Enqueue(Request request)
    {
        if (!byOrder.TryGetValue(request.OrderKey, out var queue))
            queue = byOrder[request.OrderKey] = [];
        queue.Enqueue(request);
        Count++;
        if (request.CommandNumber is { } number)
            AddSent(number, request);
        else if (queue.Count == 1 && !request.AwaitsReturn)
            MakeReady(request);
    }

    private void AddSent(long number, Request request)
    {
        sent.Add(number, request);
        sentTo[Numbering.PlaceOf(number)]++;
    }

    private void MakeReady(Request request) => ready.Enqueue(request, request.Id);

    private void Recall(Request request)
    {
        if (request.CommandNumber is { } number && sent.Remove(number))
            sentTo[Numbering.PlaceOf(number)]--;
        (request.CommandNumber, request.AwaitsReturn) = (null, false);
    }

    private void Save(Request request) => database.Write(
        "REPLACE INTO requests VALUES ($1, $2, $3, $4)",
        request.Id,
        member,
        request.OrderKey,
        JsonSerializer.Serialize(request, StoredJson.Default.Request));
}
