using QLNet;

namespace Ante.AutoQuote.Tests;

/// <summary>
/// QLNet's finite-difference engine. By default it takes a cash dividend as a drop of the spot, and allows exercise just before it.
/// </summary>
internal static class Oracle
{
    // QLNet counts whole days. Values depend on time only through vol^2 * t and rate * t, so each half hour is made a day.
    private const double DaysPerYear = 365 * 48;
    private const double Stretch = DaysPerYear / 365;

    public static double Tolerance(double value) => Math.Max(0.01, value / 1000);

    /// <summary>
    /// The engine's error falls with the time step, because it exercises only between steps, and with the square of the spacing. So
    /// each run has about a quarter of the last one's error. They go on until what is left is under a fifth of the tolerance.
    /// </summary>
    public static double ConvergedValue(in OptionTerms option, double spot)
    {
        var last = Run(option, spot, steps: 25, nodes: 150);
        for (var (steps, nodes) = (100, 300); steps <= 6400; (steps, nodes) = (4 * steps, 2 * nodes))
        {
            var value = Run(option, spot, steps, nodes);
            var left = (value - last) / 3;
            if (Math.Abs(left) < Tolerance(value) / 5)
                return value + left;
            last = value;
        }

        throw new InvalidOperationException($"QLNet does not converge for {option} at {spot}.");
    }

    private static double Run(in OptionTerms option, double spot, int steps, int nodes)
    {
        var (today, counter) = (new Date(1, 1, 1902), new Actual365Fixed());
        Date After(double years) => Math.Abs(years * DaysPerYear - Math.Round(years * DaysPerYear)) < 1e-6
            ? today + (int)Math.Round(years * DaysPerYear)
            : throw new ArgumentException("The oracle's times are whole half hours.", nameof(years));
        Handle<YieldTermStructure> Curve(double rate) => new(new FlatForward(today, rate / Stretch, counter));

        Settings.setEvaluationDate(today);
        var process = new BlackScholesMertonProcess(
            new Handle<Quote>(new SimpleQuote(spot)),
            Curve(option.Yield),
            Curve(option.Rate),
            new Handle<BlackVolTermStructure>(new BlackConstantVol(today, new NullCalendar(), option.Vol / Math.Sqrt(Stretch), counter)));
        var (expiry, drops) = (After(option.Years), option.Drops.ToArray());
        var instrument = new DividendVanillaOption(
            new PlainVanillaPayoff(option.IsCall ? Option.Type.Call : Option.Type.Put, option.Strike),
            option.Exercise == Pricing.Exercise.American ? new AmericanExercise(today, expiry) : new EuropeanExercise(expiry),
            [.. drops.Select(drop => After(drop.Years))],
            [.. drops.Select(drop => drop.Amount)]);
        instrument.setPricingEngine(new MakeFdBlackScholesVanillaEngine(process)
            .withTGrid(steps).withXGrid(nodes).withDampingSteps(2).getAsPricingEngine());
        return instrument.NPV();
    }
}
