namespace Ante.Client;

/// <summary>The session with one partition. When that ends it begins another, since the rest of the venue has gone on meanwhile.</summary>
internal sealed class PartitionLink : IDisposable
{
    private static readonly TimeSpan BetweenSessions = TimeSpan.FromSeconds(1);

    private readonly ClientOptions options;
    private readonly MessageCallback deliver;

    // A command for several partitions cannot be taken back from one when the next has no room, so each can hold one more.
    private readonly byte[] held = new byte[Schema.MaxMessageLength];
    private int heldLength;
    private bool hasLoggedOn;
    private long? lostAt;
    private long? endedAt;
    private string? whyEnded;

    public PartitionLink(string name, Numbering numbering, ClientOptions options, Action<PartitionLink, ReadOnlySpan<byte>> onMessage)
    {
        (Name, Numbering, this.options) = (name, numbering, options);
        deliver = message =>
        {
            IsNew = !hasLoggedOn;
            (hasLoggedOn, IsStarting) = (true, IsStarting && !Session!.IsReady);
            onMessage(this, message);
        };
        Session = new ServerSession(options, deliver);
    }

    public string Name { get; }

    public Numbering Numbering { get; }

    public int Place => Numbering.Place;

    public ServerSession Session { get; private set; }

    /// <summary>Its first logon has neither come through, with any snapshot, nor failed.</summary>
    public bool IsStarting { get; private set; } = true;

    /// <summary>The message being delivered is the first of its session.</summary>
    public bool IsNew { get; private set; }

    public bool IsConnected => Session.IsConnected;

    /// <summary>It is connected, or may soon be again, with nothing lost.</summary>
    public bool IsAlive => Session.WhyEnded is null && (hasLoggedOn || IsStarting);

    /// <summary>It has been away for longer than a cluster takes to choose a leader, so nothing more should wait for it.</summary>
    public bool IsOverdue => !IsAlive || (lostAt is { } since && options.Time.GetElapsedTime(since) >= options.LogonTimeout);

    /// <summary>A command must wait until it has been polled.</summary>
    public bool IsBusy => IsConnected ? heldLength > 0 : IsStarting && IsAlive;

    public string? WhyDown => IsConnected ? null : Session.WhyEnded ?? whyEnded ?? (IsStarting ? "logging on" : "the connection was lost");

    /// <summary>A session alongside sends nothing twice, so what it had sent may never be answered.</summary>
    public bool WillAnswer => IsConnected || (IsAlive && (options.Session & SessionOptions.Alongside) == 0);

    public bool Takes(bool isPerishable) => heldLength == 0 && (IsConnected || (hasLoggedOn && WillAnswer && !isPerishable && !IsOverdue));

    /// <returns>The number that the partition will know it by.</returns>
    public long Send(Span<byte> command)
    {
        if (Session.TrySend(command))
            return Session.LastCommandNumber;

        command.CopyTo(held);
        heldLength = command.Length;
        return Session.LastCommandNumber + 1;
    }

    public int Poll()
    {
        if (endedAt is { } ended)
        {
            if (options.ReconnectTimeout > TimeSpan.Zero && options.Time.GetElapsedTime(ended) >= BetweenSessions)
                (Session, endedAt) = (new ServerSession(options with { NextEventNumber = Session.NextEventNumber }, deliver), null);
            return 0;
        }

        if (heldLength > 0 && Session.WhyEnded is null && Session.TrySend(held.AsSpan(0, heldLength)))
            heldLength = 0;
        var work = Session.Poll();
        if (IsConnected)
            (lostAt, whyEnded) = (null, null);
        else
            NoteLoss();
        return work;
    }

    public void Dispose() => Session.Dispose();

    private void NoteLoss()
    {
        if (hasLoggedOn)
            (lostAt, IsStarting, heldLength) = (lostAt ?? options.Time.GetTimestamp(), false, WillAnswer ? heldLength : 0);
        if (Session.WhyEnded is not { } why)
            return;

        (whyEnded, endedAt, hasLoggedOn, IsStarting) = (why, options.Time.GetTimestamp(), false, false);
        Session.Dispose();
    }
}
