namespace Ante.Codecs;

public readonly partial record struct Level
{
    public bool IsEmpty => Size == 0;

    /// <summary>As in <c>20@2.05</c>, or <c>-</c> when empty.</summary>
    public override string ToString() => IsEmpty ? "-" : FormattableString.Invariant($"{Size}@{Price}");
}
