namespace Ante.Load.Demo.Tallies;

/// <summary>Something that sets a model apart, and that the views tell of.</summary>
internal abstract record Happening;

/// <summary>Counts one thing from the audit session, where each command's events come in order and its answer follows them.</summary>
internal abstract class Tally : MessageHandler
{
    private readonly Dictionary<MemberId, string> names = [];

    public event Action<Happening>? Happened;

    /// <summary>How many things have begun that the demo must see end.</summary>
    public virtual int Pending => 0;

    public virtual DemoSummary AddTo(DemoSummary summary) => summary;

    public sealed override void Handle(ReadOnlySpan<byte> message)
    {
        base.Handle(message);
        if (Schema.TypeOf(message).IsAnswer())
            OnCommandEnded();
    }

    protected virtual void OnCommandEnded()
    {
    }

    protected override void OnMemberAdmitted(MemberAdmittedDecoder message) => names[message.Member] = message.Name.ToString();

    protected string NameIn(EventHeader header) => names[header.Member];

    protected void Tell(Happening happening) => Happened?.Invoke(happening);
}
