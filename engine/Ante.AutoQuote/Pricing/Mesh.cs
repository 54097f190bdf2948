using System.Runtime.CompilerServices;

namespace Ante.AutoQuote.Pricing;

/// <summary>
/// Prices of the underlying, evenly spaced in their logarithm. They span all the prices at which an option's value bends. Beyond
/// either end the value is a straight line, so a mesh serves for any price at all.
/// </summary>
internal readonly record struct Mesh(double LowestLog, double Spacing, int Count)
{
    public double SpotAt(double place) => Math.Exp(LowestLog + place * Spacing);

    /// <summary>By a cubic through the four nearest values, or beyond the mesh by a line through the last two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Interpolate(ReadOnlySpan<double> values, Spot spot)
    {
        var place = (spot.Log - LowestLog) / Spacing;
        if (!(place >= 1 && place < Count - 2))
            return Extend(values, place < Count - 2 ? 0 : Count - 2, spot.Dollars);

        var node = (int)place;
        var near = values.Slice(node - 1, 4);
        var past = place - node;
        return past * (past - 1) / 6 * ((past + 1) * near[3] - (past - 2) * near[0])
            + (past + 1) * (past - 2) / 2 * ((past - 1) * near[1] - past * near[2]);
    }

    private double Extend(ReadOnlySpan<double> values, int node, double spot)
    {
        var (from, to) = (SpotAt(node), SpotAt(node + 1));
        return values[node] + (values[node + 1] - values[node]) * (spot - from) / (to - from);
    }
}
