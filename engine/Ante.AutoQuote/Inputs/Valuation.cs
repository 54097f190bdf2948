using Ante.Market.Calendar;
using Ante.Market.Listing;

namespace Ante.AutoQuote.Inputs;

/// <summary>Puts a participant's inputs and the calendar together, to give each series' terms at a time of one trading day.</summary>
internal sealed class Valuation
{
    private const double NanosecondsPerYear = OptionTerms.SecondsPerYear * Nanoseconds.Second;

    private readonly QuoteInputs inputs;
    private readonly Exercise exercise;
    private readonly TradingDays days;
    private readonly DateOnly today;
    private readonly (Dividend Dividend, Timestamp GoesEx)[] dividends;
    private readonly Dictionary<DateOnly, Timestamp> expiries = [];

    public Valuation(QuoteInputs inputs, ClassKind kind, TradingDays days, DateOnly today, DateOnly lastExpiry)
    {
        (this.inputs, this.days, this.today, LastExpiry) = (inputs, days, today, lastExpiry);
        exercise = inputs.Exercise ?? (kind == ClassKind.Index ? Exercise.European : Exercise.American);
        dividends =
            [.. inputs.Dividends.Until(lastExpiry).Select(each => (each, TradingCalendar.At(each.ExDate, TradingCalendar.OpeningTime)))];
    }

    /// <summary>It knows no dividend after this.</summary>
    public DateOnly LastExpiry { get; }

    public static double Years(Timestamp from, Timestamp until) => (until.Value - from.Value) / NanosecondsPerYear;

    public static Timestamp After(Timestamp time, double years) =>
        double.IsFinite(years) ? time.AddNanoseconds((long)(years * NanosecondsPerYear)) : Timestamp.Never;

    public OptionTerms TermsOf(in OccSymbol series, double vol, Timestamp now)
    {
        var expiry = ExpiryOf(series.Expiry);
        var drops = dividends.Length == 0 ? [] : DropsUntil(expiry, now);
        return new OptionTerms(
            series.IsCall, (double)series.Strike, exercise, Math.Max(0, Years(now, expiry)), vol, inputs.Rate, inputs.Yield, drops);
    }

    /// <summary>A price from before an ex-date still holds that dividend, which the stock no longer does.</summary>
    public double WithoutPaidDividends(in UnderlyingPrice price, Timestamp now)
    {
        var dollars = price.Dollars;
        foreach (var (dividend, goesEx) in dividends)
        {
            if (dividend.ExDate > price.Day && goesEx > price.Time && (dividend.ExDate <= today || goesEx <= now))
                dollars -= dividend.Amount;
        }

        return Math.Max(dollars, 0.0001);
    }

    private Drop[] DropsUntil(Timestamp expiry, Timestamp now) =>
    [
        .. dividends.Where(each => each.Dividend.ExDate > today && each.GoesEx > now && each.GoesEx < expiry)
            .Select(each => new Drop(Years(now, each.GoesEx), each.Dividend.Amount)),
    ];

    /// <summary>The stock markets' last close by that date, which for older series is a Saturday.</summary>
    private Timestamp ExpiryOf(DateOnly date)
    {
        if (expiries.TryGetValue(date, out var known))
            return known;

        var day = date;
        while (days.CloseNsOn(day) is null && day > today)
            day = day.AddDays(-1);
        var close = new TimeOnly((days.CloseNsOn(day) ?? TradingDays.UsualCloseNs) / TimeSpan.NanosecondsPerTick);
        return expiries[date] = TradingCalendar.At(day, close);
    }
}
