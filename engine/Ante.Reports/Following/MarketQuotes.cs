using Ante.Market;
using Ante.Market.Listing;

namespace Ante.Reports.Following;

/// <summary>The quotes that a market itself holds, as one loaded from a snapshot does.</summary>
internal static class MarketQuotes
{
    public static List<(KnownSeries Series, KnownSeat Seat, StandingQuote Quote)> Of(Processor market, Register register)
    {
        List<(KnownSeries, KnownSeat, StandingQuote)> all = [];
        foreach (var member in market.Members)
        {
            foreach (var seat in member.Seats)
            {
                var known = register[seat.Class.Name].Seats[register[member.Name]];
                foreach (var series in seat.Class.Series)
                    all.Add((register[register.Numbering.ToVenue(series.Id)], known, QuoteOf(series, seat)));
            }
        }

        return all;
    }

    private static StandingQuote QuoteOf(Series series, Seat seat)
    {
        var quote = new StandingQuote { IsJoined = series.Joiners.InOrder.Contains(seat.Party) };
        foreach (var side in Sides.Both)
        {
            var resting = series[side].Quotes[seat.Party];
            quote[side] = new StandingSide
            {
                Price = side.PriceAt(resting.Rank),
                Size = resting.Size,
                IsWaiting = resting.Rank == 0,
                IsEmergency = seat.Party.IsSpecialist && series.Board.SpecialistIsInEmergency(side),
            };
        }

        return quote;
    }
}
