namespace Ante.AutoQuote.Inputs;

/// <param name="Day">The trading day on which it was learnt.</param>
internal readonly record struct UnderlyingPrice(double Dollars, DateOnly Day, Timestamp Time);
