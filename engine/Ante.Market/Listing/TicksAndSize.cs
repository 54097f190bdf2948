namespace Ante.Market.Listing;

/// <summary>The two parameters of an emergency quote, of price matching, or of price improvement.</summary>
internal readonly record struct TicksAndSize(int Ticks, int Size);
