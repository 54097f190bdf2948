using Ante.Load.Workloads;
using Ante.Market.Events;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Load;

/// <summary>
/// Runs every rule on a market that is then thrown away. The runtime compiles code, and makes a few objects of its own, on first
/// use; this way no member's command waits for that.
/// </summary>
internal static class WarmUp
{
    private const int Commands = 20_000;
    private const int CommandsPerBatch = 4;

    public static void Run()
    {
        var setUp = SetUp.From(TextSource.FromText("warm-up", MixedWorkload.SetUpScript));
        var workload = new MixedWorkload(seed: 0);
        var market = new BareMarket(setUp.Inputs, workload);
        var batch = new MessageBlock();
        for (var step = 0; step < Commands; step += CommandsPerBatch)
        {
            workload.Fill(batch, CommandsPerBatch);
            market.Process(setUp.Inputs[^1].Stamp + TimeSpan.FromMilliseconds(step), batch);
        }
    }
}
