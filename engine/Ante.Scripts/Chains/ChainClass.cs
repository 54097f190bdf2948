using Ante.Market.Listing;

namespace Ante.Scripts.Chains;

/// <summary>The contracts on one underlying, in the file's order.</summary>
internal sealed record ChainClass(string Name, ClassKind Kind, TickTable Ticks, IReadOnlyList<Contract> Contracts)
{
    private const int UsualMinQuote = 10;

    /// <summary>The underlying's price, if the file states it.</summary>
    public decimal? Underlying { get; init; }

    /// <summary>The <c>min-quote</c> setting that the file's sizes need, or null if the default admits them all.</summary>
    public long? MinQuote =>
        Contracts.SelectMany(contract => contract.QuotedSides).Min(side => side.Size < UsualMinQuote ? side.Size : (long?)null);
}
