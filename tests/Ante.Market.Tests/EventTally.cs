using System.Security.Cryptography;
using Ante.Codecs;

namespace Ante.Market.Tests;

/// <summary>Counts and hashes events without allocating.</summary>
internal sealed class EventTally(IncrementalHash? hash = null) : MessageHandler
{
    private readonly long[] byType = new long[256];
    private readonly long[] byTradeKind = new long[16];

    public MessageHandler? Onlooker { get; init; }

    public long Volume { get; private set; }

    public long Answers => this[MessageType.Accepted] + this[MessageType.Rejected] + this[MessageType.MassQuoteAnswer];

    public long this[MessageType type] => byType[(int)type];

    public long this[TradeKind kind] => byTradeKind[(int)kind];

    public override void Handle(ReadOnlySpan<byte> message)
    {
        byType[(int)Schema.TypeOf(message)]++;
        hash?.AppendData(message);
        Onlooker?.Handle(message);
        base.Handle(message);
    }

    protected override void OnUnreadable(ReadOnlySpan<byte> message) => Assert.Fail("The market wrote a message that cannot be read.");

    protected override void OnTrade(TradeDecoder message)
    {
        Volume += message.Size;
        byTradeKind[(int)message.Kind]++;
    }
}
