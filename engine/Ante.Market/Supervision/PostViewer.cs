namespace Ante.Market.Supervision;

/// <summary>
/// Tells a member what a screen needs when it opens in the middle of the day: who he is, his seats, and what waits for him as a
/// specialist. The operator and Floor Officials are told of every member, seat and class.
/// </summary>
internal sealed class PostViewer(
    Catalog catalog,
    Roster roster,
    OrderPool orders,
    Applications applications,
    RateLimits rateLimits,
    QuoteBudgets budgets,
    KillSwitch killSwitch,
    StandingEvents events,
    FloorEvents floorEvents)
{
    /// <summary>Of each kind: classes, seats, requests, orders in the Display Book, and series.</summary>
    public const int MaxLines = 2000;

    public RejectReason? Show(Member viewer)
    {
        if (viewer.IsOperator || viewer.IsOfficial)
            ShowTheFloor(viewer);
        else
            ShowHisOwn(viewer);
        ShowRequests(viewer);
        return null;
    }

    private void ShowTheFloor(Member viewer)
    {
        events.Member(viewer, roster[ExchangeOperator.Id], rateLimits.Default, budgets.Venue, killSwitch.IsOnForEveryone);
        var room = MaxLines;
        foreach (var member in roster.All[1..])
        {
            ShowMember(viewer, member, member.IsKilled);
            ShowSeats(viewer, member, ref room);
        }

        foreach (var optionClass in catalog.AllClasses[..Math.Min(MaxLines, catalog.AllClasses.Length)])
        {
            if (optionClass.Stage != MoveStage.Gone)
                events.Class(viewer, optionClass);
        }
    }

    private void ShowHisOwn(Member viewer)
    {
        var (seats, classes, displayed, series) = (MaxLines, MaxLines, MaxLines, MaxLines);
        ShowMember(viewer, viewer, isKilled: killSwitch.CheckMayTrade(viewer) is not null);
        ShowSeats(viewer, viewer, ref seats);
        foreach (var seat in viewer.Seats)
        {
            if (!seat.Class.IsSpecialist(viewer) || classes-- <= 0)
                continue;

            events.Class(viewer, seat.Class);
            foreach (var each in seat.Class.Series)
                ShowToSpecialist(viewer, each, ref displayed, ref series);
        }
    }

    private void ShowMember(Member viewer, Member member, bool isKilled) =>
        events.Member(viewer, member, member.OwnRateLimit ?? rateLimits.Default, member.Quotes.Budget, isKilled);

    private void ShowSeats(Member viewer, Member member, ref int room)
    {
        foreach (var seat in member.Seats)
        {
            if (seat.Status != SeatStatus.Ended && room-- > 0)
                events.Seat(viewer, seat);
        }
    }

    private void ShowToSpecialist(Member viewer, Series series, ref int roomForOrders, ref int roomForSeries)
    {
        for (var index = series.DisplayBook.First; index != 0 && roomForOrders-- > 0; index = orders[index].Next)
            events.Order(viewer, orders[index], showsOrigin: !series.Settings.HidesOrigins);
        if (series.Indication.IsShown && roomForSeries-- > 0)
            floorEvents.Indication(viewer.Id, series);
        if ((series.IsDisengaged || series.Emergency != series.Settings.Emergency) && roomForSeries-- > 0)
            events.Series(viewer, series);
    }

    private void ShowRequests(Member viewer)
    {
        for (int file = applications.First, room = MaxLines; file != 0 && room > 0; file = applications.After(file))
        {
            var (trader, optionClass, application) = applications[file];
            var mayKnow = viewer.IsOperator || viewer.IsOfficial || trader == viewer.Id;
            if (!application.IsPending || !mayKnow || catalog[optionClass].Stage == MoveStage.Gone)
                continue;

            events.Request(viewer, roster[trader], catalog[optionClass], application.Status.GetValueOrDefault());
            room--;
        }
    }
}
