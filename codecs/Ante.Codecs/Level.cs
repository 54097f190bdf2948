namespace Ante.Codecs;

public readonly partial record struct Level
{
    /// <summary>Nobody is there, so its price means nothing.</summary>
    public bool IsEmpty => Size == 0;

    /// <summary>As in <c>20@2.05</c>, or <c>-</c> when empty.</summary>
    public override string ToString() => IsEmpty ? "-" : FormattableString.Invariant($"{Size}@{Price}");
}
