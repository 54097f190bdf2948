using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Ante.Market.Books;

/// <summary>
/// Finds a live order by its sender and id. It is a linear hash table: it splits one bucket each time that it needs more, inside
/// an array sized at start. So it never pauses to grow, and a few orders touch only a few cache lines.
/// </summary>
/// <param name="seed">Keeps members from choosing ids that collide. No event depends on it.</param>
internal sealed class OrderIndex(Pool<Order> orders, int capacity, ulong seed)
{
    private const int BucketsPerOrder = 4;
    private const int LeastBuckets = 32_768;
    private const int SplitsAhead = 32;
    private const ulong Golden = 0x9E3779B97F4A7C15;

    private readonly int[] buckets = new int[Math.Max(LeastBuckets, BucketsPerOrder * capacity) + 1];
    private readonly (Vector128<byte> First, Vector128<byte> Second) keys = (KeyFrom(seed), KeyFrom(~seed));
    private uint bucketsInUse = LeastBuckets;
    private uint lowerMask = LeastBuckets - 1;

    public int Count { get; private set; }

    /// <summary>Rounds of AES where the processor has them, since nothing mixes 32 bytes in fewer steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Hash(MemberId owner, ReadOnlySpan<byte> paddedId)
    {
        var first = Vector128.Create(paddedId) ^ keys.First;
        var second = Vector128.Create(paddedId[Vector128<byte>.Count..]) ^ keys.Second;
        var mixed = Mix(Mix(Mix(first, keys.Second), Mix(second, keys.First)), keys.First);
        return Mix(mixed, keys.Second).AsUInt32().ToScalar() + (uint)(owner.Value * Golden);
    }

    /// <returns>The order's index, or 0.</returns>
    public int Find(MemberId owner, ReadOnlySpan<byte> paddedId)
    {
        var index = BucketOf(Hash(owner, paddedId));
        while (index != 0 && !orders[index].IsNamed(owner, paddedId))
            index = orders[index].NextInBucket;
        return index;
    }

    /// <summary>The first order with that hash, which is most likely the one that is wanted, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref int BucketOf(uint hash)
    {
        var (lower, upper) = (hash & lowerMask, hash & ((2 * lowerMask) + 1));
        return ref buckets[lower ^ ((lower ^ upper) & (uint)-Branchless.OneIf(upper < bucketsInUse))];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ref Order order)
    {
        for (Count++; bucketsInUse < BucketsPerOrder * Count;)
            SplitBucket();

        order.Hash = Hash(order.Owner, order.Id.Padded);
        Insert(ref order);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(in Order order)
    {
        ref var link = ref BucketOf(order.Hash);
        while (link != order.Index)
            link = ref orders[link].NextInBucket;
        link = order.NextInBucket;
        Count--;
    }

    private static Vector128<byte> KeyFrom(ulong seed) => Vector128.Create(Fold(seed + 1, Golden), Fold(seed + 2, Golden)).AsByte();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Mix(Vector128<byte> bytes, Vector128<byte> key)
    {
        if (Aes.IsSupported)
            return Aes.Encrypt(bytes, key);

        var (low, high) = (bytes.AsUInt64()[0], bytes.AsUInt64()[1]);
        return Vector128.Create(Fold(low, Golden) ^ high, Fold(high, Golden) + low).AsByte() ^ key;
    }

    private static ulong Fold(ulong left, ulong right) => Math.BigMul(left, right, out var low) ^ low;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Insert(ref Order order)
    {
        ref var bucket = ref BucketOf(order.Hash);
        (order.NextInBucket, bucket) = (bucket, order.Index);
    }

    private void SplitBucket()
    {
        // Buckets are split in turn, so it is known whose orders will be wanted soon.
        Prefetch.Line(ref orders[BucketOf(bucketsInUse + SplitsAhead)].Hash);
        ref var bucket = ref BucketOf(bucketsInUse);
        (var index, bucket) = (bucket, 0);
        lowerMask = (1u << BitOperations.Log2(++bucketsInUse)) - 1;
        while (index != 0)
        {
            ref var order = ref orders[index];
            index = order.NextInBucket;
            Insert(ref order);
        }
    }
}
