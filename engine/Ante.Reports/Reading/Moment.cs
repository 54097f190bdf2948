namespace Ante.Reports.Reading;

/// <summary>A time, and the trading day that it belongs to, which need not be its date.</summary>
internal readonly record struct Moment(Timestamp Time, DateOnly Day)
{
    public Quarter Quarter => Quarter.Of(Day);
}
