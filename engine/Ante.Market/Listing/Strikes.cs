namespace Ante.Market.Listing;

/// <summary>Each option's siblings: the calls, or the puts, of its class and expiry. They are linked in a ring, in no order.</summary>
internal sealed class Strikes
{
    private readonly List<Sibling> siblings = [];
    private readonly Dictionary<(ClassId Class, DateOnly Expiry, bool IsCall), SeriesId> firstOfRing = [];

    /// <summary>In order of id. A share has no terms, and is alone.</summary>
    public void Add(Series series, OccSymbol? terms)
    {
        var thousandths = (int)(terms?.Strike * 1000 ?? 0);
        siblings.Add(new Sibling(terms?.IsCall == false ? -thousandths : thousandths, series.Id));
        if (terms is not { } option || firstOfRing.TryAdd((series.Class.Id, option.Expiry, option.IsCall), series.Id))
            return;

        var first = firstOfRing[(series.Class.Id, option.Expiry, option.IsCall)].Value;
        siblings[^1] = siblings[^1] with { Next = siblings[first].Next };
        siblings[first] = siblings[first] with { Next = series.Id };
    }

    public SeriesId After(SeriesId series) => siblings[series.Value].Next;

    /// <summary>Whether a sibling's strike is below a call's, or above a put's.</summary>
    public bool IsNearerTheMoney(SeriesId sibling, SeriesId than) => siblings[sibling.Value].Distance < siblings[than.Value].Distance;

    private readonly record struct Sibling(int Distance, SeriesId Next);
}
