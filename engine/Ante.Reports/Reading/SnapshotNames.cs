using Ante.Market;

namespace Ante.Reports.Reading;

/// <summary>What stands in for the listings and admissions that have been pruned.</summary>
internal static class SnapshotNames
{
    public static void Teach(Register register, Processor market, MessageHandler describeTo)
    {
        register.IsPruned = true;
        market.Describe(describeTo);
        foreach (var listed in market.Classes)
        {
            register[listed.Name].FirstDay = listed.Settings.Since == default ? null : listed.Settings.Since.ToDateOnly();
            register[listed.Name].Listings -= listed.Stage == MoveStage.Gone ? 1 : 0;
        }

        foreach (var member in market.Members[1..])
        {
            var known = register[member.Name];
            known.Role = member.Seats is [var first, ..] ? first.Role : known.Role ?? member.Role;
            known.IsTrader = known.Role == Role.Trader;
            foreach (var seat in member.Seats)
                register[seat.Class.Name].Assign(known, seat.Role).IsAssigned = seat.IsAssigned;
        }
    }
}
