using Ante.Engine.Simulation;
using Ante.Scripts.Parsing;
using Ante.Server.Journal;

namespace Ante.Engine;

/// <summary>
/// A whole exchange in this process: the real gateway, journal, market and publisher, with a network and a disk in memory. It has no
/// thread, and its clock moves only when told, so the same calls give the same events. Use it from one thread at a time.
/// </summary>
/// <example>
/// <code>
/// using var exchange = new SimulatedExchange(File.ReadAllText("setup.ante"));
/// var firm = exchange.Connect("F1", handler);
/// firm.TryOrder(new OrderId("o1"), Side.Buy, firm.Market.Find("A")!.Id, size: 5, price: null);
/// exchange.Advance(TimeSpan.FromSeconds(5));
/// </code>
/// </example>
public sealed class SimulatedExchange : IDisposable
{
    private static readonly Timestamp EndOfTime = Timestamp.From(new DateTimeOffset(2100, 1, 1, 0, 0, 0, TimeSpan.Zero));

    private readonly World world;
    private readonly ScriptDesk scripts;

    /// <summary>Starts an exchange. Its clock starts at 09:30 in New York on the script's <c>date</c>, or on 2 January 2029.</summary>
    /// <param name="setUp">The text of a script that lists classes and series, admits members, and may quote and open.</param>
    /// <exception cref="ArgumentException">A line cannot be read, or the market refuses it. The message names the line.</exception>
    public SimulatedExchange(string setUp)
    {
        ArgumentNullException.ThrowIfNull(setUp);
        var first = Reading(nameof(setUp), () => Prepare(TextSource.FromText("set-up", setUp)));
        world = new World(first.Inputs);
        scripts = new ScriptDesk(world);
    }

    /// <summary>The exchange's time.</summary>
    public DateTimeOffset Now => world.Now.ToDateTimeOffset();

    /// <summary>Logs a member on, with the public feed. The exchange polls the client, and closes it when it is disposed itself.</summary>
    /// <param name="member">A name that a script has admitted, or <c>operator</c>.</param>
    /// <param name="handler">Gets the member's events and the feed. It may send commands, but must not call this exchange.</param>
    /// <exception cref="ConnectionException">There is no such member.</exception>
    public AnteClient Connect(string member, MessageHandler? handler = null) =>
        AnteClient.Connect(OptionsFor(member), handler ?? new Unheard());

    /// <summary>
    /// Options with which <see cref="AnteClient.Connect"/> reaches this exchange, for a program that logs on by itself or wants other
    /// session options. Its client is polled like any other, and its waiting for data gives the exchange a turn.
    /// </summary>
    /// <param name="member">A name that a script has admitted, or <c>operator</c>.</param>
    public ClientOptions OptionsFor(string member)
    {
        ArgumentException.ThrowIfNullOrEmpty(member);
        return world.OptionsFor(new MemberName(member));
    }

    /// <summary>Delivers every command and event that is waiting, and those that the handlers send in turn. No time passes.</summary>
    /// <exception cref="InvalidOperationException">The handlers never stop sending.</exception>
    public void Settle() => world.Settle();

    /// <summary>Settles, and then moves the clock. It stops at each timer on the way, so handlers act when they really would.</summary>
    /// <param name="duration">Any length takes about as long to simulate.</param>
    /// <exception cref="ArgumentOutOfRangeException">It is negative, or reaches the year 2100.</exception>
    public void Advance(TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(duration, EndOfTime - world.Now);
        world.Settle();
        world.AdvanceTo(world.Now + duration);
    }

    /// <summary>Settles, and then runs script lines, each as the member who heads it. No connected client is displaced.</summary>
    /// <param name="script">One line or many. <c>wait</c>, <c>at</c> and <c>next-day</c> move the clock.</param>
    /// <returns>The lines, each followed by the events that it led to. One that the market refuses is followed by why.</returns>
    /// <exception cref="ArgumentException">A line cannot be read. None has been run.</exception>
    public string Run(string script)
    {
        ArgumentNullException.ThrowIfNull(script);
        var lines = Reading(nameof(script), () => ScriptParser.Parse(TextSource.FromText("script", script)).ToList());
        world.Settle();
        return scripts.Run(lines);
    }

    /// <summary>Settles, and gives every command and event from the set-up on, as <c>ante replay</c> prints them.</summary>
    public string Transcript()
    {
        world.Settle();
        using var history = new History(world.Disk);
        using var text = new StringWriter { NewLine = "\n" };
        var transcript = new JournalTranscript(text, new TranscriptFilter(_ => true, Series: null, Member: null));
        history.Tell(transcript);
        transcript.Finish();
        return text.ToString();
    }

    /// <summary>Closes the exchange and its clients.</summary>
    public void Dispose() => world.Dispose();

    private static SetUp Prepare(TextSource script)
    {
        var hasDate = ScriptParser.Parse(script).Any(line => line.Statement is SetDate);
        var setUp = SetUp.From(script, hasDate ? null : ScriptRunner.DefaultDay.ToDateTime(TradingCalendar.OpeningTime), World.Limits);
        return setUp.Rejections is [var first, ..] ? throw new InputException(first) : setUp;
    }

    private static T Reading<T>(string parameter, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException problem)
        {
            throw new ArgumentException(problem.Message, parameter);
        }
    }

    private sealed class Unheard : MessageHandler;
}
