using Adaptive.Agrona.Concurrent;

namespace Ante.MediaDriver;

/// <summary>An exclusive publication for each stream.</summary>
internal sealed class DriverSender : ISender
{
    private readonly UnsafeBuffer message = new();
    private readonly DriverLink link;
    private readonly SenderOptions options;
    private readonly List<DriverPublication> publications;
    private readonly List<DriverPublication> behind;

    public DriverSender(DriverLink link, SenderOptions options)
    {
        (this.link, this.options, publications, behind) = (link, options, new(options.MaxPublications), new(options.MaxPublications));
        link.OnRejected = (registration, words) => publications.Find(each => each.Registration == registration)?.Fail(words);
    }

    public SenderCounters Counters { get; } = new();

    public bool IsDrained => !publications.Exists(static each => each.IsClosing);

    public IPublication? Open(in Destination destination, long nowNs)
    {
        if (publications.Count == options.MaxPublications)
            return null;
        publications.Add(new DriverPublication(destination, options, behind, message, nowNs));
        return publications[^1];
    }

    public int DoWork(long nowNs)
    {
        if (link.Tend(nowNs))
        {
            for (var place = publications.Count - 1; place >= 0; place--)
            {
                if (!publications[place].Tend(link, nowNs))
                    publications.RemoveAt(place);
            }
        }

        var work = 0;
        for (var place = behind.Count - 1; place >= 0; place--)
        {
            work += behind[place].SendWaiting();
            if (behind[place].Backlog == 0)
                behind.RemoveAt(place);
        }

        return work;
    }

    public void Dispose()
    {
        link.Dispose();
        message.Dispose();
    }
}
