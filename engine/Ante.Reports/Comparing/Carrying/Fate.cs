namespace Ante.Reports.Comparing.Carrying;

/// <summary>What became of one of the flow's commands in a variant. The default is that it was accepted.</summary>
internal readonly record struct Fate(string? Refusal, bool IsLeftOut = false)
{
    public static Fate LeftOut => new(null, IsLeftOut: true);
}
