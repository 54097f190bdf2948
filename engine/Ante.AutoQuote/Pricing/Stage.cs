namespace Ante.AutoQuote.Pricing;

/// <summary>The mesh and the time steps for one stretch of an option's life, from a dividend or now to the next or expiry.</summary>
internal readonly record struct Stage(Mesh Mesh, int Steps, double StepYears)
{
    // Further than this many standard deviations from the strike, time value is under a ten-millionth of the price.
    private const double Reach = 5;

    // These two bound the work for any inputs. Only a volatility far below the rate, or a dividend near the strike, meets them.
    private const int MostNodes = 3000;
    private const int MostSteps = 30_000;

    private const int FewestSteps = 48;

    /// <param name="from">In years from now, as is <paramref name="until"/>.</param>
    /// <param name="dividends">The sum of those still to come at <paramref name="from"/>.</param>
    public static Stage Plan(in OptionTerms option, double from, double until, double dividends)
    {
        var (years, left) = (until - from, option.Years - from);
        var deviation = option.Vol * Math.Sqrt(left);
        var carry = (option.Rate - option.Yield) * left;
        var margin = Reach * deviation + deviation * deviation / 2;
        var lowest = Math.Log(dividends > 0 ? LowestBend(option) : option.Strike) - margin - Math.Max(0, carry);
        var width = Math.Log(option.Strike + dividends) + margin - Math.Min(0, carry) - lowest;

        // With a spacing of vol * sqrt(3 * step), the scheme's leading errors in time and in price cancel.
        var wanted = Spacing(option, deviation, left);
        var allowed = FewestSteps + MostSteps * years / option.Years;
        var steps = (int)Math.Clamp(Math.Ceiling(3 * years * Math.Pow(option.Vol / wanted, 2)), FewestSteps, allowed);
        var spacing = Math.Max(option.Vol * Math.Sqrt(3 * years / steps), width / MostNodes);

        // The price may not drift past a node in one step.
        steps = Math.Max(steps, (int)(2 * Math.Abs(option.Drift) * years / spacing));
        return new Stage(new Mesh(lowest, spacing, (int)(width / spacing) + 2), steps, years / steps);
    }

    /// <summary>A dividend takes no more than the whole price. That bends a put's value, if the price can fall so far.</summary>
    private static double LowestBend(in OptionTerms option)
    {
        var (total, least) = (0.0, option.Strike);
        foreach (var drop in option.Drops.Span)
            (total, least) = (total + drop.Amount, Math.Min(least, drop.Amount));

        var isInReach = Math.Log(option.Strike / total) < 1 + Reach * option.Vol * Math.Sqrt(option.Years);
        return isInReach && !option.IsCall ? least : option.Strike;
    }

    /// <summary>Early exercise needs a finer mesh the more the interest at stake outweighs the volatility.</summary>
    private static double Spacing(in OptionTerms option, double deviation, double left)
    {
        var spacing = Math.Min(deviation / 10, 0.05);
        var gain = option.IsCall ? Math.Max(option.Yield, option.Yield - option.Rate) : Math.Max(option.Rate, option.Rate - option.Yield);
        if (option.Exercise == Exercise.European || gain <= 0)
            return spacing;

        var weight = gain * left / deviation;
        return Math.Min(spacing, deviation / Math.Sqrt(800 * weight + 2500 * weight * weight));
    }
}
