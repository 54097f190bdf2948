using System.Runtime.InteropServices;

namespace Ante.Client;

/// <summary>
/// Where the member's orders are, as far as this session has seen, so that a cancel need not go to every partition. Forgetting an order
/// is always safe: a command for one that is not known goes to all.
/// </summary>
internal sealed class OrderHomes
{
    private readonly Dictionary<OrderId, Home> homes = new(1024);

    /// <summary>Where it rests, and where commands that may enter it are on their way. Empty if that is not known.</summary>
    public Places Of(in OrderId id) => homes.TryGetValue(id, out var home) ? home.Live | home.Entering : default;

    /// <summary>While a command for it is unanswered, the id may well be free by the time that the next arrives.</summary>
    public bool IsSurelyLiveBeyond(in OrderId id, int place) =>
        homes.TryGetValue(id, out var home) && home.Unanswered == 0 && !home.Live.Without(place).IsEmpty;

    public void NoteSent(in OrderId id, Places entering)
    {
        ref var home = ref CollectionsMarshal.GetValueRefOrAddDefault(homes, id, out _);
        (home.Entering, home.Unanswered) = (home.Entering | entering, home.Unanswered + 1);
    }

    public void NoteAnswered(in OrderId id, bool wasUnknown)
    {
        ref var home = ref CollectionsMarshal.GetValueRefOrAddDefault(homes, id, out _);
        if (--home.Unanswered > 0)
            return;

        (home.Entering, home.Live) = (default, wasUnknown ? default : home.Live);
        if (home.Live.IsEmpty)
            homes.Remove(id);
    }

    /// <summary>For each of the member's own events.</summary>
    public void Note(int place, MessageType type, ReadOnlySpan<byte> message)
    {
        bool? rests = type switch
        {
            MessageType.OrderBooked or MessageType.OrderDisplayed or MessageType.OrderHeld or MessageType.OrderSentAway => true,
            MessageType.OrderCancelled or MessageType.OrderMoved or MessageType.Claimed => false,
            MessageType.Fill when FillDecoder.TryWrap(message, out var fill) && fill.SizeLeft == 0 => false,
            _ => null,
        };
        if (rests is null || !MessageFields.TryRead<OrderId>(message, MessageFields.Of(type).OrderId, out var id) || id.IsEmpty)
            return;

        ref var home = ref CollectionsMarshal.GetValueRefOrAddDefault(homes, id, out _);
        home.Live = rests.Value ? home.Live.With(place) : home.Live.Without(place);
        if (home.Live.IsEmpty && home.Unanswered == 0)
            homes.Remove(id);
    }

    private struct Home
    {
        public Places Live;
        public Places Entering;
        public int Unanswered;
    }
}
