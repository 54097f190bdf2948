using Ante.Load.Measuring;
using Ante.Load.Workloads;

namespace Ante.Load.Quoting;

/// <summary>Reads the whole public feed, as a vendor would, and keeps every series' ABBO.</summary>
internal sealed class Subscriber : MessageHandler
{
    private readonly QuoteLoad load;
    private readonly QuoteSource source;
    private long pongs;

    public Subscriber(QuoteLoad load, QuoteSource source, TestVenue venue, MemberName name)
    {
        (this.load, this.source) = (load, source);
        Client = venue.Connect(name, this, SessionOptions.Feed | SessionOptions.WatchOnly);
    }

    public AnteClient Client { get; }

    /// <summary>Returns when it has had all that the feed had sent.</summary>
    public void CatchUp(TestVenue venue)
    {
        // One that has fallen behind is sent the latest only once it has room, so it asks until nothing new comes.
        for (var seen = -1L; seen != load.Tally.Abbos + load.Tally.FeedGaps;)
        {
            (seen, var awaited) = (load.Tally.Abbos + load.Tally.FeedGaps, pongs + 1);
            venue.WaitUntil(() => Client.TryPing(0));
            venue.WaitUntil(() => pongs == awaited);
        }
    }

    protected override void OnPong(PongDecoder message) => pongs++;

    protected override void OnAbbos(AbbosDecoder message) => load.Tally.Abbos += message.Changes.Count;

    protected override void OnSnapshotComplete(SnapshotCompleteDecoder message) => load.Tally.FeedGaps++;

    protected override void OnTrade(TradeDecoder message)
    {
        load.Tally.VolumeByClass[source.ClassOf(message.Series).Value] += message.Size;
        load.Tally.Takes += message.Kind == TradeKind.Take ? 1 : 0;
    }
}
