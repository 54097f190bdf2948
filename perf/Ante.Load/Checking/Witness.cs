namespace Ante.Load.Checking;

/// <summary>A promise of the exchange was broken.</summary>
internal sealed class BrokenPromiseException(string message) : Exception(message);

/// <summary>A member who keeps every command that it sent and every event that it got, to hold the exchange to them afterwards.</summary>
internal sealed class Witness : MessageHandler, IDisposable
{
    private long lastPong;

    public Witness(ClientOptions options) => Client = new AnteClient(options with { NextEventNumber = 1 }, this);

    public AnteClient Client { get; }

    public List<byte[]> Commands { get; } = [];

    public List<byte[]> Events { get; } = [];

    /// <summary>It is shown every message too.</summary>
    public MessageHandler? Onlooker { get; init; }

    public long Answers { get; private set; }

    public int Logons { get; private set; }

    public bool HasAllAnswers => Answers >= Commands.Count;

    /// <summary>Pings for each who has no pong with this token yet. Once all have, each has every event up to then.</summary>
    public static bool HaveAllPonged(IEnumerable<Witness> members, long token)
    {
        var waiting = members.Where(member => member.lastPong != token).ToList();
        waiting.ForEach(member => member.Client.TryPing(token));
        return waiting.Count == 0;
    }

    public void Send(Span<byte> command)
    {
        if (Client.TrySend(command))
            Commands.Add(command.ToArray());
    }

    public int Poll()
    {
        var work = Client.Poll();
        return Client.WhyEnded is { } why ? throw new BrokenPromiseException($"the session of {Client.Member} ended: {why}") : work;
    }

    public override void Handle(ReadOnlySpan<byte> message)
    {
        var type = Schema.TypeOf(message);
        if (type.IsPrivateEvent())
            Events.Add(message.ToArray());

        // The set-up's commands have no numbers.
        Answers += type.IsAnswer() && Schema.AnsweredBy(message) > 0 ? 1 : 0;
        Onlooker?.Handle(message);
        base.Handle(message);
    }

    public void Dispose() => Client.Dispose();

    protected override void OnLoggedOn(LoggedOnDecoder message) => Logons++;

    protected override void OnPong(PongDecoder message) => lastPong = message.Token;
}
