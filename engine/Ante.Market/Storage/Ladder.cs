namespace Ante.Market.Storage;

/// <summary>One sorted set of rungs in a <see cref="Ladders{T}"/>. Empty, it costs only these two numbers.</summary>
internal struct Ladder
{
    public int Root;

    /// <summary>The rung with the highest key, or 0.</summary>
    public int Top;

    public readonly bool IsEmpty => Top == 0;
}
