using Ante.Market.Listing;
using Ante.Market.Montage;

namespace Ante.Load.Demo.Shares;

/// <summary>The one series of a demo that trades shares.</summary>
internal static class Share
{
    public const int RoundLot = RoundLots.Size;

    public static SeriesId Series { get; } = new(0);

    public static Price Tick { get; } = Price.FromDollars(0.01m);

    public static TickTable Ticks { get; } = new(new TickBand(default, Tick));
}
