namespace Ante.Market.Snapshots;

/// <summary>
/// The market's state in the rules' own terms: members, classes, series and what rests in them, with no pool index or rank. So the
/// same market gives the same bytes, and a later version with another layout or other pool sizes can read them.
/// </summary>
internal sealed class MarketSnapshot(Rulebook rules)
{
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
            SaveClass(state, optionClass);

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
            LoadClass(state);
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

    /// <summary>The settings go as a listing with every default spelled out, so that a changed default changes no old class.</summary>
    private void SaveClass(StateWriter state, OptionClass optionClass)
    {
        var listing = new ListClassEncoder(stackalloc byte[Schema.MaxMessageLength]) { Name = optionClass.Name };
        optionClass.Settings.SpellOut(listing);
        state.Write(listing.Length).WriteBytes(listing.Encoded);

        state.Write(optionClass.MayHaveJoiners).Write(optionClass.Seats.Length);
        foreach (var seat in optionClass.Seats)
        {
            state.WriteOptional(seat?.Member.Id);
            seat?.Save(state);
        }

        state.Write(optionClass.Settings.NextTakeSize).WriteOptional(optionClass.Underlying);
        rules.Timers.SaveOptional(state, optionClass.IndicationsTimer);
        rules.Timers.SaveOptional(state.Write(optionClass.Assist.IsOff).Write(optionClass.Assist.IsUnapproved), optionClass.Assist.Timer);
    }

    private void LoadMember(StateReader state, bool isOperator)
    {
        var (name, kind) = (state.Read<MemberName>(), state.Read<MemberKind>());
        if (!isOperator && !rules.Orders.TryReserve())
            throw new SnapshotException("its members' reserved orders do not fit the pool");
        (isOperator ? rules.Roster[ExchangeOperator.Id] : rules.Roster.Add(name, kind)).Load(state);
    }

    private void LoadClass(StateReader state)
    {
        var bytes = new byte[state.Read<int>()];
        state.ReadBytes(bytes);
        var listing = ListClassDecoder.Wrap(bytes);
        var optionClass = rules.Catalog.AddClass(listing.Name, new ClassSettings(listing));
        optionClass.MayHaveJoiners = state.Read<bool>();
        for (int slot = 0, count = state.Read<int>(); slot < count; slot++)
        {
            if (state.ReadOptional<MemberId>() is not { } member)
                continue;
            rules.Catalog.Assign(optionClass, rules.Roster[member], slot == Party.Specialist.Slot ? Party.Specialist : null);
            optionClass.SeatOf(new Party((byte)slot)).Load(state);
        }

        if (!state.HasFloor)
            return;

        (optionClass.Settings.NextTakeSize, optionClass.Underlying) = (state.Read<int>(), state.ReadOptional<Price>());
        optionClass.IndicationsTimer = rules.Timers.LoadOptional(state, TimerKind.Indications, optionClass.Id.Value);
        (optionClass.Assist.IsOff, optionClass.Assist.IsUnapproved) = (state.Read<bool>(), state.Read<bool>());
        optionClass.Assist.Timer = rules.Timers.LoadOptional(state, TimerKind.AssistApproval, optionClass.Id.Value);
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
