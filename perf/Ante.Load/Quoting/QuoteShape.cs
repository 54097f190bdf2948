using Ante.Load.Workloads;

namespace Ante.Load.Quoting;

/// <summary>How a floor's participants quote.</summary>
/// <param name="Joining">How many of the traders join the specialist in every series, instead of streaming.</param>
/// <param name="Burst">How many times the mean rate a burst runs at; 1 for a steady stream.</param>
internal sealed record QuoteShape(int Traders, int Joining, bool MassQuotes, int Burst)
{
    public int QuotesPerMessage => MassQuotes ? QuoteSource.QuotesPerDatagram : 1;

    /// <summary>The specialist is one.</summary>
    public int Streamers => 1 + Traders - Joining;
}
