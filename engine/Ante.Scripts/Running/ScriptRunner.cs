using Ante.Market;
using Ante.Scripts.Parsing;

namespace Ante.Scripts.Running;

/// <summary>Carries out a script's statements at a venue, whose events go to the transcriber.</summary>
internal sealed class ScriptRunner(IVenue venue, Transcriber transcriber)
{
    private readonly byte[] buffer = new byte[Schema.MaxMessageLength];
    private readonly ScriptAutoQuotes autoQuotes = new(venue, transcriber);

    /// <summary>The first trading day of a script that gives no date.</summary>
    public static DateOnly DefaultDay => new(2029, 1, 2);

    /// <summary>Runs a script on a market of its own, and writes the transcript.</summary>
    public static void Transcribe(TextSource script, TextWriter transcript, MarketLimits? limits = null)
    {
        var transcriber = new Transcriber(words => transcript.WriteLine($"> {words}"));
        var runner = new ScriptRunner(new SimulatedVenue(transcriber, limits), transcriber);
        foreach (var line in ScriptParser.Parse(script))
        {
            transcript.WriteLine(InputException.Printable(line.Text));
            runner.Run(line.Statement);
        }
    }

    public void Run(Statement? statement)
    {
        if (statement is null)
            return;
        if (transcriber.Market.TradingDay is null)
            Begin(statement as SetDate ?? new SetDate(DefaultDay, null));
        if (Attempt(statement, transcriber.Market.TradingDay ?? DefaultDay) is { } why)
            transcriber.Rejected(why);
        Requote();
    }

    /// <summary>Sends what the script's auto-quotes have to send. It follows each line, and at a live venue is due between them.</summary>
    public void Requote() => autoQuotes.Requote();

    public string? StartDay(DateOnly day, Timestamp? start = null) =>
        venue.StartDay(
            start ?? TradingCalendar.At(day, TradingCalendar.OpeningTime), TradingCalendar.StartOf(day, transcriber.Days, buffer));

    private void Begin(SetDate first) => StartDay(first.Date, first.From is var (date, time) ? TradingCalendar.At(date, time) : null);

    private string? Attempt(Statement statement, DateOnly today) => statement switch
    {
        Send { WithNoSuchSender: { } operators } send when transcriber.FindMember(send.Sender) is null => Attempt(operators, today),
        Send send => autoQuotes.Send(send.Sender, send.Encode(buffer, transcriber.IdOf)),
        AutoQuoteStatement word => autoQuotes.Obey(word),
        SetDate { Date: var date } => date == today ? null : $"the trading day is {today:O}",
        Wait { Duration: var duration } => WaitUntil(venue.Now + duration),
        WaitUntil until => WaitUntil(TradingCalendar.At(until.Date ?? today, until.Time)),
        StartDay start => StartDay(start.Date, venue.Now),
        _ => StartDay(NextDay(today)),
    };

    private string? WaitUntil(Timestamp time)
    {
        if (time < venue.Now)
            return "the clock never moves backward";
        if (time.ToDateTimeOffset().Year >= 2100)
            return "the clock stops before 2100";

        autoQuotes.WaitUntil(time);
        return null;
    }

    /// <summary>The next trading day that the clock has not already left behind.</summary>
    private DateOnly NextDay(DateOnly today)
    {
        var clocksDay = DateOnly.FromDateTime(TradingCalendar.InNewYork(venue.Now));
        return transcriber.Days.From(clocksDay > today ? clocksDay : today.AddDays(1));
    }
}
