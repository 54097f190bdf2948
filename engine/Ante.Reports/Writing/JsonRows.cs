using System.Text.Json;

namespace Ante.Reports.Writing;

/// <summary>One object. Its notes come last, since only then are they all known.</summary>
internal sealed class JsonRows(Stream output, string[] columns, string kind) : IRowWriter
{
    private const int FlushLength = 1 << 16;

    private readonly Utf8JsonWriter json = new(output);
    private readonly JsonEncodedText[] names = Array.ConvertAll(columns, column => JsonEncodedText.Encode(column));

    public void Write(ReadOnlySpan<Cell> row)
    {
        Begin();
        json.WriteStartObject();
        for (var column = 0; column < names.Length; column++)
        {
            json.WritePropertyName(names[column]);
            WriteValue(row[column]);
        }

        json.WriteEndObject();
        if (json.BytesPending >= FlushLength)
            json.Flush();
    }

    public void End(IReadOnlyList<string> notes)
    {
        Begin();
        json.WriteEndArray();
        json.WriteStartArray("notes");
        foreach (var note in notes)
            json.WriteStringValue(note);
        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        output.Write("\n"u8);
    }

    public void Dispose() => json.Dispose();

    private void Begin()
    {
        if (json.CurrentDepth > 0)
            return;

        json.WriteStartObject();
        json.WriteString("report", kind);
        json.WriteStartArray("rows");
    }

    private void WriteValue(Cell cell)
    {
        if (cell.Kind == CellKind.Empty)
            json.WriteNullValue();
        else if (cell.Kind == CellKind.Text)
            json.WriteStringValue(cell.Words);
        else if (cell.Kind == CellKind.Number)
            json.WriteRawValue(cell.Words);
        else
            json.WriteBooleanValue(cell.Kind == CellKind.Yes);
    }
}
