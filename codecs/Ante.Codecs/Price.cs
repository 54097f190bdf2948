using System.Globalization;

namespace Ante.Codecs;

public readonly partial record struct Price : IComparable<Price>
{
    private const int UnitsPerDollar = 10_000;

    /// <summary>The highest price that the market accepts: 99,999.99.</summary>
    public static Price Max => new(999_999_900);

    /// <summary>The exact amount.</summary>
    public decimal Dollars => (decimal)Value / UnitsPerDollar;

    public static bool operator <(Price left, Price right) => left.Value < right.Value;

    public static bool operator >(Price left, Price right) => left.Value > right.Value;

    public static bool operator <=(Price left, Price right) => left.Value <= right.Value;

    public static bool operator >=(Price left, Price right) => left.Value >= right.Value;

    /// <summary>The price of exactly that amount.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The amount is out of range, or has more than four decimals.</exception>
    public static Price FromDollars(decimal dollars) => TryFromDollars(dollars, out var price)
        ? price
        : throw new ArgumentOutOfRangeException(nameof(dollars), dollars, "A price is 0 to 99,999.99, with up to four decimals.");

    /// <summary>False if the amount is out of range, or has more than four decimals.</summary>
    public static bool TryFromDollars(decimal dollars, out Price price)
    {
        var fits = dollars >= 0 && dollars <= Max.Dollars && decimal.IsInteger(dollars * UnitsPerDollar);
        price = fits ? new Price((int)(dollars * UnitsPerDollar)) : default;
        return fits;
    }

    /// <summary>Higher is better for a bid, and lower for an offer.</summary>
    public bool IsBetterThan(Price other, Side side) => ((long)Value - other.Value) * (int)side > 0;

    public int CompareTo(Price other) => Value.CompareTo(other.Value);

    /// <summary>Two decimals, or three or four where needed.</summary>
    public override string ToString() => Dollars.ToString("0.00##", CultureInfo.InvariantCulture);
}
