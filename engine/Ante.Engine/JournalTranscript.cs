using Ante.Market;
using Ante.Market.Events;
using Ante.Server.Journal;

namespace Ante.Engine;

internal sealed record TranscriptFilter(Func<Timestamp, bool> Includes, string? Series, string? Member);

/// <summary>
/// Writes history as a transcript. Each step, which is a command or the passing of time with its events, is shown or not as a whole.
/// Unfiltered, the result is a script that gives the same events again.
/// </summary>
internal sealed class JournalTranscript : IHistoryObserver
{
    private readonly TextWriter output;
    private readonly TranscriptFilter filter;
    private readonly Transcriber names;
    private readonly CommandPrinter printer;
    private readonly List<Line> events = [];
    private Line? command;
    private MemberId audience;
    private Timestamp time;
    private Timestamp? timeShown;
    private DateOnly? today;

    public JournalTranscript(TextWriter output, TranscriptFilter filter)
    {
        (this.output, this.filter) = (output, filter);
        names = new Transcriber(words => events.Add(new Line($"> {words}", audience, names!.Subject)));
        printer = new CommandPrinter(names);
    }

    /// <summary>For a history whose listings have been pruned.</summary>
    public void LearnNames(Processor market)
    {
        market.Describe(names);
        events.Clear();
    }

    public void OnTime(Timestamp stamp)
    {
        EndStep();
        time = stamp;
    }

    public void OnCommand(InputPlace place, in Envelope envelope)
    {
        EndStep();
        names.Subject = null;
        command = new Line(printer.Print(envelope.Member, envelope.Message), envelope.Member, names.Subject);
        if (!StartDayDecoder.TryWrap(envelope.Message, out var start) || place.Command > 1 || Schema.CommandNumberOf(envelope.Message) != 0)
            return;

        // A set-up's own days move the clock as they start.
        var isAtOpening = time == TradingCalendar.At(start.Day.ToDateOnly(), TradingCalendar.OpeningTime);
        if (today is null || isAtOpening)
        {
            var words = today is not null ? "next-day" : $"date {start.Day}{(isAtOpening ? "" : $" from {Spell(time, day: null)}")}";
            (command, timeShown) = (command with { Words = words }, time);
        }
    }

    public void OnEvent(in Envelope envelope)
    {
        (audience, names.Subject) = (envelope.Member, null);
        names.Handle(envelope.Message);
    }

    /// <exception cref="InputException">The filter names a series or member that there never was.</exception>
    public void Finish()
    {
        EndStep();
        if (filter.Series is { } series && names.IdOf(series).Value < 0)
            throw new InputException($"--series: there is no series \"{series}\" in the journal");
        if (filter.Member is { } member && names.FindMember(member) is null)
            throw new InputException($"--member: there is no member \"{member}\" in the journal");
    }

    private static string Spell(Timestamp stamp, DateOnly? day) =>
        TradingCalendar.InNewYork(stamp) is var local && DateOnly.FromDateTime(local) == day
        ? $"{local:HH:mm:ss.FFFFFFF}"
        : $"{local:yyyy-MM-ddTHH:mm:ss.FFFFFFF}";

    private void EndStep()
    {
        var series = filter.Series is { } name ? names.IdOf(name) : (SeriesId?)null;
        var member = filter.Member is { } who ? names.FindMember(who) ?? Envelope.Everyone : (MemberId?)null;
        events.RemoveAll(line => series is not null && line.Series is not null && line.Series != series);
        events.RemoveAll(line => member is not null && line.Member != Envelope.Everyone && line.Member != member);

        List<Line> lines = command is null ? events : [command, .. events];
        var isWanted = (series is null || lines.Exists(line => line.Series == series))
            && (member is null || lines.Exists(line => line.Member == member && member != Envelope.Everyone));
        if (lines.Count > 0 && isWanted && filter.Includes(time))
        {
            if (command is null || timeShown != time)
                output.WriteLine($"at {Spell(time, today)}");
            timeShown = time;
            lines.ForEach(line => output.WriteLine(line.Words));
        }

        (command, today) = (null, names.Market.TradingDay);
        events.Clear();
    }

    /// <param name="Member">Who sent it, or whom it is for.</param>
    private sealed record Line(string Words, MemberId Member, SeriesId? Series);
}
