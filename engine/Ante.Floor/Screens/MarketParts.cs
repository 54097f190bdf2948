namespace Ante.Floor.Screens;

/// <summary>What everyone sees: one expiry of one class, and the tape.</summary>
internal sealed class MarketParts
{
    /// <summary>Of one expiry. The busiest real ones have about 1,000.</summary>
    public const int MaxSeries = 4000;

    private readonly Picture picture;
    private readonly string? expiry;

    public MarketParts(Picture picture, Watch watch)
    {
        var classes = picture.Board.Classes;
        (this.picture, Class) = (picture, classes.FirstOrDefault(each => each.Name == watch.ClassName) ?? classes.ElementAtOrDefault(0));
        expiry = Class?.Expiries.ContainsKey(watch.Expiry ?? "") == true ? watch.Expiry : Class?.Expiries.Keys.FirstOrDefault();
        Series = expiry is null ? [] : [.. Class!.Expiries[expiry].Take(MaxSeries)];
        Chosen = watch.Series is { } id ? picture.Board.Find(new SeriesId(id)) : null;
    }

    public BoardClass? Class { get; }

    public List<BoardSeries> Series { get; }

    public BoardSeries? Chosen { get; }

    public object Classes() => picture.Board.Classes.Select(each => each.Name).ToList();

    /// <summary>Two roots of one class may share a strike, as SPX and SPXW do, and then each has a row.</summary>
    public object Chain() => new
    {
        ClassName = Class?.Name,
        Class?.Model,
        Expiries = Class?.Expiries.Keys.ToList() ?? [],
        Expiry = expiry,
        NotShown = expiry is null ? 0 : Class!.Expiries[expiry].Count - Series.Count,
        Rows = Series
            .GroupBy(each => (each.Option?.Strike, Root: each.Name[..(each.Option?.RootLength ?? each.Name.Length)]))
            .OrderBy(row => row.Key.Strike)
            .Select(row => new
            {
                row.Key.Strike,
                row.Key.Root,
                Call = Named(row.FirstOrDefault(each => each.Option?.IsCall != false)),
                Put = Named(row.FirstOrDefault(each => each.Option?.IsCall == false)),
            })
            .ToList(),
    };

    /// <summary>They change all the time, so they go without names.</summary>
    public object Quotes() => Series.ConvertAll(each => new object?[]
    {
        each.Id, each.Bid.Size, PriceOf(each.Bid), PriceOf(each.Offer), each.Offer.Size, each.Last, each.Volume, each.State,
    });

    public object Tape() => picture.Tape.Lines.NewestFirst
        .Select(line => new
        {
            line.Number,
            line.Time,
            Label = picture.Board.LabelOf(line.Series),
            line.Size,
            line.Price,
            line.Kind,
            line.TakerSide,
            line.IsNullified,
        })
        .ToList();

    public static object? Named(BoardSeries? series) => series is null ? null : new { series.Id, series.Name, series.Label };

    private static Price? PriceOf(Level level) => level.IsEmpty ? null : level.Price;
}
