namespace Ante.Reports.Comparing.Flows;

/// <summary>Cuts a record into steps. What a member sent counts even if it was refused, since another market may take it.</summary>
internal sealed class FlowReader(Narrator narrator, Action<FlowStep> onStep) : Follower(narrator.Register)
{
    private FlowStep step = new();
    private Timestamp reached;

    public long Commands { get; private set; }

    public override void Handle(ReadOnlySpan<byte> message)
    {
        if (Schema.TypeOf(message).IsCommand())
            Begin(message);
        base.Handle(message);
    }

    public override void OnSent(in QuoteEntry entry) => step.Quotes.Add(entry);

    /// <summary>A listing that only a variant took would give its series other ids.</summary>
    public override void OnRefused(ReadOnlySpan<byte> command)
    {
        if (Schema.TypeOf(command).IsOperatorCommand())
            return;

        Begin(command);
        step.WasRefused = true;
    }

    public override void Settle()
    {
        if (Register.IsPruned)
            throw new InputException("the directory is pruned, and a flow must start with its listings");
        if (step is { Sender: not null, Type: MessageType.StartDay, DayStart: null })
            return;

        // These get no answer, so they are never passed on as commands.
        if (Register.Command == MessageType.MemberDisconnected)
            Begin(new MemberDisconnectedEncoder(new byte[MemberDisconnectedEncoder.EmptyLength]).Encoded);
        else if (Register.Command == MessageType.ExchangeRestarted)
            Begin(new ExchangeRestartedEncoder(new byte[ExchangeRestartedEncoder.EmptyLength]).Encoded);

        if (step.Sender is null)
            step.Time = Register.Now.Time;
        if (step is { Sender: null, Opened: [], DisplayBookChanges: [] } && step.Time == reached)
            return;

        onStep(step);
        (reached, step) = (step.Time, new FlowStep());
    }

    protected override void OnDayStarted(DayStartedDecoder message) => step.DayStart = message.Time;

    protected override void OnStateChanged(StateChangedDecoder message)
    {
        if (message.State == SeriesState.Open)
            step.Opened.Add(Register[message.Series]);
    }

    protected override void OnDisplayBookChanged(DisplayBookChangedDecoder message) =>
        step.DisplayBookChanges.Add((new OrderKey(Register[message.Owner].Name, message.OrderId), message.Size > 0));

    private void Begin(ReadOnlySpan<byte> command)
    {
        (step.Time, step.Sender, step.Command, step.Marked) = (Register.Now.Time, Register.Sender, command.ToArray(), narrator.Marked);
        Commands++;
    }
}
