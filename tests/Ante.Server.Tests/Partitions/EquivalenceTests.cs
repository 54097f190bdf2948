using System.Text.RegularExpressions;
using Ante.Reports;
using Ante.Reports.Reading;
using Ante.Reports.Writing;
using Ante.Scripts.Text;

namespace Ante.Server.Tests.Partitions;

[Parallelizable(ParallelScope.All)]
public partial class EquivalenceTests
{
    private const string NextDay = "next-day\nSPEC mass-quote A 50@2.00 50@2.20 B 50@1.00 50@1.20\nSPEC open A\nSPEC open B";

    /// <summary>Left out: what connect cannot send or show, and what each partition has for itself, which the manual lists.</summary>
    private static IEnumerable<string> VenueCases => Cases.All.Where(name => !name.Contains("random") && !name.StartsWith("moves/")
        && !Transcript.Parse(Cases.Read(name)).Exists(step => step.Words
            is ["restart"] or [_, "disconnect"] or ["rate-limit", ..] or ["quote-budget", "venue" or "member", ..] or [_, "post"]));

    /// <summary>The first class is on the second partition, so that every id and number in its messages must be translated.</summary>
    [Test]
    public void A_case_gives_the_same_events_on_two_partitions([ValueSource(nameof(VenueCases))] string name)
    {
        var script = Cases.Read(name);
        var first = Transcript.Parse(script).First(step => step.Words[0] == "class").Words[1];
        using var venue = new TestVenue(setUp: "", west: [first]);

        var numbered = SerialInCommand().Replace(script, found => $"{long.Parse(found.Value, provider: null) + Numbering.Range}");
        var transcript = WestsSerial().Replace(venue.Run(numbered), "");

        Assert.That(Transcript.FirstDifference(OnOneServer(script), WithoutEchoes(transcript)), Is.Null);
    }

    [TestCase(1, 0)]
    [TestCase(2, 0.1)]
    public void Two_busy_classes_each_get_the_events_that_one_server_gives_them(int seed, double faults)
    {
        var script = $"{TestVenue.TwoClasses}\ntrader T1 XYZ\n{string.Join('\n', RandomLines(new Random(seed)).Take(600))}";
        using var venue = new TestVenue(setUp: "", faults: faults);

        var (expected, actual) = (OnOneServer(script), WithoutEchoes(venue.Run(script)));

        Assert.That(Transcript.FirstDifference(expected, actual), Is.Null);
        foreach (var series in new[] { "A", "B" })
        {
            List<string> InOrder(string transcript) =>
                [.. transcript.Split('\n').Where(line => line.Split(' ') is [">", _, var of, ..] && of == series)];
            Assert.That(InOrder(actual), Is.EqualTo(InOrder(expected)));
            Assert.That(InOrder(actual).Count(line => line.StartsWith("> trade", StringComparison.Ordinal)), Is.GreaterThan(10));
        }
    }

    /// <summary>Totals that reach across classes, as a member's traffic and his share in assigned classes do, must agree too.</summary>
    [Test]
    public void Each_report_of_two_partitions_has_the_rows_of_one_servers()
    {
        var lines = RandomLines(new Random(3)).Take(400).Select((line, place) => place == 200 ? NextDay : line);
        var script = $"{TestVenue.TwoClasses}\ntrader T1 XYZ\n{string.Join('\n', lines)}";
        using var venue = new TestVenue(script);
        venue.Pass(1);

        foreach (var kind in ReportKind.All)
        {
            var expected = RowsOf(kind, new ScriptSource(TextSource.FromText("script", script), TestExchange.Small));
            Assert.That(RowsOf(kind, new VenueSource(venue.Disks)), Is.EquivalentTo(expected), kind.Name);
            Assert.That(expected, Has.Count.GreaterThan(kind.Name is "trades" or "traffic" or "obligations" or "display" ? 2 : -1));
        }
    }

    /// <summary>Without the numbers of trades and windows, which each partition counts for itself.</summary>
    private static List<string> RowsOf(ReportKind kind, IRecordSource source)
    {
        using var output = new MemoryStream();
        kind.Run(source, new ReportFilter(), ReportFormat.Csv, output);
        var rows = System.Text.Encoding.UTF8.GetString(output.ToArray()).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Func<string, int, bool> counts = (_, column) => kind.ColumnNames[column] is not ("trade" or "window");
        return [.. rows.Select(row => string.Join(',', row.Split(',').Where(counts)))];
    }

    private static IEnumerable<string> RandomLines(Random random)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        string Price(string series, int ticks) => $"{(series == "A" ? 2.00m : 1.00m) + (0.05m * (ticks + random.Next(3))):0.00}";
        string Quote(string series) => $"{series} {Any(10, 30)}@{Price(series, -1)} {Any(10, 30)}@{Price(series, 3)}";
        while (true)
        {
            var (series, firm, id) = (Any("A", "B"), Any("F1", "F2"), $"o{random.Next(12)}");
            yield return random.Next(40) switch
            {
                < 16 => $"{firm} {Any("buy", "sell")} {id} {series} {Any(3, 20, 150)}@{Any(Price(series, 1), Price(series, 0), "market")}",
                < 21 => $"{firm} cancel {id}",
                < 24 => $"{firm} replace {id} {Any(2, 9)}@{Price(series, 1)}",
                < 28 => $"{Any("SPEC", "T1")} mass-quote {Quote("B")} {Quote("A")} {Any("A", "B", "C")} 1@1.00 - {Quote(series)}",
                < 31 => $"{Any("SPEC", "T1")} quote {Quote(series)}",
                < 35 => $"SPEC {Any("execute", "book")} {firm}/{id}",
                < 37 => $"wait {Any(1, 6, 31)}s",
                < 38 => $"{firm} mass-cancel {Any("", "XYZ", "ABC")}",
                < 39 => $"T1 purge {Any("", "ABC")}",
                _ => $"kill-switch {firm} {Any("on", "off", "off", "off")}",
            };
        }
    }

    private static string OnOneServer(string script)
    {
        var transcript = new StringWriter { NewLine = "\n" };
        ScriptRunner.Transcribe(TextSource.FromText("script", script), transcript, TestExchange.Small);
        return transcript.ToString();
    }

    /// <summary>Each partition tells a member of his kill switch.</summary>
    private static string WithoutEchoes(string transcript) => string.Join('\n', Transcript.Parse(transcript).SelectMany(step =>
    {
        var events = step.Events.Select(words => $"> {string.Join(' ', words)}")
            .ToLookup(line => line.StartsWith("> kill-switch", StringComparison.Ordinal));
        return events[true].Distinct().Concat(events[false]).Prepend(step.Command);
    }));

    [GeneratedRegex(@"(?<=^\w+ (nullify|rule|fill|refuse) )\d+", RegexOptions.Multiline)]
    private static partial Regex SerialInCommand();

    [GeneratedRegex(@"\b10{6}0*(?=\d)")]
    private static partial Regex WestsSerial();
}
