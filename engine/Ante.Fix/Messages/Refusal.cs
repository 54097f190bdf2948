namespace Ante.Fix.Messages;

/// <summary>The values of OrdRejReason.</summary>
internal enum RefusalCode
{
    ExchangeOption = 0,
    UnknownSymbol = 1,
    ExchangeClosed = 2,
    ExceedsLimit = 3,
    TooLate = 4,
    UnknownOrder = 5,
    Duplicate = 6,
    Stale = 8,
    Unsupported = 11,
    BadQuantity = 13,
    Other = 99,
}

internal readonly record struct Refusal(RefusalCode Code, string Words)
{
    public static Refusal UnknownOrder => new(RefusalCode.UnknownOrder, "unknown order");

    public static Refusal Finished => new(RefusalCode.TooLate, "the order is finished");

    public int CxlRejReason => Code switch
    {
        RefusalCode.TooLate => 0,
        RefusalCode.UnknownOrder => 1,
        RefusalCode.ExchangeOption or RefusalCode.ExchangeClosed or RefusalCode.ExceedsLimit => 2,
        RefusalCode.Duplicate => 6,
        _ => 99,
    };

    public static Refusal Of(RejectReason reason) => new(CodeOf(reason), reason.Describe());

    private static RefusalCode CodeOf(RejectReason reason) => reason switch
    {
        RejectReason.UnknownSeries or RejectReason.Expired => RefusalCode.UnknownSymbol,
        RejectReason.NotOpen or RejectReason.Closed or RejectReason.Frozen or RejectReason.OutsideHours => RefusalCode.ExchangeClosed,
        RejectReason.AboveMaxSize or RejectReason.OutsideCollar or RejectReason.SpreadTooWide or RejectReason.RateLimited
            or RejectReason.Full => RefusalCode.ExceedsLimit,
        RejectReason.PastCutoff => RefusalCode.TooLate,
        RejectReason.UnknownOrder => RefusalCode.UnknownOrder,
        RejectReason.WrongModel or RejectReason.StopAtClose or RejectReason.BadMarks => RefusalCode.Unsupported,
        RejectReason.BadSize => RefusalCode.BadQuantity,
        RejectReason.BadPrice or RejectReason.OffTick => RefusalCode.Other,
        _ => RefusalCode.ExchangeOption,
    };
}
