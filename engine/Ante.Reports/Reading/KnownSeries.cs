namespace Ante.Reports.Reading;

internal sealed class KnownSeries(SeriesId id, KnownClass optionClass, string symbol, string alias)
{
    public SeriesId Id => id;

    public KnownClass Class => optionClass;

    public string Symbol => symbol;

    public string Alias => alias;

    public SeriesState State { get; set; }
}
