namespace Ante.Reports;

/// <summary>Which rows are wanted. Letter case is free in names, as it is in scripts.</summary>
internal sealed record ReportFilter
{
    public Period Period { get; init; } = new();

    public Quarter? Quarter { get; init; }

    public string? Class { get; init; }

    /// <summary>A symbol or an alias.</summary>
    public string? Series { get; init; }

    public string? Member { get; init; }

    public bool Wants(Moment moment, KnownSeries? series, KnownMember? member, KnownMember? orMember = null) =>
        Wants(series) && (Wants(member) || Wants(orMember)) && Wants(moment);

    public bool Wants(Moment moment) => Wants(moment, moment.Time);

    public bool Wants(Moment start, Timestamp end) =>
        (Quarter is null || Quarter == start.Quarter) && Period.Overlaps(start.Time, end);

    public bool Wants(KnownClass? optionClass) => Matches(Class, optionClass?.Name);

    public bool Wants(KnownSeries? series) => Wants(series?.Class) && (Matches(Series, series?.Symbol) || Matches(Series, series?.Alias));

    public bool Wants(KnownMember? member) => Matches(Member, member?.Name);

    /// <exception cref="InputException">It names a class, series or member that there never was.</exception>
    public void CheckNames(Register register)
    {
        if (Class is not null && !register.Classes.Any(Wants))
            throw new InputException($"--class: there is no class \"{Class}\"");
        if (Series is not null && !register.Series.Any(Wants))
            throw new InputException($"--series: there is no series \"{Series}\"{(Class is null ? "" : $" in {Class}")}");
        if (Member is not null && register.FindMember(Member) is null)
            throw new InputException($"--member: there is no member \"{Member}\"");
    }

    private static bool Matches(string? wanted, string? name) => wanted is null || wanted.Equals(name, StringComparison.OrdinalIgnoreCase);
}
