namespace Ante.Link;

/// <summary>
/// Takes a buyer's request about a no-bid purchase to the exchange that filled it, where the bridge is the buyer, and brings the ruling
/// back. A request that is refused there is answered as a ruling that the trade stands.
/// </summary>
internal sealed class NullificationRelay(LinkEnd home, LinkEnd away, Action<string> report)
{
    // By the other exchange's number for the trade.
    private readonly Dictionary<long, Request> asked = [];

    private readonly Outbox<Request> requests =
        new(away, (request, buffer) => new RequestNullificationEncoder(buffer) { TradeNumber = request.NumberAway }.Encoded);

    private readonly Outbox<Ruling> rulings = new(home, (ruling, buffer) => new RuleOnNullificationEncoder(buffer)
    {
        TradeNumber = ruling.Request.Number,
        Buyer = ruling.Request.Buyer,
        Nullifies = (byte)(ruling.Nullifies ? 1 : 0),
    }.Encoded);

    public void Forward(in NullificationAskedDecoder request) =>
        requests.Add(asked[request.NoBidTrade] = new Request(request.TradeNumber, request.NoBidTrade, request.Buyer));

    public void NoteRuling(in NullificationChangedDecoder ruling)
    {
        var nullifies = ruling.Status == NullificationStatus.Nullified;
        Answer(ruling.TradeNumber, nullifies, $"{(nullifies ? "nullified" : "stands")}, by {ruling.Official}");
    }

    public void NoteAnswerAway(long command, RejectReason? refusal)
    {
        if (requests.NoteAnswer(command, refusal) is { } request && refusal is { } reason and not RejectReason.NoChange)
            Answer(request.NumberAway, nullifies: false, $"stands, as {reason.Describe()}");
    }

    public void NoteAnswerAtHome(long command, RejectReason? refusal)
    {
        if (rulings.NoteAnswer(command, refusal) is { } ruling)
            report($"{home.Name}: trade {ruling.Request.Number} had been ruled on here, so any difference must be settled by hand");
    }

    public void NoteLostAway(long firstLost) => requests.NoteLost(firstLost);

    public void NoteLostAtHome(long firstLost) => rulings.NoteLost(firstLost);

    public int SendRequests() => requests.Send();

    public int SendRulings() => rulings.Send();

    private void Answer(long numberAway, bool nullifies, string outcome)
    {
        if (!asked.Remove(numberAway, out var request))
            return;

        rulings.Add(new Ruling(request, nullifies));
        report($"{home.Name}: trade {request.Number}, which is {numberAway} there: {outcome}");
    }

    private sealed record Request(long Number, long NumberAway, MemberName Buyer);

    private sealed record Ruling(Request Request, bool Nullifies);
}
