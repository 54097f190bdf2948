using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ante.AutoQuote.Pricing;

/// <summary>
/// One step back in time of the explicit finite-difference scheme for the Black-Scholes equation. Each new value needs only three
/// old ones, so unlike an implicit scheme it runs on whole vectors, and takes early exercise wherever that pays.
/// </summary>
internal readonly struct TimeStep
{
    /// <summary>Each row has this much room after its last node, so that the last vector needs no loop of its own.</summary>
    public static readonly int Padding = Vector<double>.Count;

    private readonly double down;
    private readonly double level;
    private readonly double up;
    private readonly double ratio;
    private readonly int count;

    public TimeStep(in OptionTerms option, in Stage stage)
    {
        var (spacing, years) = (stage.Mesh.Spacing, stage.StepYears);
        var mean = option.Drift * years / spacing;

        // No weight may be negative, or the values would swing.
        var square = Math.Max(option.Vol * option.Vol * years / (spacing * spacing) + mean * mean, Math.Abs(mean));
        var discount = Math.Exp(-option.Rate * years);
        (down, level, up) = (discount * (square - mean) / 2, discount * (1 - square), discount * (square + mean) / 2);
        (ratio, count) = (Math.Exp(spacing), stage.Mesh.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(double[] later, double[] floors, double[] earlier)
    {
        var last = count - 1;
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(later.Length, Math.Min(floors.Length, earlier.Length)), count + Padding);
        ref var from = ref MemoryMarshal.GetArrayDataReference(later);
        ref var floor = ref MemoryMarshal.GetArrayDataReference(floors);
        ref var to = ref MemoryMarshal.GetArrayDataReference(earlier);
        var (downs, levels, ups) = (new Vector<double>(down), new Vector<double>(level), new Vector<double>(up));
        for (nuint node = 1; node < (nuint)last; node += (nuint)Vector<double>.Count)
        {
            var held = downs * Vector.LoadUnsafe(ref from, node - 1)
                + levels * Vector.LoadUnsafe(ref from, node)
                + ups * Vector.LoadUnsafe(ref from, node + 1);
            Vector.MaxNative(held, Vector.LoadUnsafe(ref floor, node)).StoreUnsafe(ref to, node);
        }

        // At both ends the value is a straight line in the price.
        earlier[0] = double.MaxNative(floors[0], earlier[1] + (earlier[1] - earlier[2]) / ratio);
        earlier[last] = double.MaxNative(floors[last], earlier[last - 1] + (earlier[last - 1] - earlier[last - 2]) * ratio);
    }
}
