namespace Ante.Client;

/// <summary>
/// Admits each member wherever he is not yet known, with the limits that he has elsewhere. Nothing that is set is changed.
/// </summary>
internal static class RosterSync
{
    /// <returns>How many were admitted on each partition.</returns>
    /// <exception cref="MoveException">A partition refused.</exception>
    public static int[] Run(IReadOnlyList<OperatorDesk> desks)
    {
        var rosters = desks.Select(desk => Read(desk.Ask(new ViewRosterEncoder(new byte[ViewRosterEncoder.EmptyLength]).Encoded))).ToList();
        var everyone = rosters.SelectMany(roster => roster.Members)
            .DistinctBy(member => member.Key, StringComparer.OrdinalIgnoreCase)
            .ToList();
        return [.. desks.Zip(rosters, (desk, own) =>
        {
            // Only a partition that nobody has used yet takes what is set for the venue.
            var missing = everyone.FindAll(member => !own.Members.ContainsKey(member.Key));
            var venues = own.Members.Count == 0 ? rosters.Find(roster => roster.Members.Count > 0)?.Venue ?? [] : [];

            // A calendar's day that has come since it was set cannot be set again, and no longer matters.
            var refusals = desk.Ask(venues.Concat(missing.SelectMany(member => member.Value))).Refusals;
            return refusals.FindAll(refusal => refusal.Reason != RejectReason.BadCalendarDay) is [var (command, reason), ..]
                ? throw new MoveException($"{desk.Name} refused a member or a limit: {reason.Describe()}", command)
                : missing.Count;
        })];
    }

    private static Roster Read(Reply reply)
    {
        var roster = new Roster([], new(StringComparer.OrdinalIgnoreCase));
        var parts = roster.Venue;
        foreach (var part in reply.Parts)
        {
            if (AdmitMemberDecoder.TryWrap(part, out var admission))
                parts = roster.Members[admission.Name.ToString()] = [];
            parts.Add(part);
        }

        return roster;
    }

    private sealed record Roster(List<byte[]> Venue, OrderedDictionary<string, List<byte[]>> Members);
}
