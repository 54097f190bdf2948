namespace Ante.Reports.Comparing.Flows;

/// <summary>An order, in any of the markets that a flow runs in.</summary>
internal readonly record struct OrderKey(string Owner, OrderId Id);

/// <summary>One command of a flow, or only the passing of time, with what the stand-ins need of the recorded answer.</summary>
internal sealed class FlowStep
{
    public Timestamp Time { get; set; }

    /// <summary>Null if only time passes.</summary>
    public KnownMember? Sender { get; set; }

    public byte[] Command { get; set; } = [];

    /// <summary>The same with its model's marks, if it was sent with any.</summary>
    public byte[]? Marked { get; set; }

    public MessageType Type => Schema.TypeOf(Command);

    public bool WasRefused { get; set; }

    /// <summary>A new day ends the last one at <see cref="Time"/>, and starts at this.</summary>
    public Timestamp? DayStart { get; set; }

    public List<QuoteEntry> Quotes { get; } = [];

    public List<KnownSeries> Opened { get; } = [];

    public List<(OrderKey Order, bool IsThere)> DisplayBookChanges { get; } = [];
}
