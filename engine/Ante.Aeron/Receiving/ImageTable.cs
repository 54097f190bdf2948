namespace Ante.Aeron;

/// <summary>The pool of images: opens, finds and closes them, and tells the handler.</summary>
internal sealed class ImageTable(ImageContext context) : IDisposable
{
    private readonly Image[] images = [.. Enumerable.Range(0, context.Options.MaxImages).Select(i => new Image(i, context))];
    private readonly Dictionary<ImageKey, Image> byKey = new(context.Options.MaxImages);

    // Oldest first, which leaves a closed image as long as possible to answer for its session.
    private readonly Queue<int> freeSlots = new(Enumerable.Range(0, context.Options.MaxImages));
    private Image? lastFound;

    public Image this[int slot] => images[slot];

    /// <summary>The sender's image, which may have closed a moment ago.</summary>
    public Image? Find(ImageKey key, long nowNs)
    {
        // Datagrams come in runs from one sender, and hashing an address costs more than comparing it.
        if (lastFound is not { IsOpen: true } || lastFound.Key != key)
            byKey.TryGetValue(key, out lastFound);
        return lastFound?.IsForgotten(nowNs) == false ? lastFound : null;
    }

    public bool TryOpen(ImageKey key, in SetupFrame setup, long nowNs)
    {
        if (freeSlots.Count == 0)
        {
            context.Counters.RefusedAtCapacity++;
            return false;
        }
        if (!context.Pending.TryTake(key.Source))
        {
            context.Counters.RefusedPerAddress++;
            return false;
        }

        var image = images[freeSlots.Dequeue()];
        if (byKey.TryGetValue(image.Key, out var holder) && holder == image) byKey.Remove(image.Key);
        byKey[key] = image;
        image.Open(key, setup, nowNs);
        context.Counters.ImagesOpened++;
        context.Handler.OnImageOpened(image);
        return true;
    }

    public bool CloseIfEnded(Image image, long nowNs)
    {
        if (!image.IsOpen || image.ReasonToClose(nowNs) is not { } why) return false;
        Close(image, why, nowNs);
        return true;
    }

    public void Dispose()
    {
        foreach (var image in images)
        {
            if (image.IsOpen) Close(image, ImageEnd.ReceiverClosed, nowNs: 0);
            ((IDisposable)image).Dispose();
        }
    }

    private void Close(Image image, ImageEnd why, long nowNs)
    {
        image.Close(nowNs);
        freeSlots.Enqueue(image.Slot);
        context.Counters.ImagesClosed++;
        if (why == ImageEnd.TimedOut) context.Counters.ImagesTimedOut++;
        if (why == ImageEnd.NotKept) context.Counters.ImagesNotKept++;
        if (why == ImageEnd.Rejected) context.Counters.ImagesRejected++;
        context.Handler.OnImageClosed(image, why);
    }
}
