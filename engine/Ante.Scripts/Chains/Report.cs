namespace Ante.Scripts.Chains;

/// <summary>What the user is told about a file: notes on what was not taken as it stood, or the error that stops it.</summary>
internal sealed class Report(string file)
{
    private readonly List<(int Line, string Text)> notes = [];

    public void Note(int line, string text) => notes.Add((line, text));

    public InputException Error(int line, string cause) => new(file, line, cause);

    public InputException Error(string cause) => new($"{file}: {cause}");

    /// <summary>Gives a line's number to whatever cannot be read in it.</summary>
    public T At<T>(int line, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FormatException problem)
        {
            throw Error(line, problem.Message);
        }
    }

    public List<string> Lines(string summary) =>
    [
        .. notes.OrderBy(note => note.Line)
            .Select(note => $"{file}:{note.Line}: {note.Text}")
            .Append($"{file}: {summary}")
            .Select(InputException.Printable),
    ];
}
