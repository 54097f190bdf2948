using Ante.Scripts.Parsing;
using Ante.Scripts.Text;

namespace Ante.Server.Tests;

public class CasesOnTheWireTests
{
    /// <summary>No client can send the server's own inputs, and connect waits out a rate limit instead of showing it.</summary>
    private static IEnumerable<string> WireCases => Cases.All.Where(name => !Transcript.Parse(Cases.Read(name))
        .Exists(step => step.Words is ["restart"] or [_, "disconnect"] or ["rate-limit", ..]));

    [Test]
    public void Losing_repeating_and_reordering_a_fifth_of_the_datagrams_changes_no_event(
        [ValueSource(nameof(WireCases))] string name)
    {
        var script = TextSource.FromText(name, Cases.Read(name));
        var (direct, onTheWire) = (new StringWriter(), new StringWriter());
        ScriptRunner.Transcribe(script, direct, TestExchange.Small);

        using var exchange = new TestExchange(setUp: null, faults: 0.2, options: new() { RateLimit = 0, DayRolling = DayRolling.Manual });
        exchange.FrozenAt = exchange.Server.Clock.SystemTime;
        var transcriber = new Transcriber(words => onTheWire.WriteLine($"> {words}"));
        using var live = new LiveVenue(exchange.OptionsFor("operator"), member => exchange.Keys.For(new MemberName(member)), transcriber);
        var runner = new ScriptRunner(new ScriptedClock(live, exchange), transcriber);
        foreach (var line in ScriptParser.Parse(script))
        {
            onTheWire.WriteLine(line.Text);
            runner.Run(line.Statement);
        }

        Assert.That(Transcript.FirstDifference(direct.ToString(), onTheWire.ToString()), Is.Null);
        Assert.That(exchange.Server.Publisher.Transport.NaksReceived, Is.Positive);
    }

    /// <summary>Only the script moves the market's clock, so that the time spent on resends cannot change what is in a window.</summary>
    private sealed class ScriptedClock(LiveVenue live, TestExchange exchange) : IVenue
    {
        public Timestamp Now => exchange.FrozenAt!.Value;

        public string? Send(string sender, Span<byte> command) => live.Send(sender, command);

        public void WaitUntil(Timestamp time)
        {
            exchange.FrozenAt = time;
            live.WaitUntil(default);
        }

        public string? StartDay(Timestamp opening, Span<byte> command)
        {
            var why = live.StartDay(opening, command);
            WaitUntil(opening);
            return why;
        }
    }
}
