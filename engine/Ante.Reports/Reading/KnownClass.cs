namespace Ante.Reports.Reading;

internal sealed class KnownClass(string name, MarketModel model, DateOnly? firstDay)
{
    public string Name => name;

    public MarketModel Model => model;

    /// <summary>Its first day on ANTE. Null if that is in neither the record nor a snapshot.</summary>
    public DateOnly? FirstDay { get; set; } = firstDay;

    /// <summary>Delisted ones go at the next new day.</summary>
    public List<KnownSeries> Series { get; } = [];

    public OrderedDictionary<KnownMember, KnownSeat> Seats { get; } = [];

    public KnownSeat? Specialist { get; set; }

    public bool IsAssigned(KnownMember member) => Seats.GetValueOrDefault(member) is { IsAssigned: true };
}
