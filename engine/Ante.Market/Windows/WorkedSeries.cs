namespace Ante.Market.Windows;

/// <summary>The series in which one floor broker is working a customer's order.</summary>
internal sealed class WorkedSeries
{
    private const int Most = 64;

    private readonly List<SeriesId> series = new(Most);

    public bool IsFull => series.Count == Most;

    public bool Has(SeriesId id) => series.Contains(id);

    public void Add(SeriesId id) => series.Add(id);

    public void Remove(SeriesId id) => series.Remove(id);

    public void Clear() => series.Clear();

    public void Save(StateWriter state)
    {
        state.Write(series.Count);
        foreach (var id in series)
            state.Write(id);
    }

    public void Load(StateReader state)
    {
        for (var left = state.Read<int>(); left > 0; left--)
            Add(state.Read<SeriesId>());
    }
}
