using Ante.Server.Rings;

namespace Ante.Server.Tests;

public class RingTests
{
    private const int Size = 4;

    [Test]
    public void A_poll_that_throws_frees_no_slot()
    {
        var ring = new Ring(Size);
        var reader = ring.AddReader(_ => { }, beforeRelease: () => throw new IOException("the disk is full"));
        Fill(ring, Size);
        Assert.That(() => reader.Poll(), Throws.TypeOf<IOException>());
        Assert.That((ring.TryClaim(), ring.Depth), Is.EqualTo(((Batch)null, (long)Size)));
    }

    [Test]
    public void A_second_claim_cannot_publish_a_batch_that_is_half_written()
    {
        var ring = new Ring(Size);
        var reader = ring.AddReader(_ => { });
        Fill(ring, Size - 1);
        ring.TryClaim();
        Assert.That(() => ring.TryClaim(), Throws.InvalidOperationException);
        Assert.That(reader.Poll(), Is.EqualTo(Size - 1));
    }

    [Test]
    public void Nothing_is_published_after_a_claim_that_failed()
    {
        var ring = new Ring(Size);
        var reader = ring.AddReader(_ => { });
        Fill(ring, Size);
        Assert.That(ring.TryClaim(), Is.Null);
        Assert.That(ring.Publish, Throws.InvalidOperationException);
        Assert.That(reader.Poll(), Is.EqualTo(Size));
    }

    [Test]
    public void No_reader_joins_late_and_misses_a_batch()
    {
        var ring = new Ring(Size);
        Fill(ring, 1);
        Assert.That(() => ring.AddReader(_ => { }), Throws.InvalidOperationException);
    }

    private static void Fill(Ring ring, int count)
    {
        for (; count > 0; count--)
        {
            ring.TryClaim();
            ring.Publish();
        }
    }
}
