using Ante.Market;
using Ante.Market.Events;

namespace Ante.Load.Workloads;

/// <summary>
/// The real processor with no network: SBE in, and SBE out into a block that is then shown to a handler, if there is one.
/// </summary>
internal sealed class BareMarket : IEventOutput
{
    private readonly MessageBlock block = new();
    private readonly MessageHandler? handler;

    public BareMarket(IEnumerable<StampedInput> setUp, MessageHandler? handler = null, ulong hashSeed = 0)
    {
        this.handler = handler;
        Processor = new Processor(this, new MarketLimits(), hashSeed);
        foreach (var input in setUp)
            Process(input);
    }

    public Processor Processor { get; }

    public void Process(StampedInput input)
    {
        if (input.Command.Length > 0)
            Processor.Process(input.Stamp, input.Sender, input.Command);
        else
            Processor.AdvanceTo(input.Stamp);
        Processor.Flush();
    }

    /// <summary>As the server does: one stamp for a batch, and the events published at its end.</summary>
    public void Process(Timestamp stamp, MessageBlock commands)
    {
        Processor.Process(stamp, commands);
        Processor.Flush();
    }

    MessageBlock IEventOutput.Claim()
    {
        block.Clear();
        return block;
    }

    void IEventOutput.Publish()
    {
        if (handler is null)
            return;
        foreach (var envelope in block)
            handler.Handle(envelope.Message);
    }
}
