namespace Ante.Scripts.Parsing;

/// <summary>What one line of a script says to do.</summary>
internal abstract record Statement;

/// <summary>Series get their ids only when listed, so a command is encoded when it is sent.</summary>
internal delegate Span<byte> Encode(Span<byte> buffer, Func<string, SeriesId> idOf);

internal sealed record Send(string Sender, Encode Encode) : Statement;

internal sealed record SetDate(DateOnly Date) : Statement;

internal sealed record Wait(TimeSpan Duration) : Statement;

internal sealed record WaitUntil(TimeOnly Time) : Statement;

internal sealed record NextDay : Statement;

/// <summary>A line of a script. It has no statement if it is blank or a comment.</summary>
internal sealed record ScriptLine(int Number, string Text, Statement? Statement);
