namespace Ante.Floor.Screens;

/// <summary>The specialist's post: his Display Book, the rotations, the chosen series' parameters, and what he must allocate.</summary>
internal sealed class SpecialistParts(Picture picture, Desk desk, MarketParts market)
{
    private const int MaxLines = 200;

    private View Standing => desk.Standing;

    /// <summary>Null unless he is a specialist.</summary>
    public object? Post() => Standing.IsSupervisor || Standing.Classes.Count == 0 ? null : new
    {
        Displayed = Standing.Orders.Count,
        DisplayBook = Standing.Orders.Values.Take(MaxLines).Select(order => TraderParts.Show(order, picture)).ToList(),
        Rotations = Rotations().ToList(),
        Due = picture.Windows.Waiting.Values
            .Where(window => IsHis(picture.Board.Find(window.Series)))
            .Take(MaxLines)
            .Select(window => TraderParts.Show(window, picture, onlyOf: null))
            .ToList(),
        Assist = Standing.Classes.GetValueOrDefault(market.Class?.Name ?? ""),
        Parameters = market.Chosen is { } chosen && IsHis(chosen)
            ? Standing.Series.GetValueOrDefault(chosen.Id) ?? Standing.Classes[chosen.Class.Name].Usual
            : null,
    };

    private static bool WaitsToOpen(BoardSeries series) => series.State is SeriesState.PreOpen or SeriesState.Halted or SeriesState.Manual;

    private bool IsHis(BoardSeries? series) => series is not null && Standing.Classes.ContainsKey(series.Class.Name);

    /// <summary>Every series of his in which a rotation would trade, and then those on his screen that wait to open.</summary>
    private IEnumerable<object> Rotations() => Standing.Indications.Keys
        .Select(picture.Board.Find)
        .OfType<BoardSeries>()
        .UnionBy(market.Series.Where(WaitsToOpen), each => each.Id)
        .Where(IsHis)
        .Take(MaxLines)
        .Select(each => new { Series = MarketParts.Named(each), each.State, Indication = Standing.Indications.GetValueOrDefault(each.Id) });
}
