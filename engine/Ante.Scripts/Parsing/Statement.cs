namespace Ante.Scripts.Parsing;

/// <summary>What one line of a script says to do.</summary>
internal abstract record Statement;

/// <summary>Series get their ids only when listed, so a command is encoded when it is sent.</summary>
internal delegate Span<byte> Encode(Span<byte> buffer, Func<string, SeriesId> idOf);

/// <param name="WithNoSuchSender">The operator's command that the line is, unless a member has its first word for a name.</param>
internal sealed record Send(string Sender, Encode Encode, Send? WithNoSuchSender = null) : Statement;

/// <param name="From">Where the clock starts, if not at that day's opening.</param>
internal sealed record SetDate(DateOnly Date, DateTime? From) : Statement;

internal sealed record Wait(TimeSpan Duration) : Statement;

/// <param name="Date">Null for the trading day.</param>
internal sealed record WaitUntil(DateOnly? Date, TimeOnly Time) : Statement;

internal sealed record NextDay : Statement;

/// <summary>Starts a trading day without moving the clock.</summary>
internal sealed record StartDay(DateOnly Date) : Statement;

/// <summary>A line of a script. It has no statement if it is blank or a comment.</summary>
internal sealed record ScriptLine(int Number, string Text, Statement? Statement);
