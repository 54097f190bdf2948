using System.Text.Json;
using System.Text.Json.Nodes;
using Ante.Load.Capacity;
using Ante.Load.Latency;
using Ante.Scripts.Text;

namespace Ante.Load.Measuring;

/// <summary>One figure of a run, and what the bare machine did in that same run.</summary>
/// <param name="Yardstick">0 if the run has none; null for a count of faults, which may not grow at all.</param>
internal sealed record Figure(string Name, double Value, double? Yardstick, bool HigherIsBetter = false);

/// <summary>What can be compared in a file that <c>latency</c> or <c>capacity</c> wrote.</summary>
internal sealed record SavedRun(string Name, object Workload, Figure[] Figures)
{
    private static readonly TextLimit Limit = TextLimit.OfLength("a saved run", 4 << 20);

    private static readonly JsonDocumentOptions AsEdited = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private static readonly JsonSerializerOptions Strict = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <exception cref="InputException">It is not such a file.</exception>
    public static SavedRun Read(string path)
    {
        var source = TextSource.FromPath(path).Within(Limit);
        var text = source.Whole().Text;
        if (string.IsNullOrWhiteSpace(text))
            throw new InputException($"{source.Name}: the file is empty");

        try
        {
            var run = JsonNode.Parse(text, documentOptions: AsEdited) as JsonObject ?? [];
            var saved = run.ContainsKey("wireQuotesPerSecond") ? Of(source.Name, run.Deserialize<CapacityReport>(Strict)!)
                : run.ContainsKey("floorP50Us") ? Of(source.Name, run.Deserialize<LatencyReport>(Strict)!)
                : throw new JsonException("it has neither's figures");
            return Array.Find(saved.Figures, figure => !IsSound(figure.Value) || !IsSound(figure.Yardstick ?? 0)) is { } unsound
                ? throw new JsonException($"{unsound.Name} is no measurement")
                : saved;
        }
        catch (Exception problem) when (problem is JsonException or ArgumentException or InvalidOperationException)
        {
            throw new InputException(
                $"{source.Name}: this is not what latency or capacity writes with --save or --json: {problem.Message}");
        }
    }

    private static bool IsSound(double figure) => figure is >= 0 and < 1e18;

    private static SavedRun Of(string name, CapacityReport run) => new(
        name,
        run.Workload,
        [
            new("quotes/s", run.QuotesPerSecond, run.WireQuotesPerSecond, HigherIsBetter: true),
            new("lost", run.Lost, null),
            .. run.Soak is { } soak ? [new Figure("soaks failed", soak.Fault is null ? 0 : 1, null)] : Array.Empty<Figure>(),
        ]);

    /// <summary>The first step's figures stand at the top of a report too, and are read from there.</summary>
    private static SavedRun Of(string name, LatencyReport run)
    {
        if (run.Steps is not [{ } first, .. var rest] || rest.Contains(null))
            throw new JsonException("its steps are missing");

        var headline = first with
        {
            Exchange = first.Exchange with { P50Us = run.P50Us, P99Us = run.P99Us },
            Floor = first.Floor with { P50Us = run.FloorP50Us, P99Us = run.FloorP99Us },
        };
        var figures = rest.Prepend(headline).SelectMany(step => new Figure[]
        {
            new($"p50 µs, {step.Name}", step.Exchange.P50Us, step.FloorFault is null ? step.LeastP50Us : 0),
            new($"p99 µs, {step.Name}", step.Exchange.P99Us, step.FloorFault is null ? step.LeastP99Us : 0),
        });
        return new SavedRun(name, run.Workload with { Server = "" }, [.. figures, new("lost", run.Lost, null)]);
    }
}
