namespace Ante.Client;

/// <summary>What a partition said to some commands.</summary>
internal sealed class Reply
{
    public List<byte[]> Parts { get; } = [];

    /// <summary>Null unless it told of a class.</summary>
    public MoveStage? Stage { get; set; }

    public int SeriesCount { get; set; }

    public List<(byte[] Command, RejectReason Reason)> Refusals { get; } = [];
}

/// <summary>The operator's session with one partition, for work that waits for its answers.</summary>
internal sealed class OperatorDesk : MessageHandler
{
    private readonly Action<OperatorDesk> idle;
    private readonly Queue<(long Number, byte[] Command)> unanswered = [];
    private Reply reply = new();
    private Reply told = new();

    /// <param name="idle">Keeps all of the venue's sessions alive for a moment.</param>
    public OperatorDesk(string name, ClientOptions options, Action<OperatorDesk> idle) =>
        (Name, this.idle, Client) = (name, idle, new AnteClient(options, this));

    public string Name { get; }

    public AnteClient Client { get; }

    public Reply Ask(ReadOnlySpan<byte> command) => Ask([command.ToArray()]);

    public Reply Ask(IEnumerable<byte[]> commands)
    {
        var asked = reply = new Reply();
        Span<byte> numbered = stackalloc byte[Schema.MaxMessageLength];
        foreach (var command in commands)
        {
            command.CopyTo(numbered);
            while (!Client.TrySend(numbered[..command.Length]))
                idle(this);
            unanswered.Enqueue((Client.LastCommandNumber, command));
        }

        while (unanswered.Count > 0)
            idle(this);
        reply = new Reply();
        return asked;
    }

    /// <summary>A command's events come together just before its answer, and that may be to the operator at a console.</summary>
    public override void Handle(ReadOnlySpan<byte> message)
    {
        if (!Schema.TypeOf(message).IsAnswer())
        {
            base.Handle(message);
            return;
        }

        if (unanswered.TryPeek(out var sent) && sent.Number == Schema.AnsweredBy(message))
        {
            unanswered.Dequeue();
            reply.Parts.AddRange(told.Parts);
            (reply.Stage, reply.SeriesCount) = (told.Stage, told.SeriesCount);
            if (RejectedDecoder.TryWrap(message, out var rejected))
                reply.Refusals.Add((sent.Command, rejected.Reason));
        }

        told = new Reply();
    }

    protected override void OnSetUpPart(SetUpPartDecoder message) => told.Parts.Add(message.Command.ToArray());

    protected override void OnClassMoving(ClassMovingDecoder message) =>
        (told.Stage, told.SeriesCount) = (message.Stage, message.SeriesCount);

    protected override void OnMessageRefused(MessageRefusedDecoder message) =>
        throw new ConnectionException($"{Name} refused a message, as an older version would: {message.Reason.Describe()}");
}
