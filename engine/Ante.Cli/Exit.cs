namespace Ante.Cli;

/// <summary>The exit statuses that others script against.</summary>
internal static class Exit
{
    public const int Fine = 0;
    public const int CheckFailed = 1;
    public const int Refused = 2;

    public static int BadInput(string cause)
    {
        try
        {
            Warn(cause);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // Standard error is full or closed too, and the status must do alone.
        }

        return Refused;
    }

    public static void Warn(string words) => Console.Error.WriteLine($"ante: {InputException.Printable(words)}");
}
