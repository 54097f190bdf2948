using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>The pool of publications: names, finds and frees them.</summary>
internal sealed class PublicationTable : IDisposable
{
    private readonly Publication[] publications;
    private readonly Dictionary<int, Publication> bySession;
    private readonly Action<Span<byte>> fillRandom;

    // Newest first, so that no more buffers are ever touched than were once in use together.
    private readonly Stack<Publication> free;

    public PublicationTable(IDatagramSocket socket, SenderOptions options, SenderCounters counters)
    {
        var slots = options.MaxPublications;
        publications = [.. Enumerable.Range(0, slots).Select(slot => new Publication(slot, this, socket, options, counters))];
        bySession = new(slots);
        fillRandom = options.FillRandom;
        free = new(Enumerable.Reverse(publications));
        Busy = new(slots);
    }

    public BusySlots Busy { get; }

    public int ClosingCount { get; private set; }

    public Publication this[int slot] => publications[slot];

    /// <summary>A publication listens only to the address that it was opened to, so nothing can retarget it.</summary>
    public Publication? Find(UdpAddress peer, int sessionId, int streamId) =>
        bySession.TryGetValue(sessionId, out var found) && found.Destination == peer && found.StreamId == streamId && !found.AwaitsPort
            ? found
            : null;

    /// <summary>The response channel that this host may ask for, from any port.</summary>
    public Publication? FindAwaiting(UdpAddress peer, int sessionId, int streamId) =>
        bySession.TryGetValue(sessionId, out var found) && found.AwaitsPort && found.StreamId == streamId
        && found.Destination.IsSameHost(peer)
            ? found
            : null;

    public Publication? Open(in Destination destination, long nowNs)
    {
        if (destination.ResponseSession is { } promised && bySession.ContainsKey(promised)) return null;
        if (!free.TryPop(out var publication)) return null;
        Span<int> ids = stackalloc int[2];
        fillRandom(MemoryMarshal.AsBytes(ids));
        var (sessionId, initialTermId) = (destination.ResponseSession ?? ids[0], ids[1]);
        while (!bySession.TryAdd(sessionId, publication)) sessionId = unchecked(sessionId + 1);
        publication.Open(destination, sessionId, initialTermId, nowNs);
        return publication;
    }

    public void OnClosing(Publication publication)
    {
        ClosingCount++;
        Busy.Add(publication.Slot);
    }

    public void Free(Publication publication)
    {
        if (publication.IsClosing) ClosingCount--;
        bySession.Remove(publication.SessionId);
        free.Push(publication);
    }

    public void Dispose()
    {
        foreach (IDisposable publication in publications) publication.Dispose();
    }
}
