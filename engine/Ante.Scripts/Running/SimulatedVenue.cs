using Ante.Market;
using Ante.Market.Events;

namespace Ante.Scripts.Running;

/// <summary>The real processor on a clock that moves only when told.</summary>
internal sealed class SimulatedVenue(Transcriber transcriber, MarketLimits? limits = null) : IVenue
{
    private readonly Processor processor = new(new HandlerOutput(transcriber), limits ?? new MarketLimits());

    public Timestamp Now { get; private set; }

    /// <summary>If set, every input is added to it, so that another processor can be given the same.</summary>
    public List<StampedInput>? Recording { get; init; }

    public string? Send(string sender, Span<byte> command)
    {
        if (transcriber.FindMember(sender) is not { } member)
            return RejectReason.UnknownMember.Describe();

        Recording?.Add(new StampedInput(Now, member, command.ToArray()));
        processor.Process(Now, member, command);
        processor.Flush();
        return null;
    }

    public void WaitUntil(Timestamp time)
    {
        Now = time;
        Recording?.Add(new StampedInput(Now, ExchangeOperator.Id, []));
        processor.AdvanceTo(Now);
        processor.Flush();
    }

    public string? StartDay(Timestamp opening, Span<byte> command)
    {
        Now = opening > Now ? opening : Now;
        return Send(ExchangeOperator.Name.ToString(), command);
    }
}
