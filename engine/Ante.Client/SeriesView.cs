namespace Ante.Client;

/// <summary>One series, as the public feed last told of it.</summary>
public sealed class SeriesView
{
    internal SeriesView(SeriesId id, string className, string symbol, string? alias) =>
        (Id, ClassName, Symbol, Name) = (id, className, symbol, alias ?? symbol);

    public SeriesId Id { get; }

    public string ClassName { get; }

    public string Symbol { get; }

    /// <summary>Its alias if it has one, else its symbol.</summary>
    public string Name { get; }

    public SeriesState State { get; internal set; }

    public Level Bid { get; internal set; }

    public Level Offer { get; internal set; }
}
