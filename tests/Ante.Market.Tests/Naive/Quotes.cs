namespace Ante.Market.Tests.Naive;

/// <summary>Rulebook 2.</summary>
internal static class Quotes
{
    public static void Quote(Series series, string sender, Interest? bid, Interest? offer)
    {
        var isSpecialist = sender == series.Class.Specialist;
        List<Interest> sides = [.. new[] { bid, offer }.OfType<Interest>()];
        Reject.Unless(series.Class.HasParticipant(sender), "not allowed");
        series.Protections.RejectIfHeMayNotQuote(sender, series.Class);
        series.RejectIfFrozenOrClosed();
        Reject.If(series.Class.IsPriceTime && !series.IsOpen && sides.Count > 0, "halted");
        Reject.Unless(sides.All(s => IsQuoteSize(series, s.Size) && series.Ticks.Holds(s.Price ?? 0)), "size or price");
        Reject.If(bid?.Price >= offer?.Price || (isSpecialist && offer is null), "crossed or one-sided");

        series.JoinedSides.RemoveAll(joined => joined.Sender == sender);
        var old = Pull(series, side => side.Sender == sender || (isSpecialist && series.JoinedSides.Contains(side)));
        foreach (var side in sides)
            Handle(series, side, old);
        if (isSpecialist) series.JoinedSides.ForEach(joined => Follow(series, joined, old));
    }

    public static void Join(Series series, string sender, long size)
    {
        Reject.Unless(series.Class.Traders.Contains(sender), "not allowed");
        series.Protections.RejectIfHeMayNotQuote(sender, series.Class);
        series.RejectIfFrozenOrClosed();
        Reject.Unless(IsQuoteSize(series, size), "size");

        series.JoinedSides.RemoveAll(joined => joined.Sender == sender);
        var old = Pull(series, side => side.Sender == sender);
        foreach (var side in Terms.BidThenOffer)
        {
            var joined = new Interest { Sender = sender, Side = side, Size = size };
            series.JoinedSides.Add(joined);
            Follow(series, joined, old);
        }
    }

    public static void SetEmergency(Series series, long ticks, long size)
    {
        Reject.If(series.State == State.Closed, "closed");
        Reject.If(series.HasOpenedToday, "the day has begun");
        Reject.Unless(ticks > 0 && Terms.IsSize(size), "size or price");
        series.EmergencyTicks = ticks;
        series.EmergencySize = size;
    }

    /// <summary>2.6, for a side of the specialist's that has just been used up.</summary>
    public static void PlaceEmergency(Series series, Side side, decimal countedFrom)
    {
        if (series.Protections.Watch(series.Class.Specialist!, series.Class).Reached is not null) return;
        var price = series.Ticks.Worse(side, countedFrom, series.EmergencyTicks);
        if (price is not null && side.Reaches(price, series.Best(side.Other()))) price = OneTickShort(series, side);
        if (price is null) return;
        series.Central.Add(new Interest
        {
            Sender = series.Class.Specialist!,
            Side = side,
            Size = series.EmergencySize,
            Quoted = series.EmergencySize,
            Price = price,
            IsEmergency = true,
            Time = series.Clock.NextTurn(),
        });
        series.Emit($"emergency {series.Name} {side.Noun()} {Terms.Text(series.EmergencySize, price)}");
    }

    private static bool IsQuoteSize(Series series, long size) => Terms.IsSize(size) && size >= series.Class.MinQuote;

    private static decimal? OneTickShort(Series series, Side side) =>
        series.Ticks.Worse(side, series.Best(side.Other())!.Value, 1);

    private static List<OldSide> Pull(Series series, Func<Interest, bool> isPulled)
    {
        var sides = series.Central.Where(i => i.IsQuote && isPulled(i)).ToList();
        sides.ForEach(series.Remove);
        return [.. sides.Select(i => new OldSide(i.Sender, i.Side, i.Price, i.Size, i.Time, i.Quoted))];
    }

    /// <summary>2.2.</summary>
    private static void Handle(Series series, Interest side, List<OldSide> old)
    {
        side.Quoted = side.Size;
        if (series.Class.IsPriceTime)
        {
            if (PriceTime.HandleQuoteSide(series, side)) Rest(series, side, old);
            return;
        }
        if (series.IsOpen) Windows.Take(series, side);
        if (side.Size == 0)
        {
            if (side.Sender == series.Class.Specialist) PlaceEmergency(series, side.Side, side.Price!.Value);
            return;
        }
        if (series.IsOpen && series.WouldLockOrCross(side))
        {
            side.Price = OneTickShort(series, side.Side);
            var revised = side.Price is null ? "-" : Terms.Text(side.Price);
            series.Emit($"revised {side.Sender} {series.Name} {side.Side.Noun()} {revised}");
        }
        if (side.Price is not null) Rest(series, side, old);
    }

    /// <summary>2.5.</summary>
    private static void Follow(Series series, Interest joined, List<OldSide> old)
    {
        if (joined.Size == 0 || series.SpecialistsQuote(joined.Side) is not { IsEmergency: false } leader) return;
        (joined.Price, joined.Quoted) = (leader.Price, joined.Size);
        Rest(series, joined, old);
    }

    /// <summary>2.3.</summary>
    private static void Rest(Series series, Interest side, List<OldSide> old)
    {
        var same = old.Find(o => o.Sender == side.Sender && o.Side == side.Side && o.Price == side.Price && side.Size <= o.Size);
        side.Time = same?.Time ?? series.Clock.NextTurn();
        if (same?.Size == side.Size && side.Quoted == side.Size) side.Quoted = same.Quoted;
        series.Central.Add(side);
    }

    private sealed record OldSide(string Sender, Side Side, decimal? Price, long Size, long Time, long? Quoted);
}
