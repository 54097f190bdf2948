using System.Globalization;

namespace Ante.Codecs;

public readonly partial record struct Day
{
    private static readonly DateOnly Epoch = new(1970, 1, 1);

    public static Day From(DateOnly date) => new(date.DayNumber - Epoch.DayNumber);

    public DateOnly ToDateOnly() => Epoch.AddDays(Value);

    public override string ToString() => ToDateOnly().ToString("O", CultureInfo.InvariantCulture);
}
