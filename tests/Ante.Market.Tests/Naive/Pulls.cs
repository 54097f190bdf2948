namespace Ante.Market.Tests.Naive;

/// <summary>The removal of a participant's quotes and joins, whatever its reason.</summary>
internal static class Pulls
{
    public static bool HasSize(string member, Series series) => SidesTaken(member, series).Exists(side => side.Sender == member);

    /// <summary>His own sides, and a specialist's joiners'.</summary>
    public static List<Interest> SidesTaken(string member, Series series) =>
    [
        .. from side in series.Central.Where(i => i.IsQuote).Union(series.JoinedSides)
           where side.Size > 0 && (side.Sender == member || (member == series.Class.Specialist && series.JoinedSides.Contains(side)))
           select side,
    ];

    public static void Pull(string member, IEnumerable<Series> scope, string why)
    {
        foreach (var series in scope)
        {
            var sides = SidesTaken(member, series);
            sides.ForEach(series.Remove);
            series.JoinedSides.RemoveAll(sides.Contains);
            foreach (var sender in sides.Select(side => side.Sender).Distinct())
                series.Emit($"pulled {sender} {series.Name} {(sender == member ? why : "specialist")}");
        }
    }
}
