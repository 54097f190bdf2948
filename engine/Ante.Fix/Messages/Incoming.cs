using System.Globalization;
using System.Text;
using QuickFix;

namespace Ante.Fix.Messages;

/// <summary>
/// A firm's message, cut down to what QuickFIX/n can read. It takes a data field that holds the separator, or a tag that is not a plain
/// number, for damage, and it throws for a header with hops. The firm would send the same again for ever.
/// </summary>
/// <param name="Text">For the session, which needs a group's fields in their order.</param>
internal sealed record Incoming(Message Message, string Text)
{
    private const char End = Message.SOH;
    private const int CheckSumLength = 7;

    // QuickFIX/n rejects a field with no value, so this one stands for those that cannot be read.
    private const string Unreadable = "0=\u0001";

    /// <summary>Null if it is garbled: its BodyLength, its CheckSum or the order of its first three fields is wrong.</summary>
    public static Incoming? TryRead(string text)
    {
        if (text.Split(End, 3) is not [var version, ['9', '=', .. var length], { Length: >= CheckSumLength } rest]
            || NumberIn(length) != rest.Length - CheckSumLength
            || !text.EndsWith(CheckSumOf(text[..^CheckSumLength]), StringComparison.Ordinal))
        {
            return null;
        }

        var body = Simplify(rest.AsSpan(..^CheckSumLength));
        var start = $"{version}{End}9={body.Length}{End}{body}";
        try
        {
            text = start + CheckSumOf(start);
            return new Incoming(new Message(text, validate: true), text);
        }
        catch (Exception problem) when (problem is QuickFIXException or FieldNotFoundException)
        {
            return null;
        }
    }

    /// <summary>Gives the Reject of a field that could not be read its true reason.</summary>
    public static void Explain(Message reject)
    {
        if (reject.GetNumber(Tags.SessionRejectReason) == QuickFix.Fields.SessionRejectReason.TAG_SPECIFIED_WITHOUT_A_VALUE
            && !reject.IsSetField(Tags.RefTagID))
        {
            reject.Put(Tags.SessionRejectReason, QuickFix.Fields.SessionRejectReason.INVALID_TAG_NUMBER);
            reject.Put(Tags.Text, "a field has no tag, or not the length that was given for it");
        }
    }

    /// <summary>The gateway has no use for data fields or hops, so they are left out.</summary>
    private static string Simplify(ReadOnlySpan<char> body)
    {
        var (kept, isReadable) = (new StringBuilder(body.Length), true);
        (int Tag, int Length)? announced = null;
        while (!body.IsEmpty)
        {
            var (end, equals) = (body.IndexOf(End) is >= 0 and var found ? found : body.Length - 1, body.IndexOf('='));
            var tag = equals >= 0 && equals < end ? NumberIn(body[..equals]) ?? 0 : 0;
            var value = tag == 0 ? default : body[(equals + 1)..end];
            if (announced is var (data, length) && tag == data)
            {
                var isWhole = length < body.Length - equals - 1 && body[equals + 1 + length] == End;
                (end, isReadable) = (isWhole ? equals + 1 + length : end, isReadable && isWhole);
            }

            announced = DataAfter(tag) is { } next && NumberIn(value) is { } count ? (next, count) : null;
            isReadable &= tag != 0;
            if (tag != 0 && !IsPassedOver(tag))
                kept.Append(CultureInfo.InvariantCulture, $"{tag}={value}{End}");
            body = body[(end + 1)..];
        }

        return kept.Append(isReadable ? "" : Unreadable).ToString();
    }

    private static bool IsPassedOver(int tag) =>
        tag is (>= Tags.NoHops and <= Tags.HopRefID) or Tags.Signature || DataAfter(tag) is not null || DataAfter(tag - 1) == tag;

    /// <summary>The data field whose length this one gives, if it gives one.</summary>
    private static int? DataAfter(int tag) => tag switch
    {
        Tags.SignatureLength => Tags.Signature,
        >= Tags.EncodedIssuerLen and <= Tags.EncodedUnderlyingSecurityDescLen when int.IsEvenInteger(tag) => tag + 1,
        Tags.SecureDataLen or Tags.RawDataLength or Tags.XmlDataLen or Tags.EncodedListStatusTextLen or Tags.EncodedLegIssuerLen
            or Tags.EncodedLegSecurityDescLen => tag + 1,
        _ => null,
    };

    private static int? NumberIn(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static string CheckSumOf(string start) => $"10={start.Sum(each => each) % 256:000}{End}";
}
