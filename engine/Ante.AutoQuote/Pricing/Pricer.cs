namespace Ante.AutoQuote.Pricing;

/// <summary>
/// Values an option by finite differences, from expiry back to now, one stage between each two dividends. It keeps its rows from one
/// option to the next, so use it from one thread at a time.
/// </summary>
internal sealed class Pricer
{
    private const int SamplesPerNode = 8;

    // Over this part of the time to the next dividend or expiry, a value's decay is as good as straight.
    private const int LivesPerStage = 64;
    private const double ShortestLife = 1 / OptionTerms.SecondsPerYear;

    private double[] values = [];
    private double[] spare = [];
    private double[] floors = [];
    private double[] kept = [];

    public void Solve(in OptionTerms option, ValueGrid grid)
    {
        if (option.Years <= 0)
        {
            grid.KeepExpired(option);
            return;
        }

        var drops = option.Drops.Span;
        var (until, dividends, stage) = (option.Years, 0.0, default(Stage));
        for (var next = drops.Length; next >= 0; next--)
        {
            var (from, after) = (next > 0 ? drops[next - 1].Years : 0, stage.Mesh);
            var drop = next < drops.Length ? drops[next].Amount : 0;
            dividends += drop;
            stage = Stage.Plan(option, from, until, dividends);
            Begin(option, stage.Mesh, after, drop);

            var lastSteps = next > 0 ? 0 : StepsOfLife(stage);
            StepBack(option, stage, stage.Steps - lastSteps);
            kept = WithRoom(kept, stage.Mesh);
            values.AsSpan(0, stage.Mesh.Count).CopyTo(kept);
            StepBack(option, stage, lastSteps);
            until = from;
        }

        grid.Keep(option, stage.Mesh, values, kept, StepsOfLife(stage) * stage.StepYears);
    }

    private static int StepsOfLife(in Stage stage) =>
        (int)Math.Min(stage.Steps, Math.Max(stage.Steps / LivesPerStage, Math.Ceiling(ShortestLife / stage.StepYears)));

    private static double[] WithRoom(double[] row, in Mesh mesh) =>
        row.Length >= mesh.Count + TimeStep.Padding ? row : new double[2 * mesh.Count + TimeStep.Padding];

    /// <summary>
    /// Sets the values at a stage's end: the payoff, or what the option is worth once the underlying has dropped. Those have kinks,
    /// and sampling a kink at the nodes alone would cost more accuracy than all the steps do. So each node gets the mean of the
    /// prices around it, less the blur that this adds where the values are smooth.
    /// </summary>
    /// <param name="after">The mesh of the stage that follows in time, whose values are kept. Empty at expiry.</param>
    private void Begin(in OptionTerms option, in Mesh mesh, in Mesh after, double drop)
    {
        (values, spare, floors) = (WithRoom(values, mesh), WithRoom(spare, mesh), WithRoom(floors, mesh));
        var (spot, toNextSample) = (mesh.SpotAt(-1.5 + 0.5 / SamplesPerNode), Math.Exp(mesh.Spacing / SamplesPerNode));
        for (var node = -1; node <= mesh.Count; node++)
        {
            var sum = 0.0;
            for (var sample = 0; sample < SamplesPerNode; sample++, spot *= toNextSample)
            {
                sum += after.Count == 0
                    ? option.Payoff(spot)
                    : Math.Max(option.Floor(spot), after.Interpolate(kept, new Spot(Math.Max(0, spot - drop))));
            }

            spare[node + 1] = sum / SamplesPerNode;
        }

        const double blur = (1 - 1.0 / (SamplesPerNode * SamplesPerNode)) / 24;
        for (var node = 0; node < mesh.Count; node++)
        {
            values[node] = spare[node + 1] - blur * (spare[node] - 2 * spare[node + 1] + spare[node + 2]);
            floors[node] = option.Floor(mesh.SpotAt(node));
        }
    }

    private void StepBack(in OptionTerms option, in Stage stage, int steps)
    {
        var step = new TimeStep(option, stage);
        var (later, earlier) = (values, spare);
        for (; steps > 0; steps--, (later, earlier) = (earlier, later))
            step.Take(later, floors, earlier);
        (values, spare) = (later, earlier);
    }
}
