using System.Text.Json;
using Ante.Reports.Comparing;

namespace Ante.Reports.Tests.Comparing;

/// <summary>Runs comparisons on scripts.</summary>
internal static class Compared
{
    /// <summary>One open series, in which the specialist quotes 50 at 2.00 and at 2.20.</summary>
    public const string Floor = """
        class XYZ
        series XYZ300118C00050000 as A
        specialist SPEC XYZ
        trader T1 XYZ
        trader T2 XYZ
        firm F1
        SPEC quote A 50@2.00 50@2.20
        SPEC open A

        """;

    public static ComparisonOptions Options { get; } = new() { Limits = Reported.Limits };

    public static Comparison Run(string script, string[] variants, ComparisonOptions options = null) => Comparison.Run(
        new ScriptSource(TextSource.FromText("test", script), Reported.Limits), [.. variants.Select(Variant.Parse)], options ?? Options);

    /// <summary>Some columns of a variant's row, with spaces between and <c>-</c> for an empty cell.</summary>
    public static string Row(string variant, string columns, string script, ComparisonOptions options = null)
    {
        var output = new MemoryStream();
        ComparisonRows.WriteVariants(Run(script, [variant], options), ReportFormat.Json, output);
        var row = JsonElement.Parse(output.ToArray()).GetProperty("rows")[0];
        return string.Join(' ', columns.Split(' ').Select(column => row.GetProperty(column).GetRawText().Replace("null", "-")));
    }

    /// <summary>Each member's contracts, by name.</summary>
    public static string Members(string variant, string script) => Members(Run(script, [variant]).Outcomes[0]);

    public static string Members(Outcome outcome) =>
        Members(outcome.Volumes.Parties.Select(party => (party.Member, outcome.Volumes[party])));

    public static string Members(IEnumerable<(string Member, long Size)> sides) => string.Join(
        ' ', sides.GroupBy(side => side.Member).Select(his => $"{his.Key}={his.Sum(side => side.Size)}").Order(StringComparer.Ordinal));
}
