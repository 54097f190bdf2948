using Ante.Scripts.Text;

namespace Ante.Load.Measuring;

/// <param name="Change">As a share of the earlier figure; null if that was 0.</param>
/// <param name="RelativeChange">The same for its ratio to its yardstick.</param>
internal sealed record FigureChange(string Name, double Before, double After, double? Change, double? RelativeChange, bool HasRegressed);

/// <summary>
/// Two runs of one workload. A figure has regressed if it is worse by more than the tolerance both by itself and beside its
/// yardstick, so that a slower machine alone is no regression, and neither is a luckier yardstick.
/// </summary>
internal sealed record Comparison(int Regressions, FigureChange[] Figures)
{
    /// <exception cref="InputException">The two did not measure the same thing.</exception>
    public static Comparison Of(SavedRun before, SavedRun after, double tolerance)
    {
        var both = $"{before.Name} and {after.Name}";
        if (before.Workload.GetType() != after.Workload.GetType())
            throw new InputException($"{both} are from different commands");
        foreach (var part in before.Workload.GetType().GetProperties())
        {
            if ((part.GetValue(before.Workload), part.GetValue(after.Workload)) is var (first, second) && !Equals(first, second))
                throw new InputException($"{both} are of different workloads: {part.Name} is {first} and {second}");
        }

        FigureChange[] changes =
            [.. before.Figures.Join(after.Figures, old => old.Name, now => now.Name, (old, now) => Compare(old, now, tolerance))];
        return changes.Length > 1
            ? new Comparison(changes.Count(change => change.HasRegressed), changes)
            : throw new InputException($"{both} have no rate and sync mode in common");
    }

    private static FigureChange Compare(Figure old, Figure now, double tolerance)
    {
        var (change, relative) = (ChangeFrom(old.Value, now.Value), ChangeFrom(old.Value / old.Yardstick, now.Value / now.Yardstick));
        bool IsWorse(double? share) => (old.HigherIsBetter ? -share : share) > tolerance;

        var hasRegressed = old.Yardstick is null ? now.Value > old.Value : IsWorse(change) && IsWorse(relative ?? change);
        return new FigureChange(old.Name, old.Value, now.Value, change, relative, hasRegressed);
    }

    private static double? ChangeFrom(double? before, double? after) =>
        (after / before) - 1 is { } change && double.IsFinite(change) ? Math.Round(change, 4) : null;
}
