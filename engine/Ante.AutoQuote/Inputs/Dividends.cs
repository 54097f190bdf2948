namespace Ante.AutoQuote.Inputs;

/// <summary>Dollars a share, which the stock trades without from the opening on its ex-date.</summary>
internal readonly record struct Dividend(DateOnly ExDate, double Amount);

/// <summary>A dividend that is not declared yet, and that comes again every so many months.</summary>
internal readonly record struct ExpectedDividend(Dividend First, int Months);

/// <summary>The cash dividends that a participant prices in.</summary>
internal sealed record Dividends(IReadOnlyList<Dividend> Declared, ExpectedDividend? Expected)
{
    public const int MostDeclared = 64;

    private const double LeastAmount = 0.0001;
    private const double MostAmount = 10_000;
    private const int DaysInHalfAMonth = 15;

    public static Dividends None { get; } = new([], null);

    public string? Problem =>
        Declared.Count > MostDeclared ? $"at most {MostDeclared} dividends can be declared"
        : Declared.DistinctBy(dividend => dividend.ExDate).Count() < Declared.Count ? "two dividends have the same ex-date"
        : !Declared.All(IsInRange) || (Expected is { First: var first } && !IsInRange(first)) ? "a dividend must be from 0.0001 to 10,000"
        : Expected is { Months: < 1 or > 12 } ? "an expected dividend must come every 1 to 12 months"
        : null;

    /// <summary>
    /// Earliest first. A declared dividend takes the place of the expected ones up to half a period after it, since its date is
    /// seldom just the one that was expected.
    /// </summary>
    public IEnumerable<Dividend> Until(DateOnly last)
    {
        var lastDeclared = DateOnly.MinValue;
        foreach (var declared in Declared.OrderBy(dividend => dividend.ExDate))
        {
            lastDeclared = declared.ExDate;
            if (declared.ExDate <= last)
                yield return declared;
        }

        if (Expected is not var (first, months))
            yield break;

        for (var count = 0; first.ExDate.AddMonths(count * months) is var date && date <= last; count++)
        {
            if (date > lastDeclared.AddDays(DaysInHalfAMonth * months))
                yield return first with { ExDate = date };
        }
    }

    private static bool IsInRange(Dividend dividend) => dividend.Amount is >= LeastAmount and <= MostAmount;
}
