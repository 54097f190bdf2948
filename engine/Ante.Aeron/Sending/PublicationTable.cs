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
        bySession.TryGetValue(sessionId, out var found) && found.Destination == peer && found.StreamId == streamId ? found : null;

    public Publication? Open(UdpAddress destination, int streamId, long nowNs)
    {
        if (!free.TryPop(out var publication)) return null;
        Span<int> ids = stackalloc int[2];
        fillRandom(MemoryMarshal.AsBytes(ids));
        var (sessionId, initialTermId) = (ids[0], ids[1]);
        while (!bySession.TryAdd(sessionId, publication)) sessionId = unchecked(sessionId + 1);
        publication.Open(destination, sessionId, streamId, initialTermId, nowNs);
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
