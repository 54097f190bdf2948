using Ante.Market;

namespace Ante.Reports.Comparing;

/// <summary>How the variants are run.</summary>
internal sealed record ComparisonOptions
{
    /// <summary>How long the stand-in specialist takes to come to an order in the Display Book.</summary>
    public TimeSpan Handling { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>He handles all of the Display Book, and what the recorded specialist did there is left out.</summary>
    public bool StandsInAlways { get; init; }

    public MarketLimits Limits { get; init; } = new();
}

/// <summary>What one flow gave under each variant.</summary>
/// <param name="Commands">How many the flow has.</param>
internal sealed record Comparison(long Commands, IReadOnlyList<Outcome> Outcomes, IReadOnlyList<string> Notes)
{
    /// <summary>Whoever traded under any variant, by role and then by name.</summary>
    public IReadOnlyList<(string Member, Capacity Capacity)> Parties { get; } =
    [
        .. Outcomes.SelectMany(outcome => outcome.Volumes.Parties).Distinct()
            .OrderBy(party => party.Capacity).ThenBy(party => party.Member, StringComparer.Ordinal),
    ];

    /// <summary>The flow is read once, with every variant's market in step, so memory does not grow with its length.</summary>
    /// <exception cref="InputException">The flow cannot be read, or cannot be listed under some variant.</exception>
    public static Comparison Run(IRecordSource flow, IReadOnlyList<Variant> variants, ComparisonOptions options)
    {
        var (narrator, notes) = (new Narrator(), new Notes());
        var trials = variants.Select(variant => new Trial(variant, narrator.Register, options)).ToList();
        var reader = narrator.Add(new FlowReader(narrator, step => trials.ForEach(trial => trial.Take(step))));
        flow.Tell(narrator, notes);
        narrator.End();
        if (narrator.Register.Series.Count == 0)
            throw new InputException(string.Join(". ", ["the flow lists no series, so there is nothing to compare", .. notes.All]));

        var outcomes = trials.ConvertAll(trial => trial.Finish(notes));
        return new Comparison(reader.Commands, outcomes, notes.All);
    }
}
