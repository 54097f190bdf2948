using static Ante.Market.Calendar.Nanoseconds;
using static Ante.Market.Listing.ClassSettings;

namespace Ante.Market.Listing;

/// <summary>The ranges of a class's settings.</summary>
internal static class ListingFaults
{
    /// <summary>What is wrong with a listing's settings, in the words of scripts, or nothing.</summary>
    public static ReadOnlySpan<byte> In(ReadOnlySpan<byte> command, Catalog catalog)
    {
        var listing = ListClassDecoder.Wrap(command);
        if (OutOfRange(listing) is { IsEmpty: false } fault)
            return fault;
        if (listing.Action == ListingAction.Change)
            return InChange(listing, catalog.FindClass(listing.Name)!.Settings);

        // Version 0 of the schema passed over what did not apply, and programs that were built on it may count on that.
        var isOlder = Sbe.Read<MessageHeader>(command, 0).Version == 0;
        return isOlder ? default : SettingScopes.FaultIn(listing, listing.Model ?? MarketModel.Ante, KindIn(listing));
    }

    private static ReadOnlySpan<byte> OutOfRange(scoped in ListClassDecoder listing) => listing switch
    {
        _ when listing.Action?.IsKnown() == false => "a class is either listed or changed"u8,
        _ when listing.Model?.IsKnown() == false => "model is not one that the exchange runs"u8,
        _ when listing.Kind?.IsKnown() == false => "kind must be equity, etf, index or share"u8,
        _ when listing.Sharing?.IsKnown() == false => "sharing must be blend, equal or pro-rata"u8,
        { AutoMatch: < 0 or > Schema.MaxSize } => "auto-match must be from 0 to 999,999"u8,
        { AutoMatchBrokerDealer: < 0 or > Schema.MaxSize } => "auto-match-broker-dealer must be from 0 to 999,999"u8,
        { AutoMatchMarketMaker: < 0 or > Schema.MaxSize } => "auto-match-market-maker must be from 0 to 999,999"u8,
        { TakeSize: < 0 or > Schema.MaxSize } => "take-size must be from 0 to 999,999"u8,
        { MinQuote: < 1 or > Schema.MaxSize } => "min-quote must be from 1 to 999,999"u8,
        { WindowNs: < Millisecond or > Hour } => "window must be from 1ms to 60m"u8,
        { AssistNs: < Millisecond or > 30 * Second } => "assist must be from 1ms to 30s"u8,
        { CutoffNs: < 0 or >= 24 * Hour } => "cutoff must be a time of day"u8,
        { EmergencyTicks: < 1 or > MaxTicksAway } => "emergency-ticks must be from 1 to 1,000"u8,
        { EmergencySize: < 1 or > Schema.MaxSize } => "emergency-size must be from 1 to 999,999"u8,
        { MatchTicks: < 0 or > MaxTicksAway } => "match-ticks must be from 0 to 1,000"u8,
        { MatchSize: < 0 or > Schema.MaxSize } => "match-size must be from 0 to 999,999"u8,
        { ImproveTicks: < 0 or > MaxTicksAway } => "improve-ticks must be from 0 to 1,000"u8,
        { ImproveSize: < 0 or > Schema.MaxSize } => "improve-size must be from 0 to 999,999"u8,
        _ when listing.Brokers?.IsKnown() == false => "brokers must be direct or by-hand"u8,
        _ when listing.Since?.Value < 0 || listing.Since?.Value > NewDay.LastDay.Value => "since must be a date before 2200"u8,
        { CrossPercent: < 0 or > 100 } => "cross-percent must be from 0 to 100"u8,
        { HandTimeNs: < Millisecond or > Hour } => "hand-time must be from 1ms to 60m"u8,
        { LinkTimeoutNs: < Millisecond or > 5 * Minute } => "link-timeout must be from 1ms to 5m"u8,
        { NullifyWithinNs: < Millisecond or > 24 * Hour } => "nullify-within must be from 1ms to 1440m"u8,
        { Model: MarketModel.Montage, Kind: not (null or ClassKind.Share) } => "kind must be share in the montage model"u8,
        { Lot: < 1 or > Schema.MaxSize } => "lot must be from 1 to 999,999"u8,
        { AwayTicks: < 0 or > MaxTicksAway } => "away-ticks must be from 0 to 1,000"u8,
        _ when listing.MinSpread?.Value < 0 || listing.MinSpread > Price.Max => "min-spread must be from 0 to 99,999.99"u8,
        _ when listing.MaxSpread?.Value < 0 || listing.MaxSpread > Price.Max => "max-spread must be from 0 to 99,999.99"u8,
        { SpeedBumpNs: < 0 or > Hour } => "speed-bump must be from 0 to 60m"u8,
        { Delegated: > 1 } => "delegated must be on or off"u8,
        { DeliveryNs: < Millisecond or > 30 * Second } => "delivery must be from 1ms to 30s"u8,
        _ when !AreRising(listing.Ticks) => "ticks must be up to 16 bands that rise from 0, each with a tick above 0"u8,
        _ when !AreRising(listing.Schedule) => "schedule must be up to 32 rows that rise from 1 other, each 0 to 100 percent"u8,
        _ => default,
    };

    private static ReadOnlySpan<byte> InChange(scoped in ListClassDecoder change, ClassSettings now) => change switch
    {
        { Model: { } model } when model != now.Model
            && (model, now.Model, now.IsEtfAutoEx) != (MarketModel.Ante, MarketModel.AutoEx, false) =>
            "model changes only from auto-ex to ante, and only for options"u8,
        { Schedule.Count: > 0 } when now.Model != MarketModel.AutoEx => "schedule is fixed once a class is listed, except in auto-ex"u8,
        { AutoMatch: < LeastEtfAutoExSize } when now.IsEtfAutoEx => "auto-match goes below 2,000 only for a time, by a Floor Governor"u8,
        _ when now.IsEtfAutoEx && LowersTheSpecialistsShare(change.Schedule) =>
            "schedule cannot give the specialist less than the default"u8,
        _ => SettingScopes.FaultIn(change, now.Model, now.Kind),
    };

    /// <summary>The default never rises, so each row need only meet it where that row starts.</summary>
    private static bool LowersTheSpecialistsShare(ListClassScheduleEntryEnumerator rows)
    {
        foreach (var row in rows)
        {
            if (row.Percent < Schedule.OtherKinds.PercentFor(row.Others))
                return true;
        }

        return false;
    }

    private static bool AreRising(ListClassTicksEntryEnumerator bands)
    {
        Price? last = null;
        foreach (var band in bands)
        {
            var rises = last is null ? band.From.Value == 0 : band.From > last;
            if (!rises || band.From > Price.Max || band.Tick.Value <= 0 || band.Tick > Price.Max)
                return false;
            last = band.From;
        }

        return bands.Count <= TickTable.MaxBands;
    }

    private static bool AreRising(ListClassScheduleEntryEnumerator rows)
    {
        var last = 0;
        foreach (var row in rows)
        {
            var rises = last == 0 ? row.Others == 1 : row.Others > last;
            if (!rises || row.Percent is < 0 or > 100)
                return false;
            last = row.Others;
        }

        return rows.Count <= Schedule.MaxRows;
    }
}
