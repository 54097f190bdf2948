namespace Ante.Reports.Writing;

internal enum ReportFormat
{
    Table,
    Csv,
    Json,
}

internal static class ReportFormats
{
    public static IRowWriter Open(this ReportFormat format, Stream output, string kind, string[] columns) => format switch
    {
        ReportFormat.Csv => new CsvRows(output, columns),
        ReportFormat.Json => new JsonRows(output, columns, kind),
        _ => new TableRows(output, columns),
    };
}
