using Ante.Codecs.Tests.Driving;
using Ante.Load.Workloads;
using Ante.Market;
using Ante.Market.Events;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Fuzz;

/// <summary>Messages through every accessor and the printer, and then into a small market, whose events are transcribed.</summary>
internal sealed class MessageTarget : MessageHandler
{
    private const string Opening = $"""
        {MixedWorkload.SetUpScript}
        SPEC quote A 20@2.00 20@2.20
        SPEC open A
        SPEC quote B 20@1.90 20@2.10
        SPEC open B

        """;

    /// <summary>What <see cref="MixedWorkload"/> never sends.</summary>
    private const string RareCommands = """
        class ABC window=1s auto-match=10 schedule=1:60,2:40 min-quote=5
        series ABC300118C00050000 as D
        specialist SPEC ABC
        trader T3 XYZ
        rate-limit F1 1
        F1 buy o1 A 5@2.05 gtc
        F1 mass-cancel
        T1 purge
        T1 risk XYZ interval=1s trades=1
        T1 reset
        F1 protect max-size=10
        kill-switch F1 on
        snapshot
        next-day
        """;

    private static readonly MarketLimits Limits = new() { Orders = 32, ReservedOrders = 2, Claims = 4 };
    private static readonly IReadOnlyList<StampedInput> FirstInputs = InputsOf(Opening);

    private static readonly Dictionary<MessageType, Decode> Accessors = Enum.GetValues<MessageType>()
        .Where(type => type.IsKnown())
        .ToDictionary(type => type, type => Decoders.Prepare(typeof(Schema).Assembly.GetType($"Ante.Codecs.{type}Decoder", true)));

    private readonly HashSet<string> reached = [];
    private readonly List<(MemberId Member, long Command)> answers = [];
    private readonly Transcriber transcriber = new(_ => { });

    public static HashSet<string> Run(ReadOnlySpan<byte> input)
    {
        var target = new MessageTarget();
        var market = new Processor(new HandlerOutput(target), Limits);
        foreach (var first in FirstInputs)
            market.Process(first);
        market.Flush();
        target.reached.Clear();
        foreach (var step in Step.Split(input))
            target.Take(market, step);
        return target.reached;
    }

    public static IEnumerable<byte[]> Seeds()
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var workload = new MixedWorkload(seed);
            yield return Step.Join(Enumerable.Range(0, 16).Select(_ => Next(workload)));
        }

        var rare = InputsOf(Opening + RareCommands).Skip(FirstInputs.Count);
        var steps = rare.Select(input => new Step((byte)input.Sender.Value, 0, input.Command)).ToList();
        yield return Step.Join(steps);
        foreach (var step in steps)
            yield return Step.Join(step);

        // A header of each type, before zeros enough for any block and its empty groups.
        foreach (var type in Accessors.Keys)
        {
            var message = new byte[192];
            _ = new PingEncoder(message);
            Sbe.Write<ushort>(message, 0, 160);
            Sbe.Write(message, 2, (ushort)type);
            yield return Step.Join(new Step(0, 0, message));
        }
    }

    public override void Handle(ReadOnlySpan<byte> message)
    {
        var type = Schema.TypeOf(message);
        Target.Require(Accessors[type](message, null), "every event can be read");
        transcriber.Handle(message);
        reached.Add(type.ToString());
        if (type.IsAnswer())
            answers.Add((Schema.HeaderOf(message).Member, Schema.AnsweredBy(message)));
    }

    private static IReadOnlyList<StampedInput> InputsOf(string script) =>
        SetUp.From(TextSource.FromText("set-up", script), limits: Limits).Inputs;

    private static Step Next(MixedWorkload workload)
    {
        var command = workload.Next(out var sender).ToArray();
        return new Step((byte)sender.Value, 2, command);
    }

    /// <summary>The step's kind picks the sender, and its argument says how much time passes first.</summary>
    private void Take(Processor market, Step step)
    {
        var (type, sender) = (Schema.TypeOf(step.Bytes), market.Members[step.Kind % market.Members.Length].Id);
        if (Accessors.TryGetValue(type, out var readAll))
            readAll(step.Bytes, null);
        var line = new CommandPrinter(transcriber).Print(sender, step.Bytes);
        Target.Require(!line.Any(each => char.IsControl(each) && each != '\t'), "a command is printed as one line");

        answers.Clear();
        market.Process(market.Now + TimeSpan.FromMilliseconds(step.Argument * step.Argument * step.Argument), sender, step.Bytes);
        market.Flush();
        Target.Require(
            answers.SequenceEqual(type.IsServerInput() ? [] : [(sender, Schema.CommandNumberOf(step.Bytes) ?? 0)]),
            "a command gets exactly one answer, with its sender and its number");
    }
}
