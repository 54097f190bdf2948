using Ante.Server;

namespace Ante.Load.Measuring;

/// <summary>What every measurement is given by the command that runs it.</summary>
/// <param name="Settings">For the servers that it starts.</param>
/// <param name="Folder">Where their directories go, which decides the disk that is measured.</param>
/// <param name="Progress">Takes a line for whoever is waiting.</param>
internal sealed record RunContext(
    IChildren Children, ServerOptions Settings, string Folder, Action<string> Progress, CancellationToken Stop)
{
    public const long SecondNs = 1_000_000_000;

    public static long NowNs => Aeron.MonotonicTime.NowNs(TimeProvider.System);
}
