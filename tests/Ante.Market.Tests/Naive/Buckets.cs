namespace Ante.Market.Tests.Naive;

/// <summary>A bucket for each member or class: by its own limit if it has one, or else by the limit for everyone.</summary>
internal sealed class Buckets<TOwner>(Clock clock) where TOwner : class
{
    private readonly Dictionary<TOwner, Bucket> own = [];
    private readonly Dictionary<TOwner, Bucket> byDefault = [];
    private (long PerSecond, long Burst) everyones;

    public Bucket this[TOwner owner] => own.GetValueOrDefault(owner) ?? byDefault.GetValueOrDefault(owner)
        ?? (byDefault[owner] = new Bucket(everyones.PerSecond, everyones.Burst, clock));

    public void Set(TOwner? owner, long perSecond, long burst)
    {
        if (owner is not null)
        {
            own[owner] = new Bucket(perSecond, burst, clock);
            return;
        }
        everyones = (perSecond, burst);
        byDefault.Clear();
    }
}
