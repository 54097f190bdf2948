namespace Ante.Market.Tests.Naive;

/// <summary>Every rule makes its checks before its first change, so only a limit on traffic both pulls and rejects.</summary>
internal sealed class RejectedException(string why) : Exception(why);

internal static class Reject
{
    public static void If(bool condition, string why)
    {
        if (condition) throw new RejectedException(why);
    }

    public static void Unless(bool condition, string why) => If(!condition, why);
}
