namespace Ante.Market.Tests.Naive;

/// <summary>docs/traffic.md: message rate limits.</summary>
internal sealed class RateLimits(NaiveFloor floor)
{
    private readonly Buckets<Member> buckets = new(floor.Clock);

    public void Set(string? name, long perSecond)
    {
        Reject.If(perSecond > 100_000_000, "out of range");
        buckets.Set(name is null ? null : floor.Protections[name], perSecond, perSecond);
    }

    public void Charge(string sender, string[] words)
    {
        if (sender == "operator") return;
        if (buckets[floor.Protections[sender]] is var bucket && bucket.HasRoom())
        {
            bucket.Take();
            return;
        }
        if (RemovesSomething(sender, words)) return;

        // Unlike a purge, this leaves the joiners of a specialist who had no size there.
        Pulls.Pull(sender, SeriesQuoted(words).Where(series => Pulls.HasSize(sender, series)), "rate-limit");
        throw new RejectedException("the member is over its message rate limit");
    }

    private bool RemovesSomething(string sender, string[] words) => words switch
    {
        ["cancel", var id] => floor.Listed.Any(series => series.LiveOrders.Any(order => order.Sender == sender && order.Id == id)),
        ["mass-cancel" or "purge", .. var rest] => floor.Protections.HasSomethingToRemove(sender, words[0], rest),
        ["quote" or "mass-quote", .. var entries] => entries.Chunk(3).All(entry => entry is [_, "-", "-"])
            && SeriesQuoted(words).Exists(series => sender != series.Class.Specialist && Pulls.HasSize(sender, series)),
        _ => false,
    };

    private List<Series> SeriesQuoted(string[] words) => words is ["quote" or "mass-quote" or "join", .. var entries]
        ? [.. entries.Chunk(3).Select(entry => floor.TryFind(entry[0])).OfType<Series>()]
        : [];
}
