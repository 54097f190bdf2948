namespace Ante.Reports;

/// <summary>What a report is made with.</summary>
internal sealed record ReportContext(Narrator Narrator, ReportFilter Filter, IRowWriter Rows, Notes Notes);

/// <summary>Follows the record, and writes each row as soon as nothing later can change it.</summary>
internal abstract class Report(ReportContext context) : Follower(context.Narrator.Register)
{
    /// <summary>What a report adds here as it is made hears of everything before the report does.</summary>
    protected Narrator Narrator => context.Narrator;

    protected ReportFilter Filter => context.Filter;

    protected Notes Notes => context.Notes;

    protected void Write(params ReadOnlySpan<Cell> row) => context.Rows.Write(row);
}
