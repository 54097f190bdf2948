namespace Ante.Scripts.Chains;

/// <summary>An option chain, ready to list.</summary>
/// <param name="Notes">The lines for standard error: what was not taken as it stood and why, then a summary.</param>
internal sealed record Chain(DateOnly TradingDay, IReadOnlyList<ChainClass> Classes, IReadOnlyList<string> Notes);
