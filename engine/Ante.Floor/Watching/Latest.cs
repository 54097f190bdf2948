namespace Ante.Floor.Watching;

/// <summary>The last so many of something, in order of their numbers. One that comes again replaces itself.</summary>
internal sealed class Latest<T>(int most)
{
    private readonly SortedList<long, T> items = [];

    public IEnumerable<T> NewestFirst => items.Values.Reverse();

    public T? Find(long number) => items.GetValueOrDefault(number);

    public void Add(long number, T item)
    {
        items[number] = item;
        if (items.Count > most)
            items.RemoveAt(0);
    }
}
