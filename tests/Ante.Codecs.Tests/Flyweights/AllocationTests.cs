using Ante.Codecs.Tests.Vectors;

namespace Ante.Codecs.Tests.Flyweights;

internal sealed class AllocationTests
{
    [TestCaseSource(typeof(Vector), nameof(Vector.All))]
    public void Encoding_decoding_and_refusing_allocate_nothing(Vector vector)
    {
        var (encode, decode) = (vector.Encoder(), vector.Decode);
        var buffer = new byte[vector.Bytes.Length];

        long BytesAllocated()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            decode(buffer.AsSpan(0, encode(buffer)), null);
            decode(buffer.AsSpan(0, buffer.Length - 1), null);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first run loads types.
        BytesAllocated();
        Assert.That(BytesAllocated(), Is.Zero);
    }
}
