using Ante.Market;
using Ante.Market.Listing;

namespace Ante.Reports.Reading;

/// <summary>What stands in for the listings and admissions that have been pruned.</summary>
internal static class SnapshotNames
{
    public static void Teach(Register register, Processor market)
    {
        register.IsPruned = true;
        market.Describe(register);
        foreach (var listed in market.Classes)
            register[listed.Name].FirstDay = listed.Settings.Since == default ? null : listed.Settings.Since.ToDateOnly();

        foreach (var member in market.Members[1..])
        {
            var known = register[member.Id];
            known.Role = RoleOf(member);
            known.IsTrader = known.Role == Role.Trader;
            foreach (var seat in member.Seats)
                register[seat.Class.Name].Assign(known, RoleOf(seat)).IsAssigned = seat.IsAssigned;
        }
    }

    private static Role RoleOf(Member member) => member.Kind switch
    {
        MemberKind.Firm => Role.Firm,
        MemberKind.Broker => Role.Broker,
        MemberKind.Official => Role.Official,
        MemberKind.Governor => Role.Governor,
        MemberKind.Exchange => Role.Exchange,
        _ => member.Seats is [var first, ..] ? RoleOf(first) : Role.Trader,
    };

    private static Role RoleOf(Seat seat) =>
        seat.Class.Settings.HasMakers ? Role.Maker : seat.Party.IsSpecialist ? Role.Specialist : Role.Trader;
}
