using QuickFix;

namespace Ante.Fix.Sessions;

/// <summary>QuickFIX/n answers a ResendRequest all at once, in memory. This cuts a long one into requests for a slice each.</summary>
internal sealed class Resends(Session protocol)
{
    private const ulong Slice = 500;

    // FIX 4.1's word for "all", which QuickFIX/n still takes so.
    private const ulong OldInfinity = 999_999;

    private ulong next = 1;
    private ulong last;

    /// <returns>The firm's request, cut to its first slice.</returns>
    public string Begin(Message request)
    {
        if (request.GetNumber(Tags.BeginSeqNo) is not { } begin || request.GetNumber(Tags.EndSeqNo) is not { } end)
            return request.ConstructString();

        // For 0, QuickFIX/n would give its gap fill a new message's number.
        begin = Math.Max(begin, 1);
        end = Math.Min(end is 0 or OldInfinity ? ulong.MaxValue : end, protocol.NextSenderMsgSeqNum - 1);
        if (begin > end)
            return request.ConstructString();
        (next, last) = next <= last ? (Math.Min(next, begin), Math.Max(last, end)) : (begin, end);
        return TakeSlice(request);
    }

    /// <summary>A request as if from the firm, or null. Its number is 0, so that it is not counted as one of the firm's.</summary>
    public string? Next() => next > last
        ? null
        : TakeSlice(Fields.Envelope(MsgType.RESEND_REQUEST, protocol.SessionID.TargetCompID, protocol.SessionID.SenderCompID, number: 0));

    private string TakeSlice(Message request)
    {
        var (begin, end) = (next, Math.Min(last, next + Slice - 1));
        end += end == OldInfinity ? 1UL : 0;
        next = end + 1;
        return request.Put(Tags.BeginSeqNo, begin).Put(Tags.EndSeqNo, end).ConstructString();
    }
}
