using Ante.Codecs;
using Ante.Load.Workloads;
using Ante.Market.Events;
using Ante.Market.Snapshots;
using Ante.Market.Tests.Properties;
using Ante.Scripts.Text;

namespace Ante.Market.Tests.Snapshots;

public class SnapshotTests
{
    private static readonly MarketLimits Tiny = new() { Orders = 600, ReservedOrders = 1, Claims = 600 };

    [TestCaseSource(typeof(Cases), nameof(Cases.All))]
    public void Restoring_after_every_command_of_a_case_changes_no_byte_of_its_events(string name) =>
        RestoreAfterEveryInput(Cases.Read(name));

    [Test]
    public void Restoring_after_every_command_of_a_random_day_changes_no_byte_of_its_events([Range(0, 29)] int seed) =>
        RestoreAfterEveryInput(RandomScript.Generate(seed, 250));

    [Test]
    public void Restoring_after_every_command_of_the_whole_floor_changes_no_byte_of_its_events([Range(0, 3)] int seed)
    {
        var (inputs, workload) = (InputsOf($"{MixedWorkload.SetUpScript}\nat 16:01:58.5").ToList(), new MixedWorkload(seed));
        var market = new Processor(new HandlerOutput(workload), Tiny);
        inputs.ForEach(input => Apply(market, input));
        for (var step = 0; step < 1800; step++)
        {
            var command = workload.Next(out var sender).ToArray();
            inputs.Add(new StampedInput(market.Now + TimeSpan.FromMilliseconds(1), sender, command));
            Apply(market, inputs[^1]);
        }

        RestoreAfterEveryInput(inputs);
    }

    [TestCase(2, 0, 100, "its orders do not fit the pool")]
    [TestCase(100, 50, 100, "its members' reserved orders do not fit the pool")]
    [TestCase(100, 0, 1, "its claims do not fit the pool")]
    public void A_snapshot_that_does_not_fit_smaller_pools_is_refused(int orders, int reserved, int claims, string cause)
    {
        var script =
            Cases.Read("core/window-trader-first.ante").Split("wait 2s")[0] + "F1 buy a A 1@0.50\nF1 buy b A 1@0.50\nF1 buy c A 1@0.50";
        var processor = new Processor(new HandlerOutput(null), Tiny);
        foreach (var input in InputsOf(script))
            Apply(processor, input);

        var smaller =
            new Processor(new HandlerOutput(null), new MarketLimits { Orders = orders, ReservedOrders = reserved, Claims = claims });
        Assert.That(() => smaller.Load(StateOf(processor).NewReader()), Throws.TypeOf<SnapshotException>().With.Message.EqualTo(cause));
    }

    private static void RestoreAfterEveryInput(string script) => RestoreAfterEveryInput(InputsOf(script));

    /// <summary>State that a restore loses is lost for good here, so whichever later command needs it shows the loss.</summary>
    private static void RestoreAfterEveryInput(IEnumerable<StampedInput> inputs)
    {
        var (expected, actual) = (new Recorder(), new Recorder());
        var (straight, restored) = (new Processor(new HandlerOutput(expected), Tiny), new Processor(new HandlerOutput(actual), Tiny));
        foreach (var (step, input) in inputs.Index())
        {
            Apply(straight, input);
            Apply(restored, input);
            var state = StateOf(restored);
            if (!actual.Take().SequenceEqual(expected.Take()) || !state.Bytes.SequenceEqual(StateOf(straight).Bytes))
                Assert.Fail($"The events or the state differ after input {step}, a {Schema.TypeOf(input.Command)}.");

            restored = new Processor(new HandlerOutput(actual), Tiny, hashSeed: (ulong)step);
            restored.Load(state.NewReader());
        }

        straight.Describe(expected);
        restored.Describe(actual);
        Assert.That(actual.Take(), Is.EqualTo(expected.Take()).And.Not.Empty);
    }

    private static IReadOnlyList<StampedInput> InputsOf(string script) => SetUp.From(
        TextSource.FromText(
            "script",
            script.Contains("\ndate ") || script.StartsWith("date ", StringComparison.Ordinal) ? script : $"date 2029-01-02\n{script}"),
        limits: Tiny).Inputs;

    private static void Apply(Processor processor, StampedInput input)
    {
        processor.Process(input);
        processor.Flush();
    }

    private static MemoryState StateOf(Processor processor)
    {
        var state = new MemoryState();
        processor.Save(state);
        return state;
    }

    private sealed class Recorder : MessageHandler
    {
        private readonly List<byte> bytes = [];

        public override void Handle(ReadOnlySpan<byte> message) => bytes.AddRange(message);

        public byte[] Take()
        {
            byte[] taken = [.. bytes];
            bytes.Clear();
            return taken;
        }
    }
}
