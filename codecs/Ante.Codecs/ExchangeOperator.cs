namespace Ante.Codecs;

/// <summary>The exchange's own staff: the one sender that exists before anyone is admitted.</summary>
public static class ExchangeOperator
{
    public static MemberId Id => default;

    public static MemberName Name { get; } = new("operator");
}
