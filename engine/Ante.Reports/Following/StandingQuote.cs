using System.Runtime.CompilerServices;

namespace Ante.Reports.Following;

internal struct StandingSide
{
    /// <summary>As sent or revised. A joined side has none.</summary>
    public Price Price;
    public long Size;

    /// <summary>Joined, with nothing of the specialist's to follow.</summary>
    public bool IsWaiting;
    public bool IsEmergency;

    public readonly long SizeShown => IsWaiting ? 0 : Size;

    /// <summary>Something is left of what he sent. An emergency quote never takes, and is never followed.</summary>
    public readonly bool IsHisOwn => Size > 0 && !IsEmergency;
}

/// <summary>What is left of one participant's quote, or join, in one series.</summary>
internal sealed class StandingQuote
{
    /// <summary>The least size on each side that counts toward a trader's obligation.</summary>
    public const int ObligedSize = 10;

    private InlineArray2<StandingSide> sides;

    public bool IsJoined { get; set; }

    /// <summary>Whether it is among its trader's <see cref="ClassQuoting.Quoted"/>.</summary>
    public bool IsCounted { get; set; }

    public bool IsTwoSidedForTen => this[Side.Buy].SizeShown >= ObligedSize && this[Side.Sell].SizeShown >= ObligedSize;

    public ref StandingSide this[Side side] => ref sides[side == Side.Buy ? 0 : 1];

    public void Replace(in QuoteEntry sent)
    {
        this[Side.Buy] = new StandingSide { Price = sent.Bid.Price, Size = sent.Bid.Size };
        this[Side.Sell] = new StandingSide { Price = sent.Offer.Price, Size = sent.Offer.Size };
        IsJoined = sent.IsJoin;
    }

    public void Pull() => (sides, IsJoined) = (default, false);
}
