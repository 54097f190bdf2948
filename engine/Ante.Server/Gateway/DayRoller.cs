namespace Ante.Server.Gateway;

/// <summary>
/// Does by the clock what the operator would: some time after the close it has every class closed that its specialist has left open,
/// and at midnight before the next trading day it starts that. Both are journalled as the operator's commands, with no number.
/// </summary>
/// <param name="closedUntil">A close that was due by then has been run, or came before the market did.</param>
internal sealed class DayRoller(ServerOptions options, MarketAgent market, InputWriter input, Timestamp closedUntil)
{
    // For a class with a later cutoff, or a series that was not ready.
    private static readonly TimeSpan RetryAfter = TimeSpan.FromMinutes(15);

    private readonly TradingDays days = new();
    private readonly byte[] buffer = new byte[StartDayEncoder.EmptyLength];
    private int plannedVersion = -1;
    private (DateOnly Today, long CloseNs, DateOnly Next) planned;
    private Timestamp closeAt = Timestamp.Never;
    private Timestamp midnight;
    private Timestamp nextDayAt = Timestamp.Never;

    public int DoWork()
    {
        if (plannedVersion != market.CalendarVersion)
            Plan();

        // After a long stop there is no rotation for a day that is over, and no start for those that were missed.
        if (input.Stamp >= nextDayAt)
        {
            var day = days.From(DateOnly.FromDateTime(TradingCalendar.InNewYork(input.Stamp)));
            if (!input.TryWriteAlone(ExchangeOperator.Id, TradingCalendar.StartOf(day, days, buffer)))
                return 0;
            (closeAt, nextDayAt) = (Timestamp.Never, Timestamp.Never);
            return 1;
        }

        if (input.Stamp < closeAt || !input.TryWriteAlone(ExchangeOperator.Id, new CloseClassEncoder(buffer).Encoded))
            return 0;
        (closedUntil, closeAt) = (closeAt, input.Stamp + RetryAfter < midnight ? input.Stamp + RetryAfter : Timestamp.Never);
        return 1;
    }

    private static Timestamp StartOf(DateOnly day) => TradingCalendar.At(day, TimeOnly.MinValue);

    /// <summary>Finding a time in New York allocates, so it is done only when the plan changes.</summary>
    private void Plan()
    {
        var today = market.CopyCalendarTo(days).ToDateOnly();
        var plan = (Today: today, CloseNs: days.CloseNsOn(today) ?? TradingDays.UsualCloseNs, Next: days.After(today));
        plannedVersion = days.Version;
        if (options.DayRolling == DayRolling.Manual || !TradingCalendar.IsInRange(today) || plan == planned)
            return;

        var due = TradingCalendar.At(today, new TimeOnly(plan.CloseNs / TimeSpan.NanosecondsPerTick)) + options.CloseAfter;
        (planned, closeAt) = (plan, due > closedUntil ? due : Timestamp.Never);
        (midnight, nextDayAt) = (StartOf(today.AddDays(1)), StartOf(plan.Next));
    }
}
