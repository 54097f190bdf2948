using Ante.Codecs.Tests.Driving;

namespace Ante.Codecs.Tests.Vectors;

internal sealed class VectorTests
{
    public const string HowToRefresh = "run RealToolTests with AERON_JAR, SBE_TOOL_JAR and ANTE_UPDATE_VECTORS=1.";

    [TestCaseSource(typeof(TestedSchema), nameof(TestedSchema.All))]
    public void Every_message_has_a_vector(TestedSchema schema) => Assert.That(
        schema.Vectors.Where(vector => vector.Fill == "full").Select(vector => vector.Message),
        Is.EquivalentTo(schema.Messages),
        HowToRefresh);

    [TestCaseSource(typeof(Vector), nameof(Vector.All))]
    public void Our_encoder_writes_the_real_tools_bytes_in_whatever_order_it_is_filled(Vector vector)
    {
        foreach (var manner in Enum.GetValues<Manner>())
        {
            var usedBuffer = Enumerable.Repeat((byte)0xEE, vector.Bytes.Length + 64).ToArray();
            var length = vector.Encoder(manner)(usedBuffer);
            Assert.That(Convert.ToHexString(usedBuffer, 0, length), Is.EqualTo(Convert.ToHexString(vector.Bytes)), $"{manner}");
        }
    }

    [TestCaseSource(typeof(Vector), nameof(Vector.All))]
    public void Our_decoder_reads_the_values_that_the_real_tool_was_given(Vector vector) =>
        Assert.That(vector.Decode.Read(vector.Bytes), Is.EquivalentTo(vector.Values));
}
