using Ante.Scripts.Text;

namespace Ante.Load.Latency;

/// <summary>A server that somebody else runs, and orders that leave its market as it was.</summary>
internal sealed class RunningServer : MessageHandler
{
    private readonly Dictionary<ClassId, Price> lowestPriceByClass = [];
    private readonly Dictionary<SeriesId, Price> lowestPrices = [];
    private readonly ClientOptions options;

    /// <summary>Finds, on each partition, an open series whose offer is far above its lowest price, at which the orders then bid.</summary>
    public RunningServer(ClientOptions member)
    {
        options = member with { IsGuest = true, ReconnectTimeout = TimeSpan.Zero };
        using var watcher = AnteClient.Connect(options with { Session = SessionOptions.Feed | SessionOptions.WatchOnly }, this);
        if (watcher.WhyPartlyDown is { } why)
            throw new ConnectionException(why);

        var count = options.Venue?.Partitions.Count ?? 1;
        var fitting = watcher.Market.Series
            .Where(each => each.State == SeriesState.Open && (each.Offer.IsEmpty || each.Offer.Price > lowestPrices[each.Id]))
            .ToLookup(each => Numbering.PlaceOf(each.Id, count));
        for (var place = 0; place < count; place++)
        {
            var server = options.Venue?.Partitions[place].Name ?? "the server";
            var series = fitting[place].MaxBy(each => each.Offer.Price.Value)
                ?? throw new InputException($"{server} has no open series to send orders to");
            Limits[series.Id] = lowestPrices[series.Id];
        }

        watcher.LogOut();
    }

    public string Address => options.Whereabouts["udp://".Length..];

    public Dictionary<SeriesId, Price> Limits { get; } = [];

    public AnteClient Connect(MessageHandler handler) => AnteClient.Connect(options with { Session = SessionOptions.None }, handler);

    protected override void OnClassListed(ClassListedDecoder message) =>
        lowestPriceByClass[message.ClassId] = Market.Listing.TickTable.Of(message).Above(default) ?? Price.Max;

    protected override void OnSeriesListed(SeriesListedDecoder message) =>
        lowestPrices[message.Series] = lowestPriceByClass[message.ClassId];
}
