using System.Globalization;
using QuickFix;
using QuickFix.Fields;

namespace Ante.Fix.Messages;

/// <summary>Reads and writes fields where absence is ordinary. QuickFIX/n's own getters throw for it.</summary>
internal static class Fields
{
    public const string Version = "FIX.4.4";

    private const NumberStyles PlainDecimal = NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign;

    public static Message New(string type)
    {
        var message = new Message();
        message.Header.Put(Tags.BeginString, Version).Put(Tags.MsgType, type);
        return message;
    }

    /// <summary>For a message that no session sends.</summary>
    public static Message Envelope(string type, string from, string to, ulong number)
    {
        var message = New(type);
        message.Header.Put(Tags.SenderCompID, from).Put(Tags.TargetCompID, to).Put(Tags.MsgSeqNum, number);
        message.Header.Put(Tags.SendingTime, DateTimeOffset.UtcNow);
        return message;
    }

    public static string? Type(this Message message) => message.Header.Get(Tags.MsgType);

    public static string? Get(this FieldMap fields, int tag) => fields.IsSetField(tag) ? fields.GetString(tag) : null;

    public static bool IsSet(this FieldMap fields, int flag) => fields.Get(flag) == "Y";

    public static ulong? GetNumber(this FieldMap fields, int tag) =>
        ulong.TryParse(fields.Get(tag), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <exception cref="RefusalException">It is there, and is not a number.</exception>
    public static decimal? GetAmount(this FieldMap fields, int tag) => fields.Get(tag) is not { } text ? null
        : decimal.TryParse(text, PlainDecimal, CultureInfo.InvariantCulture, out var amount)
            ? amount
            : throw new RefusalException(RefusalCode.Other, $"tag {tag} is not a plain decimal number");

    /// <summary>A null or empty value sets nothing.</summary>
    public static T Put<T>(this T fields, int tag, object? value)
        where T : FieldMap
    {
        var text = value switch
        {
            decimal amount => amount.ToString("0.########", CultureInfo.InvariantCulture),
            DateTimeOffset time => time.UtcDateTime.ToString("yyyyMMdd-HH:mm:ss.fff", CultureInfo.InvariantCulture),
            DateOnly date => date.ToString("yyyyMMdd", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
        if (!string.IsNullOrEmpty(text))
            fields.SetField(new StringField(tag, text));
        return fields;
    }
}
