namespace Ante.Market.Listing;

/// <summary>The operator's listing of classes and series. Only these and admissions allocate.</summary>
internal sealed class Registrar(
    Catalog catalog, AwayMarket away, QuoteBudgets budgets, Wheels wheels, TradingHours hours, Edition edition, MarketClock clock,
    PublicFeed feed)
{
    public RejectReason? ListClass(ReadOnlySpan<byte> command)
    {
        var listing = ListClassDecoder.Wrap(command);
        var name = listing.Name;
        if (!Names.IsSymbol(name.Padded))
            return RejectReason.BadName;
        if (catalog.FindClass(name) is not null)
            return RejectReason.Duplicate;
        if (!ListingFaults.In(command, catalog).IsEmpty)
            return RejectReason.BadSetting;
        if (!catalog.HasRoomForClass)
            return RejectReason.Full;

        var listed = catalog.AddClass(name, new ClassSettings(listing, edition.HasFloor ? clock.Today : default));
        budgets.Welcome(listed);
        wheels.Shuffle(listed);
        hours.SetTimer(listed);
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
        away.MakeRoom();
        feed.SeriesListed(series, symbol, alias);
        hours.Start(series);
        return null;
    }
}
