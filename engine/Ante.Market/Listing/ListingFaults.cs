using static Ante.Market.Calendar.Nanoseconds;
using static Ante.Market.Listing.ClassSettings;

namespace Ante.Market.Listing;

/// <summary>The ranges of a class's settings.</summary>
internal static class ListingFaults
{
    /// <summary>What is wrong with a listing's settings, in the words of scripts, or nothing.</summary>
    public static ReadOnlySpan<byte> In(scoped in ListClassDecoder listing) => listing switch
    {
        _ when listing.Action?.IsKnown() == false => "a class is either listed or changed"u8,
        { Action: ListingAction.Change } when FixedSettingIn(listing) is { IsEmpty: false } fault => fault,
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
        _ when !AreRising(listing.Ticks) => "ticks must be up to 16 bands that rise from 0, each with a tick above 0"u8,
        _ when !AreRising(listing.Schedule) => "schedule must be up to 32 rows that rise from 1 other, each 0 to 100 percent"u8,
        _ => default,
    };

    private static ReadOnlySpan<byte> FixedSettingIn(scoped in ListClassDecoder change) => change switch
    {
        { Model: not null } or { Kind: not null } => "model and kind are fixed once a class is listed"u8,
        { Ticks.Count: > 0 } or { MinQuote: not null } => "ticks and min-quote are fixed once a class is listed"u8,
        { Schedule.Count: > 0 } or { WindowNs: not null } => "schedule and window are fixed once a class is listed"u8,
        { EmergencyTicks: not null } or { EmergencySize: not null } => "emergency-ticks and emergency-size are the specialist's to change"u8,
        _ => default,
    };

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
