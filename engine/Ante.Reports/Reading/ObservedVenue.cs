using Ante.Market;
using Ante.Market.Events;
using Ante.Scripts.Running;
using Ante.Server.Journal;

namespace Ante.Reports.Reading;

/// <summary>The real processor on a simulated clock, which tells an observer what a server would have stored.</summary>
internal sealed class ObservedVenue : IVenue, IEventOutput
{
    private readonly MessageBlock block = new();
    private readonly Transcriber names;
    private readonly IHistoryObserver observer;

    public ObservedVenue(Transcriber names, IHistoryObserver observer, MarketLimits limits) =>
        (this.names, this.observer, Processor) = (names, observer, new Processor(this, limits));

    public Processor Processor { get; }

    public Timestamp Now { get; private set; }

    public string? Send(string sender, Span<byte> command)
    {
        if (names.FindMember(sender) is not { } member)
            return RejectReason.UnknownMember.Describe();

        observer.OnTime(Now);
        observer.OnCommand(default, new Envelope(member, command));
        Processor.Process(Now, member, command);
        Processor.Flush();
        return null;
    }

    public void WaitUntil(Timestamp time)
    {
        observer.OnTime(Now = time);
        Processor.AdvanceTo(Now);
        Processor.Flush();
    }

    public string? StartDay(Timestamp opening, Span<byte> command)
    {
        Now = Timestamp.Later(Now, opening);
        return Send(ExchangeOperator.Name.ToString(), command);
    }

    MessageBlock IEventOutput.Claim()
    {
        block.Clear();
        return block;
    }

    void IEventOutput.Publish()
    {
        foreach (var envelope in block)
        {
            names.Handle(envelope.Message);
            observer.OnEvent(envelope);
        }
    }
}
