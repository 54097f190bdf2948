namespace Ante.Market.Snapshots;

/// <summary>
/// The market's state in the rules' own terms: members, classes, series and what rests in them, with no pool index or rank. So the
/// same market gives the same bytes, and a later version with another layout or other pool sizes can read them.
/// </summary>
internal sealed class MarketSnapshot(Rulebook rules)
{
    private readonly ClassSnapshot classes = new(rules);
    private readonly SeriesSnapshot books = new(rules);

    public void Save(StateWriter state)
    {
        state.Write(StateWriter.Format).Write(rules.Feed.Trades).Write(rules.Claims.Opened).Write(rules.Timers.Created);
        rules.Clock.Save(state);
        state.Write(rules.RateLimits.Default).Write(rules.KillSwitch.IsOnForEveryone);

        state.Write(rules.Roster.All.Length);
        foreach (var member in rules.Roster.All)
            member.Save(state.Write(member.Name).Write(member.Kind));

        state.Write(rules.Catalog.AllClasses.Length);
        foreach (var optionClass in rules.Catalog.AllClasses)
            classes.Save(state, optionClass);

        state.Write(rules.Catalog.AllSeries.Length);
        foreach (var series in rules.Catalog.AllSeries)
        {
            var (symbol, alias) = rules.Catalog.NamesOf(series);
            books.Save(state.Write(series.Class.Id).Write(symbol).Write(alias).WriteOptional(series.Expiry), series);
        }

        rules.Activity.Save(state);
        rules.QuoteBudgets.Save(state);
        rules.Applications.Save(state.Write(rules.Links.Sent));
        rules.NoBid.Save(state);
        rules.SpeedBumps.Save(state.WriteOptional(rules.Wheels.Seed));
        rules.TimedOutLinks.Save(state);
    }

    /// <summary>Into a market that has had no input.</summary>
    public void Load(StateReader state)
    {
        state.Format = state.Read<int>();
        if (state.Format > StateWriter.Format)
            throw new SnapshotException($"it has format {state.Format}, from a later version of Ante");

        (rules.Feed.Trades, rules.Claims.Opened, rules.Timers.Created) = (state.Read<long>(), state.Read<long>(), state.Read<long>());
        rules.Clock.Load(state);
        (rules.RateLimits.Default, rules.KillSwitch.IsOnForEveryone) = (state.Read<int>(), state.Read<bool>());
        for (int id = 0, count = state.Read<int>(); id < count; id++)
            LoadMember(state, isOperator: id == ExchangeOperator.Id.Value);
        rules.Away.MakeRoom();
        for (var left = state.Read<int>(); left > 0; left--)
            classes.Load(state);
        for (var left = state.Read<int>(); left > 0; left--)
            LoadSeries(state);
        if (!state.HasBudgets)
            return;

        rules.Activity.Load(state);
        rules.QuoteBudgets.Load(state);
        if (!state.HasFloor)
            return;

        rules.Links.Sent = state.Read<long>();
        rules.Applications.Load(state);
        rules.NoBid.Load(state);
        rules.Wheels.Seed = state.ReadOptional<long>();
        rules.SpeedBumps.Load(state);
        if (state.HasLateFills)
            rules.TimedOutLinks.Load(state);
        foreach (var optionClass in rules.Catalog.AllClasses)
            rules.Wheels.NoteWheel(optionClass);
    }

    /// <summary>Writes the public feed's messages that would tell a newcomer all that it has said so far.</summary>
    public void Describe(PublicFeed feed)
    {
        foreach (var member in rules.Roster.All[1..])
            feed.MemberAdmitted(member);
        foreach (var optionClass in rules.Catalog.AllClasses)
        {
            feed.ClassListed(optionClass);
            if (optionClass.Underlying is { } price)
                feed.UnderlyingMoved(optionClass.Id, price);
            if (optionClass.Wheel is not null)
                feed.AutoExChanged(optionClass);
        }

        foreach (var day in rules.Clock.Days.Special)
            feed.CalendarDaySet(day);
        if (rules.Clock.Today != default)
            feed.DayStarted();

        foreach (var series in rules.Catalog.AllSeries)
        {
            var ((symbol, alias), (bid, offer)) = (rules.Catalog.NamesOf(series), series.Board.Published);
            feed.SeriesListed(series, symbol, alias);
            feed.StateChanged(series);
            feed.Abbo(series.Id, bid.ToLevel(Side.Buy), offer.ToLevel(Side.Sell));
        }
    }

    private void LoadMember(StateReader state, bool isOperator)
    {
        var (name, kind) = (state.Read<MemberName>(), state.Read<MemberKind>());
        if (!isOperator && !rules.Orders.TryReserve())
            throw new SnapshotException("its members' reserved orders do not fit the pool");
        (isOperator ? rules.Roster[ExchangeOperator.Id] : rules.Roster.Add(name, kind)).Load(state);
    }

    private void LoadSeries(StateReader state)
    {
        var series = rules.Catalog.AddSeries(
            rules.Catalog[state.Read<ClassId>()], state.Read<SeriesName>(), state.Read<SeriesName>(), state.ReadOptional<Day>());
        rules.Away.MakeRoom();
        books.Load(state, series);
        if (series.State == SeriesState.Delisted)
            rules.Catalog.FreeNamesOf(series);
    }
}
