namespace Ante.Fix.Orders;

internal enum RequestKind
{
    New = 0,
    Cancel = 1,
    Replace = 2,
}

/// <summary>What a request's last command was for.</summary>
internal enum Step
{
    None = 0,
    Enter = 1,
    Cancel = 2,
    Shrink = 3,

    /// <summary>Asks whether the exchange would take a replace's terms.</summary>
    Check = 4,

    /// <summary>Cancels the order for a replace, which the firm is not told.</summary>
    Withdraw = 5,
}

/// <summary>A firm's order, cancel or replace, until it has had its answer. It takes one command or several.</summary>
internal sealed class Request
{
    public long Id { get; init; }

    public long OrderKey { get; init; }

    public RequestKind Kind { get; init; }

    public string ClOrdId { get; init; } = "";

    /// <summary>Null for a cancel.</summary>
    public Terms? Terms { get; set; }

    public DateTimeOffset StaleAt { get; init; }

    public Step Step { get; set; }

    /// <summary>Of the command that is on its way, if one is.</summary>
    public long? CommandNumber { get; set; }

    /// <summary>Of the order that was last entered for it.</summary>
    public int Size { get; set; }

    public bool IsChecked { get; set; }

    /// <summary>The exchange has taken its cancel, and will act when the order is back from another exchange.</summary>
    public bool AwaitsReturn { get; set; }
}
