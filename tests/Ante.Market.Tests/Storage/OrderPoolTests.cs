using Ante.Codecs;
using Ante.Market.Books;

namespace Ante.Market.Tests.Storage;

public class OrderPoolTests
{
    [Test]
    public void An_order_is_found_by_its_sender_and_id_for_as_long_as_it_lives([Values(0ul, 12345ul)] ulong hashSeed)
    {
        var (pool, random) = (new OrderPool(new MarketLimits { Orders = 3000, ReservedOrders = 0 }, hashSeed), new Random(1));
        var live = new Dictionary<(MemberId, OrderId), int>();
        for (var step = 0; step < 50_000; step++)
        {
            var (owner, id) = (new MemberId((ushort)random.Next(3)), new OrderId($"a-rather-long-order-id-{random.Next(1000)}"));
            Assert.That(pool.Find(owner, id), Is.EqualTo(live.GetValueOrDefault((owner, id))));
            if (live.Remove((owner, id), out var index))
                pool.Release(pool[index]);
            else
                live[(owner, id)] = pool.Add(owner, id, default).Index;
        }
    }
}
