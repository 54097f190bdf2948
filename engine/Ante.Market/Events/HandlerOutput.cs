namespace Ante.Market.Events;

/// <summary>Shows each event to a handler on the processor's own thread, or with no handler drops it.</summary>
internal sealed class HandlerOutput(MessageHandler? handler) : IEventOutput
{
    private readonly MessageBlock block = new();

    public MessageBlock Claim()
    {
        block.Clear();
        return block;
    }

    public void Publish()
    {
        if (handler is null)
            return;
        foreach (var envelope in block)
            handler.Handle(envelope.Message);
    }
}
