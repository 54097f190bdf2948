using Ante.Market;
using Ante.Market.Events;

namespace Ante.Load.Workloads;

/// <summary>
/// The real processor with no network: SBE in, and SBE out into a block that is then shown to a handler, if there is one.
/// </summary>
internal sealed class BareMarket
{
    public BareMarket(IEnumerable<StampedInput> setUp, MessageHandler? handler = null, ulong hashSeed = 0)
    {
        Processor = new Processor(new HandlerOutput(handler), new MarketLimits(), hashSeed);
        foreach (var input in setUp)
            Process(input);
    }

    public Processor Processor { get; }

    public void Process(StampedInput input)
    {
        Processor.Process(input);
        Processor.Flush();
    }

    /// <summary>As the server does: one stamp for a batch, and the events published at its end.</summary>
    public void Process(Timestamp stamp, MessageBlock commands)
    {
        Processor.Process(stamp, commands);
        Processor.Flush();
    }
}
