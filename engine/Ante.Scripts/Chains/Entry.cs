namespace Ante.Scripts.Chains;

/// <summary>What one row says of one contract, whether or not the market could take it.</summary>
/// <param name="Contract">Not yet quoted.</param>
/// <param name="Date">The day of the prices, if the row gives one.</param>
/// <param name="Underlying">The underlying's price, if the row gives one.</param>
internal sealed record Entry(
    int Line, Contract Contract, string ClassName, EntrySide Bid, EntrySide Offer, DateOnly? Date, decimal? Underlying);

/// <summary>Zero stands for a price or size that the row does not give.</summary>
internal readonly record struct EntrySide(decimal Price, decimal Size);
