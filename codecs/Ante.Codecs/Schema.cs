using System.Runtime.CompilerServices;

namespace Ante.Codecs;

/// <summary>What holds for every message of the protocol.</summary>
public static partial class Schema
{
    /// <summary>No message, in either direction, is longer. It is the most that Aeron carries on its shortest terms.</summary>
    public const int MaxMessageLength = 8192;

    /// <summary>The Aeron stream on which members publish to the exchange.</summary>
    public const int CommandStream = 2004;

    /// <summary>The Aeron stream of the feed that everyone shares, where an exchange has a channel for one.</summary>
    public const int FeedStream = 2005;

    /// <summary>The UDP port on which an exchange listens unless told otherwise.</summary>
    public const int DefaultPort = 24_004;

    /// <summary>The largest size of an order or of a quote's side.</summary>
    public const int MaxSize = 999_999;

    /// <summary>The most quotes that one mass quote holds.</summary>
    public const int MaxMassQuoteEntries =
        (MaxMessageLength - MassQuoteEncoder.EmptyLength) / MassQuoteQuotesEntryEncoder.EmptyLength;

    /// <summary>True for a numbered command that this version of the schema knows.</summary>
    public static bool IsCommand(this MessageType type) => (int)type is >= 20 and < 100 && type.IsKnown();

    internal static bool IsOperatorCommand(this MessageType type) => (int)type is >= 60 and < 90 && type.IsCommand();

    /// <summary>True for an input that only the server writes. It has no number and gets no answer.</summary>
    internal static bool IsServerInput(this MessageType type) => type is MessageType.MemberDisconnected or MessageType.ExchangeRestarted;

    public static bool IsPrivateEvent(this MessageType type) => (int)type is >= 100 and < 200;

    /// <summary>True for the event that ends a command. Every command gets exactly one.</summary>
    public static bool IsAnswer(this MessageType type) =>
        type is MessageType.Accepted or MessageType.Rejected or MessageType.MassQuoteAnswer;

    /// <summary>The number that every command starts with, or null if the message is too short to hold one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long? CommandNumberOf(ReadOnlySpan<byte> command) =>
        Sbe.Holds(command, Sbe.HeaderLength, sizeof(long)) ? Sbe.Read<long>(command, Sbe.HeaderLength) : null;

    /// <summary>The header that every private event starts with.</summary>
    public static EventHeader HeaderOf(ReadOnlySpan<byte> privateEvent) => Sbe.Read<EventHeader>(privateEvent, Sbe.HeaderLength);

    /// <summary>The number of the command that an answer is for.</summary>
    public static long AnsweredBy(ReadOnlySpan<byte> answer) => Sbe.Read<long>(answer, Sbe.HeaderLength + Unsafe.SizeOf<EventHeader>());

    /// <summary>A marked order or quote as the plain one whose fields it starts with, copied into the buffer. Any other as it is.</summary>
    internal static ReadOnlySpan<byte> Unmarked(ReadOnlySpan<byte> command, Span<byte> buffer)
    {
        var isOrder = NewMarkedOrderDecoder.TryWrap(command, out _) || NewDirectedOrderDecoder.TryWrap(command, out _);
        if (!(isOrder || ClosingQuoteDecoder.TryWrap(command, out _)) || !command.TryCopyTo(buffer))
            return command;
        Sbe.Write(buffer, sizeof(ushort), (ushort)(isOrder ? MessageType.NewOrder : MessageType.Quote));
        return buffer[..command.Length];
    }

    /// <summary>Such a session displaces no other, and its loss is no disconnect.</summary>
    internal static bool IsWatchOnly(this SessionOptions options) => (options & (SessionOptions.WatchOnly | SessionOptions.Alongside)) != 0;

    internal static void SetCommandNumber(Span<byte> command, long number) => Sbe.Write(command, Sbe.HeaderLength, number);

    internal static void SetAnsweredBy(Span<byte> answer, long number) =>
        Sbe.Write(answer, Sbe.HeaderLength + Unsafe.SizeOf<EventHeader>(), number);
}
