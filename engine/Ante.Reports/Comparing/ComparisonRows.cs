namespace Ante.Reports.Comparing;

/// <summary>A comparison as rows, for other programs.</summary>
internal static class ComparisonRows
{
    public static void WriteVariants(Comparison comparison, ReportFormat format, Stream output)
    {
        using var rows = format.Open(output, "compare", ["variant", "commands", .. Columns.All.Select(column => column.Name)]);
        foreach (var outcome in comparison.Outcomes)
            rows.Write([outcome.Variant, comparison.Commands, .. Columns.All.Select(column => column.Of(outcome))]);
        rows.End(comparison.Notes);
    }

    public static void WriteMembers(Comparison comparison, ReportFormat format, Stream output)
    {
        using var rows = format.Open(output, "compare-members", ["variant", "member", "role", "contracts", "percent"]);
        var parties = comparison.Parties;
        foreach (var (variant, volumes) in comparison.Outcomes.Select(outcome => (outcome.Variant, outcome.Volumes)))
        {
            foreach (var party in parties)
                rows.Write([variant, party.Member, party.Capacity.Word(), volumes[party], Cell.Percent(volumes[party], volumes.Sides)]);
        }

        rows.End(comparison.Notes);
    }
}
