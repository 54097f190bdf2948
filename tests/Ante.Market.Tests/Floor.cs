using Ante.Scripts.Text;

namespace Ante.Market.Tests;

/// <summary>Runs scripts on the real engine.</summary>
internal static class Floor
{
    public static readonly MarketLimits Small = new() { Orders = 4000, ReservedOrders = 2, Claims = 4000 };

    public static string Run(string script, MarketLimits? limits = null)
    {
        var transcript = new StringWriter { NewLine = "\n" };
        ScriptRunner.Transcribe(TextSource.FromText("script", script), transcript, limits ?? Small);
        return transcript.ToString();
    }

    public static void Expect(string script) => Assert.That(Transcript.FirstDifference(script, Run(script)), Is.Null);

    /// <summary>Expects exactly these lines, words and order included, after a series A has opened at 50@2.00 50@2.20.</summary>
    public static void ExpectWhenOpen(string script, string settings = "", MarketLimits? limits = null)
    {
        var opened = Run($"""
            class XYZ {settings}
            series XYZ300118C00050000 as A
            specialist SPEC XYZ
            trader T1 XYZ
            trader T2 XYZ
            firm F1
            firm F2
            SPEC quote A 50@2.00 50@2.20
            SPEC open A

            """);
        Assert.That(Run(opened + script, limits)[opened.Length..], Is.EqualTo(script + "\n"));
    }
}
