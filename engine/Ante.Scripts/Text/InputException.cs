namespace Ante.Scripts.Text;

/// <summary>What the user gave cannot be used. The message is one plain line: where, and why.</summary>
internal sealed class InputException(string message) : Exception(Printable(message))
{
    public InputException(string file, int line, string cause)
        : this($"{file}:{line}: {cause}")
    {
    }

    /// <summary>Users' text stays text: a control character in it must not reach a terminal.</summary>
    public static string Printable(string text) => text.Any(IsControl) ? string.Concat(text.Select(c => IsControl(c) ? '?' : c)) : text;

    /// <summary>Takes one step in reading a user's file, and turns whatever is wrong with the file into one of these.</summary>
    public static TResult Naming<T, TResult>(string file, Func<T, TResult> step, T given)
    {
        try
        {
            return step(given);
        }
        catch (TextException problem)
        {
            throw new InputException(problem.In(file));
        }
        catch (IOException problem)
        {
            throw new InputException(problem.Message);
        }
    }

    private static bool IsControl(char character) => char.IsControl(character) && character != '\t';
}
