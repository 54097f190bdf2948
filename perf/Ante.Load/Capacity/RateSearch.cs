namespace Ante.Load.Capacity;

/// <summary>Finds the highest rate that holds, given the rate at which the venue is saturated.</summary>
internal static class RateSearch
{
    /// <summary>How many trials a search takes when nothing surprises it, with its second tries.</summary>
    public const int UsualTrials = 9;

    private const int MostHalvings = 8;
    private const int MostTrials = 3 * UsualTrials;
    private const double Precision = 0.04;

    /// <summary>A rate fails only if it misses twice, since one stall of a shared machine says little about the venue.</summary>
    public static Trial WithSecondTry(Func<Trial> run) => run() is var first && (first.Holds || first.Lost > 0) ? first : run();

    /// <summary>A low rate comes first, for the curve, and then it bisects.</summary>
    /// <returns>Every trial, in order.</returns>
    public static List<Trial> Run(long ceiling, Func<long, Trial> run)
    {
        List<Trial> trials = [];
        var bound = Math.Max(4, ceiling + (ceiling / 8));
        var (held, failed) = (0L, bound);

        Trial Noted(long rate)
        {
            trials.Add(run(rate));
            return trials[^1];
        }

        bool Holds(long rate) => !trials.Exists(trial => trial.Lost > 0) && WithSecondTry(() => Noted(rate)).Holds;

        void Try(long rate) => (held, failed) = Holds(rate) ? (rate, failed) : (held, rate);

        Try(failed / 4);
        for (var halvings = 0; held == 0 && halvings < MostHalvings && failed > 1; halvings++)
            Try(failed / 2);
        while (held > 0 && failed - held > Math.Max(1, Precision * failed))
        {
            Try((held + failed) / 2);

            // The bound was only a guess, and nothing has failed yet.
            if (failed == bound && failed - held <= Precision * failed && trials.Count < MostTrials)
                failed = bound += bound / 8;
        }

        return trials;
    }
}
