namespace Ante.Cluster.Watching;

/// <summary>Which nodes have the same market as this one. Any thread may use it.</summary>
internal sealed class Agreement(ClusterOptions options)
{
    private readonly (Verdict Verdict, long SameThrough)[] byNode = new (Verdict, long)[options.Nodes.Count];
    private readonly Lock gate = new();
    private long agreedRecord;

    public OwnHashes Own { get; } = new();

    public long AgreedRecord => Volatile.Read(ref agreedRecord);

    /// <summary>Null if that is too long ago to be remembered.</summary>
    public Progress? Agreed => Own.At(AgreedRecord);

    /// <summary>A node whose market differs, unless a majority shares this one's. Of two alone, neither can tell.</summary>
    public int? Dissenter
    {
        get
        {
            lock (gate)
            {
                var place = Array.FindIndex(byNode, node => node.Verdict == Verdict.Different);
                return place < 0 || 1 + byNode.Count(node => node.Verdict == Verdict.Same) >= options.Majority ? null : place + 1;
            }
        }
    }

    /// <returns>True if the node had not been found to differ before, and is now.</returns>
    public bool Note(int node, Verdict verdict, long input)
    {
        lock (gate)
        {
            ref var known = ref byNode[node - 1];
            if (verdict == Verdict.Unknown || known.Verdict == Verdict.Different)
                return false;

            known = (verdict, verdict == Verdict.Same ? input : 0);
            var shared = byNode.Select(each => each.SameThrough).OrderDescending().ElementAt(options.Majority - 2);
            Volatile.Write(ref agreedRecord, Math.Max(agreedRecord, shared));
            return verdict == Verdict.Different;
        }
    }

    /// <summary>For a node that is away, and may come back with another market.</summary>
    public void Forget(int node)
    {
        lock (gate)
            byNode[node - 1] = default;
    }
}
