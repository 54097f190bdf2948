namespace Ante.Market.Moves;

/// <summary>
/// Tells of a frozen class as the commands that would set it up elsewhere. None holds an id, since those are each market's own.
/// </summary>
internal sealed class ClassParts(
    Catalog catalog, Roster roster, OrderPool orders, OrderNotes notes, LongestWaiting longestWaiting, MoveEvents events)
{
    private readonly byte[] buffer = new byte[Schema.MaxMessageLength];

    public void Show(OptionClass optionClass)
    {
        ShowSettings(optionClass);
        foreach (var series in optionClass.Series)
        {
            var (symbol, alias) = catalog.NamesOf(series);
            if (series.State != SeriesState.Delisted)
                events.Part(new ListSeriesEncoder(buffer) { Symbol = symbol, Alias = alias, ClassName = optionClass.Name }.Encoded);
        }

        foreach (var seat in optionClass.Seats)
        {
            if (seat is { Status: not SeatStatus.Ended })
                Show(seat);
        }

        // After the seats, of which there may be more than it now allows.
        ShowPolicy(optionClass);
        foreach (var index in longestWaiting.In(optionClass, roster))
            Show(orders[index]);
    }

    private static byte OneIf(bool isOn) => (byte)Branchless.OneIf(isOn);

    private void ShowSettings(OptionClass optionClass)
    {
        var (name, settings) = (optionClass.Name, optionClass.Settings);
        var listing = new ListClassEncoder(buffer) { Name = name };
        settings.SpellOut(listing, withSchedule: !settings.HasMakers);
        SettingScopes.ClearWhatDoesNotApply(listing, settings.Model, settings.Kind);
        events.Part(listing.Encoded);

        Day? closedThrough = optionClass.ClosedThrough == default ? null : optionClass.ClosedThrough;
        events.Part(new MoveClassEncoder(buffer) { ClassName = name, Step = MoveStep.Receive, ClosedThrough = closedThrough }.Encoded);
        if (settings.NextTakeSize is var takeSize && takeSize != settings.TakeSize)
            events.Part(new ListClassEncoder(buffer) { Name = name, Action = ListingAction.Change, TakeSize = takeSize }.Encoded);
        if (settings.NextModel != settings.Model)
            events.Part(new ListClassEncoder(buffer) { Name = name, Action = ListingAction.Change, Model = settings.NextModel }.Encoded);
        if (optionClass.Underlying is { } price)
            events.Part(new SetUnderlyingEncoder(buffer) { ClassName = name, Price = price }.Encoded);
        if (optionClass.Quotes.IsOwn)
            events.BudgetPart(BudgetScope.Class, optionClass.Quotes.Budget, className: name);
    }

    private void ShowPolicy(OptionClass optionClass)
    {
        if (optionClass.Policy == default)
            return;

        var policy = new SetClassPolicyEncoder(buffer) { ClassName = optionClass.Name };
        optionClass.Policy.SpellOut(policy, optionClass.Settings);
        events.Part(policy.Encoded);
    }

    private void Show(Seat seat)
    {
        var (member, className, limits) = (seat.Member.Name, seat.Class.Name, seat.Risk.Limits);
        events.Part(new AdmitMemberEncoder(buffer)
        {
            Name = member,
            ClassName = className,
            Role = seat.Role,
            Sort = seat.Sort == MakerSort.Automatic ? null : seat.Sort,
        }.Encoded);
        if (!limits.AreOff)
        {
            events.Part(new SetRiskLimitsEncoder(buffer)
            {
                Member = member,
                ClassName = className,
                IntervalNs = limits.IntervalNs,
                Trades = limits.Trades,
                Contracts = limits.Contracts,
                Percent = limits.Percent,
            }.Encoded);
        }

        events.Part(new RestoreSeatEncoder(buffer)
        {
            Member = member,
            ClassName = className,
            DirectsPercent = seat.DirectsPercent,
            Suspended = OneIf(!seat.IsAssigned),
            Away = OneIf(seat.IsAway),
            OnWheel = OneIf(seat.Class.Wheel?.Has(seat.Party) == true),
            AtRiskLimit = OneIf(seat.Risk.IsTripped),
        }.Encoded);
    }

    private void Show(in Order order)
    {
        var (series, note) = (catalog[order.Series], notes.Of(order));
        events.Part(new RestoreOrderEncoder(buffer)
        {
            Owner = roster[order.Owner].Name,
            OrderId = order.Id,
            ClassName = series.Class.Name,
            Symbol = catalog.NamesOf(series).Symbol,
            Account = series.IsAutoEx ? (long)note.Account : 0,
            Price = order.Price,
            Size = order.Size,
            StopPrice = order.Place == OrderPlace.Stops ? order.Stop : null,
            EnteredOn = order.Has(OrderMarks.Noted) ? note.EnteredOn : null,
            Side = order.Side,
            Origin = order.Party.IsParticipant ? null : order.Origin,
            Sale = order.Sale == SaleMark.Long ? null : order.Sale,
            Closing = OneIf(order.Has(OrderMarks.Closing)),
            Held = OneIf(order.Place == OrderPlace.AtTheClose),
        }.Encoded);
    }
}
