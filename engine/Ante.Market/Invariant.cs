using System.Diagnostics.CodeAnalysis;

namespace Ante.Market;

/// <summary>Checks that stay on in production. A failure is our fault and never a member's, so it stops the engine.</summary>
internal static class Invariant
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Require([DoesNotReturnIf(false)] bool holds, string promise)
    {
        if (!holds)
            Fail(promise);
    }

    [DoesNotReturn]
    private static void Fail(string promise) => throw new InvalidOperationException($"Broken invariant: {promise}.");
}
