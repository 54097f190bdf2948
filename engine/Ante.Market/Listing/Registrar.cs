namespace Ante.Market.Listing;

/// <summary>The operator's listing of classes and series, and admission of members: the only commands that allocate.</summary>
internal sealed class Registrar(
    Catalog catalog, Roster roster, OrderPool orders, QuoteBudgets budgets, Settlement settlement, MarketClock clock, PublicFeed feed)
{
    public RejectReason? ListClass(in ListClassDecoder listing)
    {
        var name = listing.Name;
        if (!Names.IsSymbol(name.Padded))
            return RejectReason.BadName;
        if (catalog.FindClass(name) is not null)
            return RejectReason.Duplicate;
        if (!ClassSettings.FaultIn(listing).IsEmpty)
            return RejectReason.BadSetting;
        if (!catalog.HasRoomForClass)
            return RejectReason.Full;

        var listed = catalog.AddClass(name, new ClassSettings(listing));
        budgets.Welcome(listed);
        feed.ClassListed(listed);
        return null;
    }

    public RejectReason? ListSeries(in ListSeriesDecoder listing)
    {
        var (symbol, alias, className) = (listing.Symbol, listing.Alias, listing.ClassName);
        if (!Names.IsSymbol(symbol.Padded) || (alias != default && !Names.IsName(alias.Padded)))
            return RejectReason.BadName;

        var option = OccSymbol.Parse(symbol);
        var root = symbol.Bytes[..(option?.RootLength ?? symbol.Bytes.Length)];
        if (root.Length > ClassName.MaxLength)
            return RejectReason.BadName;
        if ((className.IsEmpty ? catalog.ClassFor(root) : catalog.FindClass(className)) is not { } optionClass)
            return RejectReason.UnknownClass;

        var name = optionClass.Name;
        if (optionClass.Settings.Kind == ClassKind.Share ? !symbol.Bytes.SequenceEqual(name.Bytes) : option is null)
            return RejectReason.BadName;

        Day? expiry = option is { } parsed ? Day.From(parsed.Expiry) : null;
        if (expiry?.Value < clock.Today.Value)
            return RejectReason.Expired;
        if (catalog.IsInUse(symbol) || catalog.IsInUse(alias))
            return RejectReason.Duplicate;
        if (!catalog.HasRoomForSeries)
            return RejectReason.Full;

        var series = catalog.AddSeries(optionClass, symbol, alias, expiry);
        feed.SeriesListed(series, symbol, alias);
        settlement.ChangeState(series, series.FirstState);
        return null;
    }

    public RejectReason? Admit(in AdmitMemberDecoder admission)
    {
        var (name, role) = (admission.Name, admission.Role);
        if (!role.IsKnown())
            return RejectReason.Malformed;
        if (!Names.IsName(name.Padded))
            return RejectReason.BadName;

        var member = roster.Find(name);
        var optionClass = role == Role.Firm ? null : catalog.FindClass(admission.ClassName);
        if (role != Role.Firm && optionClass is null)
            return RejectReason.UnknownClass;
        if (optionClass is not null && (role == Role.Maker) != (optionClass.Settings.Model == MarketModel.PriceTime))
            return RejectReason.WrongModel;
        if (member is not null && (optionClass is null || member.IsFirm || member.IsOperator || optionClass.PartyOf(member) is not null))
            return RejectReason.Duplicate;
        if (role == Role.Specialist && optionClass?.Specialist is not null)
            return RejectReason.HasSpecialist;
        if (role != Role.Specialist && optionClass is { IsFull: true })
            return RejectReason.Full;

        if (member is null)
        {
            if (roster.IsFull || !orders.TryReserve())
                return RejectReason.Full;
            member = roster.Add(name, isFirm: role == Role.Firm);
            budgets.Welcome(member);
            feed.MemberAdmitted(member);
        }

        if (optionClass is not null)
            catalog.Assign(optionClass, member, role);
        return null;
    }
}
