using System.Globalization;

namespace Ante.Link;

/// <summary>Enters each order that one exchange sends as an ioc order at the other, and answers with what came of it.</summary>
internal sealed class OrderRelay(LinkEnd home, LinkEnd away, Action<string> report)
{
    // By the number of the command that each waits on at the other exchange.
    private readonly Dictionary<long, Relayed> entered = [];
    private readonly Outbox<Relayed> answers = new(home, (order, buffer) => order.EncodeAnswer(buffer));

    /// <summary>One with less than half of its time left is refused, since it might have traded at home before it fills.</summary>
    public void Forward(in LinkageOrderDecoder sent)
    {
        var order = new Relayed(sent.LinkNumber, $"{sent.Side.ToString().ToLowerInvariant()} {sent.Size}@{sent.Price}");
        var isInTime = home.IsUp && sent.ExpiresAt - home.Now > (sent.ExpiresAt - sent.Header.Time) / 2;
        if (isInTime && away.IsUp && home.Client.Market.Known(sent.Series) is { } here
            && away.Client.Market.Find(here.Symbol) is { } series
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

    public void NoteNoBidPurchase(in NullificationChangedDecoder purchase)
    {
        var id = purchase.OrderId;
        entered.Values.FirstOrDefault(order => order.Id == id)?.NoBidTrade = purchase.TradeNumber;
    }

    public void NoteAnswerAway(long command, RejectReason? refusal)
    {
        if (entered.Remove(command, out var order))
            Answer(order, refusal?.Describe() ?? "nothing traded");
    }

    public void NoteAnswerAtHome(long command, RejectReason? refusal)
    {
        if (answers.NoteAnswer(command, refusal) is not { Filled: > 0 } order)
            return;
        if (order.IsLate)
        {
            report($"{home.Name}: link {order.Number} is forgotten, so its fill of {order.Filled}@{order.Price} must be settled by hand");
            return;
        }

        order.IsLate = true;
        Answer(order, ifUnfilled: "");
    }

    /// <summary>After a logon: the exchange never got the commands from this number on.</summary>
    public void NoteLostAway(long firstLost)
    {
        foreach (var command in entered.Keys.Where(command => command >= firstLost).Order().ToList())
            NoteAnswerAway(command, refusal: null);
    }

    public void NoteLostAtHome(long firstLost) => answers.NoteLost(firstLost);

    public int SendAnswers() => answers.Send();

    private void Answer(Relayed order, string ifUnfilled)
    {
        answers.Add(order);
        var outcome = order.Filled > 0 ? $"filled {order.Filled}@{order.Price}{(order.IsLate ? ", late" : "")}" : ifUnfilled;
        report($"{home.Name}: link {order.Number} to {order.Terms}: {outcome}");
    }

    private sealed record Relayed(long Number, string Terms)
    {
        public OrderId Id { get; } = new(string.Create(CultureInfo.InvariantCulture, $"link-{Number}"));

        public int Filled { get; set; }

        public long Cost { get; set; }

        /// <summary>The average, for a price-time book can fill at several.</summary>
        public Price? Price => Filled > 0 ? new Price((int)((Cost + (Filled / 2)) / Filled)) : null;

        public long? NoBidTrade { get; set; }

        /// <summary>Its first answer was refused, as the link had timed out.</summary>
        public bool IsLate { get; set; }

        public Span<byte> EncodeAnswer(Span<byte> buffer) => Price is { } price && (IsLate || NoBidTrade is not null)
            ? new ReportLinkageFillEncoder(buffer)
            {
                LinkNumber = Number,
                NoBidTrade = NoBidTrade,
                Price = price,
                Size = Filled,
                Late = (byte)(IsLate ? 1 : 0),
            }.Encoded
            : new AnswerLinkageOrderEncoder(buffer) { LinkNumber = Number, Size = Filled, Price = Price }.Encoded;
    }
}
