using Ante.Scripts.Text;

namespace Ante.Load.Latency;

/// <summary>A server that somebody else runs, and orders that leave its market as it was.</summary>
internal sealed class RunningServer : MessageHandler
{
    private readonly List<Price> lowestPriceByClass = [];
    private readonly Dictionary<SeriesId, Price> lowestPrices = [];
    private readonly ClientOptions options;

    /// <summary>Finds an open series whose offer is far above its lowest price, at which the orders then bid.</summary>
    public RunningServer(ClientOptions member)
    {
        options = member with { IsGuest = true, ReconnectTimeout = TimeSpan.Zero };
        using var watcher = AnteClient.Connect(options with { Session = SessionOptions.Feed | SessionOptions.WatchOnly }, this);
        var series = watcher.Market.Series
            .Where(each => each.State == SeriesState.Open && (each.Offer.IsEmpty || each.Offer.Price > lowestPrices[each.Id]))
            .MaxBy(each => each.Offer.Price.Value) ?? throw new InputException("the server has no open series to send orders to");
        (Series, Limit) = (series.Id, lowestPrices[series.Id]);
        watcher.LogOut();
    }

    public System.Net.IPEndPoint Address => options.Server;

    public SeriesId Series { get; }

    public Price Limit { get; }

    public AnteClient Connect(MessageHandler handler) => AnteClient.Connect(options with { Session = SessionOptions.None }, handler);

    protected override void OnClassListed(ClassListedDecoder message)
    {
        if (message.ClassId.Value == lowestPriceByClass.Count)
            lowestPriceByClass.Add(Market.Listing.TickTable.Of(message).Above(default) ?? Price.Max);
    }

    protected override void OnSeriesListed(SeriesListedDecoder message) =>
        lowestPrices[message.Series] = lowestPriceByClass[message.ClassId.Value];
}
