using Ante.Load.Checking;
using Ante.Server;

namespace Ante.Load.Simulation;

/// <summary>Ways to break a simulated exchange on purpose, to show that the simulation would notice.</summary>
internal sealed record PlantedFaults
{
    public bool DiskLies { get; init; }

    public Func<ServerOptions, ServerOptions> Options { get; init; } = options => options;

    public Action<ExchangeServer> AfterStart { get; init; } = _ => { };

    public Action<IReadOnlyList<Witness>> BeforeAudit { get; init; } = _ => { };
}
