using System.Globalization;

namespace Ante.Reports.Writing;

internal enum CellKind
{
    Empty,
    Text,
    Number,
    Yes,
    No,
}

/// <summary>One value of a row. Whatever is absent or unknown is empty.</summary>
internal readonly struct Cell
{
    private readonly string? words;

    private Cell(CellKind kind, string words) => (Kind, this.words) = (kind, words);

    public CellKind Kind { get; }

    /// <summary>It holds no control character.</summary>
    public string Words => words ?? "";

    public static implicit operator Cell(string? text) =>
        string.IsNullOrEmpty(text) ? default : new Cell(CellKind.Text, InputException.Printable(text.Replace('\t', '?')));

    public static implicit operator Cell(long? number) => Number(number?.ToString(CultureInfo.InvariantCulture));

    public static implicit operator Cell(Price? price) => Number(price?.ToString());

    public static implicit operator Cell(bool? truth) =>
        truth is { } isTrue ? new Cell(isTrue ? CellKind.Yes : CellKind.No, isTrue ? "yes" : "no") : default;

    public static implicit operator Cell(OrderId order) => order.ToString();

    public static implicit operator Cell(DateOnly? day) => day?.ToString("O", CultureInfo.InvariantCulture);

    public static implicit operator Cell(Timestamp? time) =>
        time is { } known ? TradingCalendar.InNewYork(known).ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture) : null;

    /// <summary>In seconds.</summary>
    public static implicit operator Cell(TimeSpan? span) =>
        Number(((decimal?)span?.Ticks / TimeSpan.TicksPerSecond)?.ToString("0.#######", CultureInfo.InvariantCulture));

    /// <summary>Cut off after two decimals, so that what falls short of a limit never prints as the limit.</summary>
    public static Cell Percent(Int128 part, Int128 whole) =>
        whole == 0 ? default : Number(((decimal)(10_000 * part / whole) / 100).ToString("0.00", CultureInfo.InvariantCulture));

    /// <summary>Rounded to three decimals.</summary>
    public static Cell Mean(decimal total, long count) =>
        count == 0 ? default : Number(Math.Round(total / count, 3).ToString("0.000", CultureInfo.InvariantCulture));

    private static Cell Number(string? digits) => digits is null ? default : new Cell(CellKind.Number, digits);
}
