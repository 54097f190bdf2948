namespace Ante.Market.Tests.Naive;

/// <summary>Rulebook 1: time and timers. Every weekday is a trading day.</summary>
internal sealed class Clock
{
    private static readonly TimeSpan Morning = new(9, 30, 0);

    private readonly List<(DateTime Due, Action Fire)> timers = [];
    private long turns;

    public DateTime Now { get; private set; } = new DateTime(2029, 1, 2) + Morning;

    public DateTime NextMorning => Enumerable.Range(1, 3).Select(days => Now.Date.AddDays(days) + Morning)
        .First(day => day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday));

    public IEnumerable<DateTime> DueTimes => timers.Select(timer => timer.Due);

    public void StartOn(DateTime date) => Now = date + Morning;

    /// <summary>Orders things that happen at one instant.</summary>
    public long NextTurn() => ++turns;

    public void After(TimeSpan delay, Action fire) => timers.Add((Now + delay, fire));

    public void AdvanceTo(DateTime time, Action afterEachTimer)
    {
        if (time < Now) throw new FormatException("the clock cannot go backward");
        while (timers.Any(timer => timer.Due <= time))
        {
            var first = timers.OrderBy(timer => timer.Due).First();
            timers.Remove(first);
            Now = first.Due;
            first.Fire();
            afterEachTimer();
        }
        Now = time;
    }
}
