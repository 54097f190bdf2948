using System.Globalization;

namespace Ante.Market.Listing;

/// <summary>What an option's symbol says: a root of up to six characters, YYMMDD, C or P, and the strike in thousandths.</summary>
internal readonly record struct OccSymbol(int RootLength, DateOnly Expiry, bool IsCall, decimal Strike)
{
    public const int MaxRootLength = 6;

    private const int TailLength = 15;

    /// <summary>Null unless the symbol is well formed, with no padding.</summary>
    public static OccSymbol? Parse(in SeriesName symbol)
    {
        var text = symbol.Bytes;
        var rootLength = text.Length - TailLength;
        if (rootLength is < 1 or > MaxRootLength || !Names.IsSymbol(symbol.Padded))
            return null;

        var tail = text[rootLength..];
        var (year, month, day, strike) = (2000 + Digits(tail[..2]), Digits(tail[2..4]), Digits(tail[4..6]), Digits(tail[7..]));
        var isDate = year >= 2000 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return isDate && tail[6] is (byte)'C' or (byte)'P' && strike > 0
            ? new OccSymbol(rootLength, new DateOnly(year, month, day), tail[6] == 'C', strike / 1000m)
            : null;
    }

    private static int Digits(ReadOnlySpan<byte> text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1;
}
