using Ante.Codecs;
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

    /// <summary>State that a restore loses is lost for good here, so whichever later command needs it shows the loss.</summary>
    private static void RestoreAfterEveryInput(string script)
    {
        var (expected, actual) = (new Recorder(), new Recorder());
        var (straight, restored) = (new Processor(new HandlerOutput(expected), Tiny), new Processor(new HandlerOutput(actual), Tiny));
        foreach (var (step, input) in InputsOf(script).Index())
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
