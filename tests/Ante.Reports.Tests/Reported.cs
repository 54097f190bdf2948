using System.Text;
using System.Text.Json;
using Ante.Market;

namespace Ante.Reports.Tests;

/// <summary>Runs reports on scripts.</summary>
internal static class Reported
{
    /// <summary>The sample market, with a member of each other kind.</summary>
    public static readonly string Opened =
        File.ReadAllText(Repo.PathOf("samples/setup.ante")) + "trader T3 XYZ\nfirm F2\nbroker B1\nofficial FO\nexchange CBOE\n";

    public static MarketLimits Limits { get; } = new() { Orders = 10_000, Claims = 10_000 };

    public static string Text(string kind, string script, ReportFormat format, ReportFilter filter = null)
    {
        var output = new MemoryStream();
        ReportKind.Find(kind).Run(new ScriptSource(TextSource.FromText("test", script), Limits), filter ?? new(), format, output);
        return Encoding.UTF8.GetString(output.ToArray());
    }

    public static JsonElement Json(string kind, string script, ReportFilter filter = null) =>
        JsonElement.Parse(Text(kind, script, ReportFormat.Json, filter));

    /// <summary>Some columns of each row, with spaces between, <c>-</c> for an empty cell, and no date in a time.</summary>
    public static string[] Rows(string kind, string columns, string script, ReportFilter filter = null) =>
    [
        .. from row in Json(kind, script, filter).GetProperty("rows").EnumerateArray()
           select string.Join(' ', columns.Split(' ').Select(column => Words(row.GetProperty(column)))),
    ];

    public static void Expect(string kind, string columns, string script, params string[] rows) =>
        Assert.That(Rows(kind, columns, script), Is.EqualTo(rows));

    private static string Words(JsonElement cell) => cell.ValueKind switch
    {
        JsonValueKind.Null => "-",
        JsonValueKind.True => "yes",
        JsonValueKind.False => "no",
        _ => cell.ToString() is var text && text is [_, _, _, _, '-', _, _, '-', _, _, 'T', ..] ? text[11..] : text,
    };
}
