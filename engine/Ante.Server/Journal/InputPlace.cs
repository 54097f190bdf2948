namespace Ante.Server.Journal;

/// <summary>A command's place in the journal: its record's number, and its own place there from 1.</summary>
internal readonly record struct InputPlace(long Record, int Command)
{
    /// <summary>Null unless it is spelled as <see cref="ToString"/> does.</summary>
    public static InputPlace? Parse(string text) =>
        text.Split('.') is [var first, var second] && long.TryParse(first, out var record) && int.TryParse(second, out var command)
            ? new InputPlace(record, command)
            : null;

    public override string ToString() => $"{Record}.{Command}";
}
