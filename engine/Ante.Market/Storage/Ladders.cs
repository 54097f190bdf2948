using System.Numerics;

namespace Ante.Market.Storage;

/// <summary>A second order among a ladder's rungs: the lowest ranks first.</summary>
internal interface IRanking<T>
{
    long Of(in T value);
}

/// <summary>
/// Sorted maps from a non-negative key to a <typeparamref name="T"/>, all sharing one pool. Each is a crit-bit tree whose leaves,
/// the rungs, are also linked in order. That needs no rebalancing, one fork for each rung, and nothing sized by the range of
/// keys; and no order of arrival can make it deeper than a key has bits.
/// </summary>
internal readonly struct Ladders<T>(int capacity)
    where T : unmanaged
{
    // A link in the tree is a rung's index, or the negative of a fork's.
    private readonly Pool<Rung> rungs = new(capacity);
    private readonly Pool<Fork> forks = new(capacity);

    public int Free => rungs.Free;

    public ref T this[int rung] => ref rungs[rung].Value;

    public long KeyOf(int rung) => rungs[rung].Key;

    /// <summary>The rung with the next lower key, or 0.</summary>
    public int Below(int rung) => rungs[rung].Lower;

    /// <summary>The rung with this key, or 0.</summary>
    public int Find(in Ladder ladder, long key) => Descend(ladder.Root, key) is not 0 and var rung && rungs[rung].Key == key ? rung : 0;

    /// <summary>The rung with this key. A new one holds a default value.</summary>
    public int FindOrAdd(ref Ladder ladder, long key)
    {
        if (ladder.IsEmpty)
            return ladder.Root = ladder.Top = NewRung(key);

        var nearest = Descend(ladder.Root, key);
        if (rungs[nearest].Key == key)
            return nearest;

        var bit = BitOperations.Log2((ulong)(rungs[nearest].Key ^ key));
        ref var link = ref ladder.Root;
        while (link < 0 && forks[-link].Bit > bit)
            link = ref Branch(link, key);

        var (rung, subtree, fork) = (NewRung(key), link, forks.Take());
        forks[fork].Bit = bit;
        link = -fork;
        Branch(link, key) = rung;
        Branch(link, ~key) = subtree;

        var isHighest = (key >> bit & 1) == 1;
        var neighbour = Descend(subtree, isHighest ? -1 : 0);
        var (higher, lower) = isHighest ? (rungs[neighbour].Higher, neighbour) : (neighbour, rungs[neighbour].Lower);
        Link(ref ladder, higher, rung);
        Link(ref ladder, rung, lower);
        return rung;
    }

    public void Remove(ref Ladder ladder, int rung)
    {
        var key = rungs[rung].Key;
        Link(ref ladder, rungs[rung].Higher, rungs[rung].Lower);
        rungs.Return(rung);
        if (ladder.Root == rung)
        {
            ladder.Root = 0;
            return;
        }

        ref var link = ref ladder.Root;
        while (Branch(link, key) != rung)
            link = ref Branch(link, key);
        forks.Return(-link);
        link = Branch(link, ~key);
    }

    /// <summary>
    /// Keeps, in each fork on the way to a key, the rung below it that ranks first. A ladder that is asked for <see cref="FirstFrom"/>
    /// must be told this of every key that is added, removed or ranked anew.
    /// </summary>
    public void Rerank<TRanking>(in Ladder ladder, long key, TRanking ranking)
        where TRanking : IRanking<T> => Rerank(ladder.Root, key, ranking);

    /// <summary>Of the rungs whose key is at least this, the one that ranks first, or 0. It visits one path of the tree.</summary>
    public int FirstFrom<TRanking>(in Ladder ladder, long leastKey, TRanking ranking)
        where TRanking : IRanking<T>
    {
        var (first, link) = (0, ladder.Root);

        // A fork's keys all agree above its bit. If they differ there from the least key, they are all above it or all below.
        for (; link < 0 && (KeyOf(FirstBelow(link)) ^ leastKey) >> (forks[-link].Bit + 1) == 0; link = Branch(link, leastKey))
        {
            if ((leastKey >> forks[-link].Bit & 1) == 0)
                first = Earlier(first, FirstBelow(Branch(link, -1)), ranking);
        }

        return link != 0 && KeyOf(FirstBelow(link)) >= leastKey ? Earlier(first, FirstBelow(link), ranking) : first;
    }

    private void Rerank<TRanking>(int link, long key, TRanking ranking)
        where TRanking : IRanking<T>
    {
        if (link >= 0)
            return;
        Rerank(Branch(link, key), key, ranking);
        forks[-link].First = Earlier(FirstBelow(Branch(link, key)), FirstBelow(Branch(link, ~key)), ranking);
    }

    private int FirstBelow(int link) => link < 0 ? forks[-link].First : link;

    private int Earlier<TRanking>(int rung, int other, TRanking ranking)
        where TRanking : IRanking<T> => rung != 0 && ranking.Of(this[rung]) < ranking.Of(this[other]) ? rung : other;

    private int NewRung(long key)
    {
        var rung = rungs.Take();
        rungs[rung].Key = key;
        return rung;
    }

    private int Descend(int link, long key)
    {
        while (link < 0)
            link = Branch(link, key);
        return link;
    }

    private ref int Branch(int link, long key)
    {
        ref var fork = ref forks[-link];
        return ref fork.Branches[(int)(key >> fork.Bit) & 1];
    }

    private void Link(ref Ladder ladder, int higher, int lower)
    {
        (higher == 0 ? ref ladder.Top : ref rungs[higher].Lower) = lower;
        if (lower != 0)
            rungs[lower].Higher = higher;
    }

    private struct Rung
    {
        public long Key;
        public int Higher;
        public int Lower;
        public T Value;
    }

    private struct Fork
    {
        public int Bit;
        public int First;
        public InlineArray2<int> Branches;
    }
}
