namespace Ante.Floor.Watching;

/// <summary>The last so many of something, in order of their times and then their numbers. One that comes again replaces itself.</summary>
internal sealed class Latest<T>(int most)
{
    private readonly SortedList<(long Time, long Number), T> items = [];

    public IEnumerable<T> NewestFirst => items.Values.Reverse();

    public T? Find(long number) => items.FirstOrDefault(item => item.Key.Number == number).Value;

    /// <param name="time">Needed where the numbers are those of several partitions.</param>
    public void Add(long number, T item, Timestamp time = default)
    {
        items[(time.Value, number)] = item;
        if (items.Count > most)
            items.RemoveAt(0);
    }
}
