using System.Globalization;
using System.Text.RegularExpressions;
using Ante.Scripts.Parsing;

namespace Ante.Scripts.Running;

/// <summary>A command, without its comment, and the words of each of its events.</summary>
internal sealed record Step(int Line, string Command, List<string[]> Events)
{
    public string[] Words { get; } = Command.Split(' ');
}

/// <summary>Reads transcripts back, and compares them.</summary>
internal static partial class Transcript
{
    public static readonly string[] BookKinds =
    [
        "trade", "fill", "abbo", "booked", "display", "held", "elected", "replaced", "cancelled", "revised", "emergency", "claim",
        "allocated", "delivered", "state", "rejected", "pulled", "risk", "kill-switch",
    ];

    // A new kind is compared only if new commands alone cause it, so that a script that passed still does.
    private static readonly string[] Kinds =
    [
        .. BookKinds, "skipped", "take-size", "due", "working", "engaged", "linkage", "assist", "assignment", "presence", "nullification",
        "nullified", "underlying", "calendar", "order", "member", "seat", "post", "parameters", "moving", "part", "moved",
        "late", "asked", "petition",
    ];

    public static List<Step> Parse(string transcript)
    {
        List<Step> steps = [];
        foreach (var (index, line) in transcript.ReplaceLineEndings("\n").Split('\n').Index())
        {
            if (!ScriptParser.IsEvent(line))
            {
                if (Split(line.Split('#')[0]) is [_, ..] command) steps.Add(new Step(index + 1, string.Join(' ', command), []));
            }
            else if (steps.Count > 0 && Split(line.TrimStart()[1..].Split('#')[0]) is [_, ..] words)
            {
                steps[^1].Events.Add(words);
            }
        }
        return steps;
    }

    /// <summary>
    /// Null if the two agree. Within a command the order of events is free, fills and claims may be split, the words after
    /// <c>rejected</c> are free, and only known kinds count, or those of the expected text's <c># compare:</c> line.
    /// </summary>
    public static string? FirstDifference(string expected, string actual)
    {
        var kinds = CompareLine().Match(expected) is { Success: true } narrowed ? Split(narrowed.Groups[1].Value) : Kinds;
        var (wanted, got) = (Parse(expected), Parse(actual));
        for (var i = 0; i < Math.Max(wanted.Count, got.Count); i++)
        {
            var (want, have) = (wanted.ElementAtOrDefault(i), got.ElementAtOrDefault(i));
            if (want?.Command != have?.Command)
            {
                return $"line {(want ?? have)!.Line}: the transcript does not echo the script's commands\n" +
                    $"  expected: {want?.Command ?? "the end"}\n  got:      {have?.Command ?? "the end"}";
            }
            var (wantedEvents, gotEvents) = (Describe(want!, kinds), Describe(have!, kinds));
            if (wantedEvents != gotEvents)
                return $"line {want!.Line}: {want.Command}\n  expected: {wantedEvents}\n  got:      {gotEvents}";
        }
        return null;
    }

    /// <summary>One text for all the ways of reporting the same events.</summary>
    private static string Describe(Step step, string[] kinds)
    {
        var events = step.Events.Where(words => kinds.Contains(words[0])).ToLookup(CanBeSplit);
        var merged =
            from words in events[true]
            let terms = words[^1].Split('@')
            group long.Parse(terms[0], CultureInfo.InvariantCulture) by (Party: string.Join(' ', words[..^1]), Price: terms[1])
            into sizes
            where sizes.Sum() != 0
            select $"{sizes.Key.Party} {sizes.Sum()}@{sizes.Key.Price}";
        var others = events[false].Select(words => words[0] == "rejected" ? "rejected" : string.Join(' ', words));
        return string.Join("; ", merged.Concat(others).Order(StringComparer.Ordinal).DefaultIfEmpty("nothing"));
    }

    private static bool CanBeSplit(string[] words) => words[0] is "fill" or "claim" && SizeAndPrice().IsMatch(words[^1]);

    [GeneratedRegex("^[0-9]{1,12}@[^@]+$")]
    private static partial Regex SizeAndPrice();

    private static string[] Split(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex("^# compare: (.*)$", RegexOptions.Multiline)]
    private static partial Regex CompareLine();
}
