namespace Ante.Market.Supervision;

/// <summary>A trader must be at a class's post to quote, join or send an order there. Leaving pulls his quotes.</summary>
internal sealed class Presence(QuotePurge purge, Settlement settlement, FloorEvents events)
{
    public RejectReason? Set(Scope scope, bool isPresent)
    {
        RejectReason? refusal = RejectReason.NotAllowed;
        foreach (var seat in scope.Seats)
        {
            if (seat.Party.IsSpecialist || seat.Status == SeatStatus.Ended || seat.Class.Settings.HasMakers)
                continue;
            if (seat.IsAway != isPresent)
            {
                refusal = refusal is null ? null : RejectReason.NoChange;
                continue;
            }

            (seat.IsAway, refusal) = (!isPresent, null);
            events.PresenceChanged(seat);
            purge.Pull(seat, PullReason.Absent);
        }

        settlement.PublishChanged();
        return refusal;
    }
}
