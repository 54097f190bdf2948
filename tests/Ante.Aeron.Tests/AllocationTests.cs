using System.Net;

namespace Ante.Aeron.Tests;

internal sealed class AllocationTests
{
    [Test]
    public void Nothing_allocates_after_construction_on_real_sockets()
    {
        // The runtime allocates once for each call that it first binds, so another pair of ends goes first.
        using (var warmUp = new Workload(seed: 1)) warmUp.Run();
        using var workload = new Workload(seed: 2);

        var before = GC.GetAllocatedBytesForCurrentThread();
        workload.Run();
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.That(allocated, Is.Zero);
        var (received, sent) = (workload.Receiver.Counters, workload.Sender.Counters);
        long[] paths =
        [
            received.MessagesDelivered, received.OversizedMessages, received.BackPressureEvents, received.DuplicateFrames,
            received.MalformedDatagrams, received.ImagesRejected, received.ImagesNotKept, received.RefusedAtCapacity,
            sent.DatagramsResent, sent.OffersRefused, sent.ConnectTimeouts, sent.Rejections, sent.MalformedDatagrams,
            workload.FailedSends,
        ];
        Assert.That(paths, Is.All.Positive);
    }

    /// <summary>Sessions that come and go in every way, over a lossy loopback, on a fake clock.</summary>
    private sealed class Workload : IImageHandler, IDisposable
    {
        private const int StreamId = 1;

        private readonly byte[] bytes = new byte[70_000];
        private readonly Publication?[] publications = new Publication?[8];
        private readonly UdpSocket noise = Loopback();
        private readonly ClosedPort gone = new(IPAddress.Loopback);
        private readonly Random random;

        public Workload(int seed)
        {
            random = new(seed);
            Sender = new(Faulty(), new() { BufferLength = Rig.SmallTerm, MaxPublications = 16 });
            Receiver = new(Faulty(), new() { StreamId = StreamId, MaxImages = 6, MaxMessageLength = 4000 }, this);

            FaultySocket Faulty() => new(Loopback(), random.Next(), 0.05, 0.05, 0.05);
        }

        public Sender Sender { get; }

        public Receiver Receiver { get; }

        public long FailedSends => noise.SendFailures;

        public void Run()
        {
            for (var step = 0; step < 5000; step++)
            {
                var nowNs = step * 40 * Timing.MillisecondNs;
                Act(ref publications[step % publications.Length], nowNs);
                if (step % 100 == 0) MakeNoise();
                Sender.DoWork(nowNs);
                Receiver.DoWork(nowNs);
            }
        }

        public void OnImageOpened(IImage image)
        {
            if (random.Next(3) > 0) image.Keep();
        }

        public bool OnMessage(IImage image, ReadOnlySpan<byte> message)
        {
            if (random.Next(100) == 0) image.Reject("no"u8);
            return random.Next(4) > 0;
        }

        public bool OnOversizedMessage(IImage image, int length) => true;

        public void OnImageClosed(IImage image, ImageEnd why)
        {
        }

        public void Dispose()
        {
            Sender.Dispose();
            Receiver.Dispose();
            noise.Dispose();
            gone.Dispose();
        }

        private static UdpSocket Loopback() => UdpSocket.Bind(new(IPAddress.Loopback, 0));

        private void Act(ref Publication? publication, long nowNs)
        {
            publication ??= Sender.Open(new(random.Next(6) == 0 ? gone.Address : Receiver.LocalAddress, StreamId), nowNs);
            publication?.TryOffer(bytes.AsSpan(0, random.Next(8192)));
            if (random.Next(30) > 0) return;
            if (random.Next(2) == 0) publication?.Close();
            else publication?.Revoke();
            publication = null;
        }

        private void MakeNoise()
        {
            noise.Send(bytes.AsSpan(0, 5), Receiver.LocalAddress);
            noise.Send(bytes.AsSpan(0, 5), Sender.LocalAddress);
            noise.Send(bytes, Receiver.LocalAddress);
            noise.WaitForDatagram(TimeSpan.Zero);
        }
    }
}
