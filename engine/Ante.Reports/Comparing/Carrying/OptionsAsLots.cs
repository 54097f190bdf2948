using Ante.Market.Montage;

namespace Ante.Reports.Comparing.Carrying;

/// <summary>Options in a model that trades only shares: each series is a class of its own, and each contract a round lot.</summary>
internal sealed class OptionsAsLots(Register recorded)
{
    public bool AreInUse { get; set; }

    /// <summary>How many of the variant's units make one of the flow's.</summary>
    public int Scale => AreInUse ? RoundLots.Size : 1;

    public static ClassName ClassFor(KnownSeries series) => new($"S{series.Id.Value}");

    /// <summary>A size that no market takes stays one.</summary>
    public int Sized(int size) => size is > 0 and <= Schema.MaxSize ? size * Scale : size;

    /// <summary>A share never expires, so the id of a series that has is swapped for one that the market refuses too.</summary>
    public SeriesId Listed(SeriesId id) => AreInUse && recorded.FindSeries(id) is { State: SeriesState.Delisted } ? new SeriesId(-1) : id;

    /// <summary>Sends a command for a whole class to each of those that stand for it. It is refused if they all refuse it.</summary>
    public static Fate InEachSeries(KnownClass known, Func<ClassName, Fate> send)
    {
        var fates = known.Series.ConvertAll(series => send(ClassFor(series)));
        return fates.Contains(default) ? default : fates.FirstOrDefault();
    }
}
