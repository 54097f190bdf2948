using Ante.Scripts.Parsing;

namespace Ante.Scripts.Chains.Cells;

/// <summary>
/// Which of two rival ways of writing a value a file follows. <c>1,250</c> and <c>01/02/2030</c> can each be read both ways,
/// so the cells that can be read only one way decide. Where they do not, nothing is guessed.
/// </summary>
/// <param name="advice">Given a cell's two readings, says what they are and how to make the file plain.</param>
internal sealed class Convention<T>(Func<string, T?> american, Func<string, T?> european, Func<T, T, string> advice)
    where T : struct
{
    // A chain repeats few values many times.
    private readonly Dictionary<string, (T? American, T? European)> readings = [];
    private bool hasAmerican;
    private bool hasEuropean;

    /// <summary>Whether a file is taken to be American until a cell shows otherwise.</summary>
    public bool PresumesAmerican { get; init; }

    /// <param name="meaning">What the cell must mean, if another cell has told.</param>
    public void Observe(string cell, T? meaning = null)
    {
        var (first, second) = ReadingsOf(cell);
        var (fitsAmerican, fitsEuropean) = (Fits(first), Fits(second));
        hasAmerican |= fitsAmerican && !fitsEuropean;
        hasEuropean |= fitsEuropean && !fitsAmerican;

        bool Fits(T? reading) => reading is not null && (meaning is null || meaning.Equals(reading));
    }

    public T Read(string cell, string what) => TryRead(cell) ?? throw (ReadingsOf(cell) is ({ } first, { } second)
        ? new FormatException($"{Values.Quoted(cell)} could be {advice(first, second)}")
        : Values.Expected(what, cell));

    /// <summary>Null where <see cref="Read"/> would throw.</summary>
    public T? TryRead(string cell) => ReadingsOf(cell) switch
    {
        ({ } first, { } second) when !first.Equals(second) => Choose(first, second),
        var (first, second) => first ?? second,
    };

    private T? Choose(T first, T second) => (hasAmerican, hasEuropean) switch
    {
        (true, false) => first,
        (false, true) => second,
        (false, false) when PresumesAmerican => first,
        _ => null,
    };

    private (T? American, T? European) ReadingsOf(string cell)
    {
        if (!readings.TryGetValue(cell, out var both))
            readings[cell] = both = (american(cell), european(cell));
        return both;
    }
}
