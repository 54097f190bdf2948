using System.Globalization;

namespace Ante.Link;

/// <summary>Enters each order that one exchange sends as an ioc order at the other, and answers with what came of it.</summary>
internal sealed class OrderRelay(LinkEnd home, LinkEnd away, Action<string> report)
{
    // By the number of the command that each waits on. Those wait away, and these at home.
    private readonly Dictionary<long, Relayed> entered = [];
    private readonly Dictionary<long, Relayed> answered = [];
    private readonly Queue<Relayed> toAnswer = [];

    /// <summary>One with less than half of its time left is refused, since its fill might come too late to count.</summary>
    public void Forward(in LinkageOrderDecoder sent)
    {
        var order = new Relayed(sent.LinkNumber, $"{sent.Side.ToString().ToLowerInvariant()} {sent.Size}@{sent.Price}");
        var isInTime = home.IsUp && sent.ExpiresAt - home.Now > (sent.ExpiresAt - sent.Header.Time) / 2;
        if (isInTime && away.IsUp && away.Client.Market.Find(home.Client.Market[sent.Series].Symbol) is { } series
            && away.OnTicks(series, sent.Price, sent.Side) is { } limit
            && away.Client.TryOrder(order.Id, sent.Side, series.Id, sent.Size, limit, TimeInForce.Ioc, sent.Origin))
        {
            entered[away.Client.LastCommandNumber] = order;
        }
        else
        {
            Answer(order, "it could not be sent");
        }
    }

    public void NoteFill(in FillDecoder fill)
    {
        var id = fill.OrderId;
        if (entered.Values.FirstOrDefault(order => order.Id == id) is { } order)
            (order.Filled, order.Cost) = (order.Filled + fill.Size, order.Cost + ((long)fill.Size * fill.Price.Value));
    }

    public void NoteAnswerAway(long command, RejectReason? refusal)
    {
        if (entered.Remove(command, out var order))
            Answer(order, refusal?.Describe() ?? "nothing traded");
    }

    public void NoteAnswerAtHome(long command, RejectReason? refusal)
    {
        if (!answered.Remove(command, out var order) || refusal is not { } reason)
            return;
        if (reason == RejectReason.RateLimited)
            toAnswer.Enqueue(order);
        else if (order.Filled > 0)
            report($"{home.Name}: link {order.Number} had ended, so its fill of {order.Filled}@{order.Price} must be settled by hand");
    }

    /// <summary>After a logon: the exchange never got the commands from this number on.</summary>
    public void NoteLostAway(long firstLost)
    {
        foreach (var command in entered.Keys.Where(command => command >= firstLost).Order().ToList())
            NoteAnswerAway(command, refusal: null);
    }

    public void NoteLostAtHome(long firstLost)
    {
        foreach (var command in answered.Keys.Where(command => command >= firstLost).Order().ToList())
        {
            toAnswer.Enqueue(answered[command]);
            answered.Remove(command);
        }
    }

    public int SendAnswers()
    {
        Span<byte> buffer = stackalloc byte[AnswerLinkageOrderEncoder.EmptyLength];
        var waiting = toAnswer.Count;
        while (toAnswer.TryPeek(out var order)
            && home.Client.TrySend(
                new AnswerLinkageOrderEncoder(buffer) { LinkNumber = order.Number, Size = order.Filled, Price = order.Price }.Encoded))
        {
            answered[home.Client.LastCommandNumber] = toAnswer.Dequeue();
        }

        return waiting - toAnswer.Count;
    }

    private void Answer(Relayed order, string ifUnfilled)
    {
        toAnswer.Enqueue(order);
        var outcome = order.Filled > 0 ? $"filled {order.Filled}@{order.Price}" : ifUnfilled;
        report($"{home.Name}: link {order.Number} to {order.Terms}: {outcome}");
    }

    private sealed record Relayed(long Number, string Terms)
    {
        public OrderId Id { get; } = new(string.Create(CultureInfo.InvariantCulture, $"link-{Number}"));

        public int Filled { get; set; }

        public long Cost { get; set; }

        /// <summary>The average, for a price-time book can fill at several.</summary>
        public Price? Price => Filled > 0 ? new Price((int)((Cost + (Filled / 2)) / Filled)) : null;
    }
}
