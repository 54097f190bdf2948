namespace Ante.Server.Journal;

/// <summary>The inputs with which a new market starts.</summary>
/// <param name="KeepsSystemTime">False if the clock goes on from the last of their stamps instead.</param>
internal sealed record FirstInputs(IReadOnlyList<StampedInput> Inputs, bool KeepsSystemTime = false);

/// <summary>What the operator asks of one start.</summary>
/// <param name="SetUp">Called only if the directory holds no market.</param>
internal sealed record StartUp(Func<FirstInputs> SetUp)
{
    /// <summary>Where the clock starts, unless that is before the journal's last stamp.</summary>
    public Timestamp? Clock { get; init; }

    /// <summary>Commands to set aside if they throw.</summary>
    public IReadOnlyCollection<InputPlace> Skips { get; init; } = [];

    /// <summary>For a node of a cluster, whose start adds no input of its own.</summary>
    public Func<ReplicaParts, IReplication>? Replicate { get; init; }
}
