namespace Ante.Client;

/// <summary>Makes one feed of the partitions': what each of them says of the whole venue is passed on once.</summary>
internal sealed class FeedMerger(ClassHomes classes, MemberIds members)
{
    private readonly Dictionary<Day, long?> calendar = [];
    private Day today;

    /// <param name="message">In the venue's ids, but for a member's, which is changed in place.</param>
    /// <returns>Whether to pass it on.</returns>
    public bool Take(int place, Span<byte> message)
    {
        switch (Schema.TypeOf(message))
        {
            case MessageType.DayStarted when DayStartedDecoder.TryWrap(message, out var started):
                var isNew = started.Day.Value > today.Value;
                today = isNew ? started.Day : today;
                return isNew;
            case MessageType.CalendarDaySet when CalendarDaySetDecoder.TryWrap(message, out var set):
                var isKnown = calendar.TryGetValue(set.Day, out var closeNs) && closeNs == set.CloseNs;
                calendar[set.Day] = set.CloseNs;
                return !isKnown;
            case MessageType.MemberAdmitted when MemberAdmittedDecoder.TryWrap(message, out var admitted):
                var name = admitted.Name;
                if (members.Admit(place, admitted.Member, name) is not { } id)
                    return false;
                _ = new MemberAdmittedEncoder(message) { Name = name, Member = id };
                return true;
            default:
                return classes.Note(place, message);
        }
    }
}
