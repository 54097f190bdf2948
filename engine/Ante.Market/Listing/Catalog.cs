using System.Runtime.InteropServices;

namespace Ante.Market.Listing;

/// <summary>The listed classes and series. Their ids are dense, in order of listing, and never used again.</summary>
internal sealed class Catalog
{
    private readonly Dictionary<ClassName, OptionClass> classesByName = [];
    private readonly List<OptionClass> classes = [];
    private readonly List<(SeriesName Symbol, SeriesName Alias)> namesById = [];
    private readonly Dictionary<SeriesName, Series> namesInUse = [];

    // Every command looks in these, so they are bare arrays. They grow as lists do, and hold defaults beyond what is listed.
    private Series[] series = [];
    private QuoteBoard[] boards = [];
    private QuoteTerms[] terms = [];

    public Strikes Strikes { get; } = new();

    public bool HasRoomForClass => classes.Count < MarketLimits.MaxClasses;

    public bool HasRoomForSeries => namesById.Count < MarketLimits.MaxSeries;

    public ReadOnlySpan<OptionClass> AllClasses => CollectionsMarshal.AsSpan(classes);

    /// <summary>Delisted series too, since a window can outlive its series.</summary>
    public ReadOnlySpan<Series> AllSeries => series.AsSpan(0, namesById.Count);

    public Series this[SeriesId id] => series[id.Value];

    public OptionClass this[ClassId id] => classes[id.Value];

    /// <summary>Null if the series is not listed now.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Series? Find(SeriesId id) =>
        (uint)id.Value < (uint)series.Length && series[id.Value] is { State: not SeriesState.Delisted } listed ? listed : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? Check(SeriesId id, out Series listed) => (listed = Find(id)!) is null ? RejectReason.UnknownSeries : null;

    public RejectReason? Check(in ClassName name, out OptionClass listed) =>
        (listed = FindClass(name)!) is null ? RejectReason.UnknownClass : null;

    /// <summary>A series' quotes, found without touching the series itself. None for an id that was never given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public QuoteBoard BoardOf(SeriesId id) => (uint)id.Value < (uint)boards.Length ? boards[id.Value] : default;

    public ref readonly QuoteTerms TermsOf(ClassId id) => ref terms[id.Value];

    /// <summary>Asks for all of a series and its quotes. Any id will do.</summary>
    public void Prefetch(SeriesId id)
    {
        if (BoardOf(id) is not { IsNone: false } board)
            return;

        Storage.Prefetch.Object(series[id.Value], lines: 5);
        board.PrefetchUsualLength();
    }

    public OptionClass? FindClass(in ClassName name) => classesByName.GetValueOrDefault(name);

    /// <summary>The class with the longest name that a root starts with, so that SPXW belongs to SPX.</summary>
    public OptionClass? ClassFor(ReadOnlySpan<byte> root)
    {
        for (var length = root.Length; length > 0; length--)
        {
            if (FindClass(NameOf(root[..length])) is { } found)
                return found;
        }

        return null;
    }

    public (SeriesName Symbol, SeriesName Alias) NamesOf(Series listed) => namesById[listed.Id.Value];

    public bool IsInUse(in SeriesName name) => namesInUse.ContainsKey(name);

    public Series? FindSeries(in SeriesName name) => namesInUse.GetValueOrDefault(name);

    public OptionClass AddClass(in ClassName name, ClassSettings settings)
    {
        var added = new OptionClass(new ClassId((ushort)classes.Count), name, settings);
        classesByName.Add(name, added);
        classes.Add(added);
        Put(ref terms, added.Id.Value, new QuoteTerms(settings));
        return added;
    }

    public Series AddSeries(OptionClass optionClass, in SeriesName symbol, in SeriesName alias, Day? expiry)
    {
        var added = optionClass.AddSeries(new SeriesId(namesById.Count), expiry);
        Put(ref series, added.Id.Value, added);
        Put(ref boards, added.Id.Value, added.Board);
        namesById.Add((symbol, alias));
        Strikes.Add(added, OccSymbol.Parse(symbol));
        namesInUse[symbol] = added;
        if (!alias.IsEmpty)
            namesInUse[alias] = added;
        return added;
    }

    /// <summary>Assigns a participant, which may move the class's quotes to wider boards.</summary>
    public void Assign(OptionClass optionClass, Member member, Party? slot)
    {
        optionClass.Assign(member, slot);
        foreach (var each in optionClass.Series)
            boards[each.Id.Value] = each.Board;
    }

    public void FreeNamesOf(Series delisted)
    {
        namesInUse.Remove(NamesOf(delisted).Symbol);
        namesInUse.Remove(NamesOf(delisted).Alias);
    }

    /// <summary>For a class that has moved away. It keeps its id, and its seats for any window that is still open.</summary>
    public void Retire(OptionClass gone)
    {
        classesByName.Remove(gone.Name);
        foreach (var seat in gone.Seats)
            seat?.Member.GiveUp(seat);
    }

    private static void Put<T>(ref T[] items, int place, T item)
    {
        if (place == items.Length)
            Array.Resize(ref items, 4 + place + (place / 2));
        items[place] = item;
    }

    private static ClassName NameOf(ReadOnlySpan<byte> root)
    {
        Span<char> text = stackalloc char[ClassName.MaxLength];
        return new ClassName(text[..System.Text.Encoding.ASCII.GetChars(root, text)]);
    }
}
