using System.Numerics;
using System.Runtime.InteropServices;

namespace Ante.Market.Books;

/// <summary>
/// Finds a live order by its sender and id. It is a linear hash table: it splits one bucket each time that it needs more, inside
/// an array sized at start. So it never pauses to grow, and a few orders touch only a few cache lines.
/// </summary>
/// <param name="seed">Keeps members from choosing ids that collide. No event depends on it.</param>
internal sealed class OrderIndex(Pool<Order> orders, int capacity, ulong seed)
{
    private const int BucketsPerOrder = 2;

    private readonly int[] buckets = new int[BucketsPerOrder * capacity + 1];
    private readonly Link[] links = GC.AllocateUninitializedArray<Link>(capacity + 1);
    private uint bucketsInUse = 1;
    private int count;

    /// <returns>The order's index, or 0.</returns>
    public int Find(MemberId owner, in OrderId id)
    {
        var hash = Hash(owner, id);
        var index = BucketOf(hash);
        while (index != 0 && (links[index].Hash != hash || orders[index].Owner != owner || orders[index].Id != id))
            index = links[index].Next;
        return index;
    }

    public void Add(in Order order)
    {
        for (count++; bucketsInUse < BucketsPerOrder * count;)
            SplitBucket();
        links[order.Index].Hash = Hash(order.Owner, order.Id);
        Insert(order.Index);
    }

    public void Remove(int index)
    {
        ref var link = ref BucketOf(links[index].Hash);
        while (link != index)
            link = ref links[link].Next;
        link = links[index].Next;
        count--;
    }

    private static ulong Fold(ulong left, ulong right) => Math.BigMul(left, right, out var low) ^ low;

    private uint Hash(MemberId owner, in OrderId id)
    {
        const ulong golden = 0x9E3779B97F4A7C15;
        var hash = seed + owner.Value;
        foreach (var word in MemoryMarshal.Cast<byte, ulong>(id.Padded))
            hash = Fold(hash ^ word, golden);
        return (uint)hash;
    }

    private ref int BucketOf(uint hash)
    {
        var mask = uint.MaxValue >> BitOperations.LeadingZeroCount(bucketsInUse);
        return ref buckets[(hash & mask) < bucketsInUse ? hash & mask : hash & mask >> 1];
    }

    private void Insert(int index)
    {
        ref var bucket = ref BucketOf(links[index].Hash);
        (links[index].Next, bucket) = (bucket, index);
    }

    private void SplitBucket()
    {
        ref var bucket = ref BucketOf(bucketsInUse);
        (var index, bucket) = (bucket, 0);
        bucketsInUse++;
        while (index != 0)
        {
            var next = links[index].Next;
            Insert(index);
            index = next;
        }
    }

    private struct Link
    {
        public uint Hash;
        public int Next;
    }
}
