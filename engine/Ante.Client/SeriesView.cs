namespace Ante.Client;

/// <summary>One series, as the public feed last told of it.</summary>
public sealed class SeriesView
{
    internal SeriesView(SeriesId id, string className, string symbol, string? alias) =>
        (Id, ClassName, Symbol, Name) = (id, className, symbol, alias ?? symbol);

    /// <summary>What commands and events call it. It is never used for another series.</summary>
    public SeriesId Id { get; }

    /// <summary>The class that it is listed in.</summary>
    public string ClassName { get; }

    /// <summary>The OCC symbol of an option, or a share's own.</summary>
    public string Symbol { get; }

    /// <summary>Its alias if it has one, else its symbol.</summary>
    public string Name { get; }

    /// <summary>Whether it trades now.</summary>
    public SeriesState State { get; internal set; }

    /// <summary>The ABBO's bid, which is empty if nobody bids.</summary>
    public Level Bid { get; internal set; }

    /// <summary>The ABBO's offer, which is empty if nobody offers.</summary>
    public Level Offer { get; internal set; }

    internal bool IsListed => State != SeriesState.Delisted;

    internal static SeriesView Blank(SeriesId id) => new(id, "", "", null) { State = SeriesState.Delisted };
}
