using Ante.Market;
using Ante.Scripts.Parsing;

namespace Ante.Scripts.Running;

/// <summary>A script, tried on a market of its own and kept as the inputs with which a server starts.</summary>
/// <param name="Rejections">What the market refused, each with its file and line.</param>
internal sealed record SetUp(IReadOnlyList<StampedInput> Inputs, IReadOnlyList<MemberName> Members, IReadOnlyList<string> Rejections)
{
    private static readonly TimeOnly EndOfDay = new(16, 0);

    /// <summary>Neither the script nor the caller set the clock.</summary>
    public bool KeepsSystemTime { get; private init; }

    /// <param name="clock">Where the clock starts, in New York. Without it: 09:30 on the script's date, or else now.</param>
    public static SetUp From(TextSource script, DateTime? clock = null, MarketLimits? limits = null)
    {
        var (inputs, rejections, lineNumber) = (new List<StampedInput>(), new List<string>(), 0);
        var transcriber = new Transcriber(words =>
        {
            if (words.StartsWith("rejected", StringComparison.Ordinal))
                rejections.Add($"{script.Name}:{lineNumber}: {words}");
        });
        var runner = new ScriptRunner(new SimulatedVenue(transcriber, limits) { Recording = inputs }, transcriber);

        var hasDate = false;
        foreach (var line in ScriptParser.Parse(script.Within(TextSource.HeldScript)).Where(line => line.Statement is not null))
        {
            (lineNumber, hasDate) = (line.Number, hasDate || line.Statement is SetDate);
            if (line.Statement is SetDate { Date: var date } && clock is { } given && DateOnly.FromDateTime(given) != date)
                throw new InputException(script.Name, line.Number, $"the script is for {date:O}, but the clock is set to another day");
            if (inputs.Count == 0 && (line.Statement is not SetDate || clock is not null))
                Start(runner, clock);
            runner.Run(line.Statement);
        }

        if (inputs.Count == 0)
            Start(runner, clock);
        return new SetUp(inputs, [.. transcriber.MemberNames.Select(name => new MemberName(name))], rejections)
        {
            KeepsSystemTime = clock is null && !hasDate,
        };
    }

    /// <summary>Outside trading hours the day is the next trading day, so that a server started at any hour takes orders.</summary>
    public static void Start(ScriptRunner runner, DateTime? clock)
    {
        var now = Timestamp.From(DateTimeOffset.UtcNow);
        var (date, time) = clock ?? TradingCalendar.InNewYork(now);
        if (clock is null)
            runner.StartDay(TradingCalendar.TradingDayFrom(time < EndOfDay ? date : date.AddDays(1)), now);
        else
            runner.StartDay(date, TradingCalendar.At(date, time));
    }
}
