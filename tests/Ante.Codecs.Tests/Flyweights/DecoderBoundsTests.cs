using Ante.Codecs.Tests.Driving;
using Ante.Codecs.Tests.Vectors;
using CsCheck;

namespace Ante.Codecs.Tests.Flyweights;

/// <summary>A decoder never reads outside its message.</summary>
internal sealed class DecoderBoundsTests
{
    private static readonly byte[] Extremes = [0, 1, 0x7F, 0x80, 0xFF];

    [TestCaseSource(typeof(Vector), nameof(Vector.All))]
    public void Every_truncation_is_refused(Vector vector)
    {
        var lengths = Enumerable.Range(0, vector.Bytes.Length);

        Assert.That(lengths.Where(length => vector.Decode(vector.Bytes.AsSpan(0, length), null)), Is.Empty);
    }

    [TestCaseSource(typeof(Vector), nameof(Vector.All))]
    public void Bytes_after_the_message_change_nothing(Vector vector) =>
        Assert.That(vector.Decode.Read([.. vector.Bytes, .. Extremes]), Is.EquivalentTo(vector.Values));

    /// <summary>Lengths and counts are one, two or four bytes wide, and each is at one of the places tried.</summary>
    [TestCaseSource(typeof(Vector), nameof(Vector.All))]
    public void An_extreme_length_or_count_is_refused_or_lets_every_accessor_run(Vector vector)
    {
        var mutants =
            from width in new[] { 1, 2, 4 }
            from at in Enumerable.Range(0, vector.Bytes.Length - width + 1)
            from extreme in Extremes
            select (byte[])[.. vector.Bytes[..at], .. Enumerable.Repeat(extreme, width), .. vector.Bytes[(at + width)..]];

        Assert.That(() => mutants.Count(mutant => vector.Decode(mutant, null)), Throws.Nothing);
    }

    [Test]
    public void A_damaged_message_reads_the_same_whatever_lies_around_it_and_has_no_more_values_than_its_bytes_allow()
    {
        var edit = Gen.Select(Gen.Int[0, 1_000], Gen.OneOf(Gen.Byte[0, 8], Gen.Byte, Gen.Const(byte.MaxValue)));
        var withSections = Vector.All.Where(HasGroupsOrData).ToArray();
        var vectors = Gen.Int[0, withSections.Length - 1].Select(index => withSections[index]);

        Gen.Select(vectors, edit.Array[1, 4], Gen.Byte.Array[0, 40]).Sample(
            (vector, edits, tail) =>
            {
                byte[] bytes = [.. vector.Bytes, .. tail];
                foreach (var (at, value) in edits)
                    bytes[at % bytes.Length] = value;

                var read = ReadAmid(0x00, bytes, vector.Decode);
                Assert.That(ReadAmid(0xFF, bytes, vector.Decode)?.ToArray(), Is.EqualTo(read?.ToArray()));

                // Twice, since an addition that the message is too old for reads as absent and takes no byte.
                Assert.That(read?.Count ?? 0, Is.LessThanOrEqualTo(2 * bytes.Length));
            },
            iter: 5_000,
            threads: 1);
    }

    [Test]
    public void A_huge_count_of_entries_that_take_no_bytes_is_refused()
    {
        var bytes = new byte[MassQuoteEncoder.EmptyLength];
        _ = new MassQuoteEncoder(bytes);
        Sbe.Write(bytes, bytes.Length - 4, new GroupSizeEncoding(BlockLength: 0, NumInGroup: ushort.MaxValue));

        Assert.That(MassQuoteDecoder.TryWrap(bytes, out _), Is.False);
    }

    [Test]
    public void A_decoder_refuses_every_other_message_and_every_other_schemas()
    {
        var full = Vector.All.Where(vector => vector.Fill == "full" && vector.Schema != TestedSchema.Older).ToList();

        foreach (var vector in full)
            Assert.That(full.Where(other => vector.Decode(other.Bytes, null)), Is.EqualTo([vector]));
    }

    [Test]
    public void Wrap_throws_where_TryWrap_refuses() => Assert.That(
        () => { QuoteDecoder.Wrap([]); },
        Throws.TypeOf<InvalidDataException>().With.Message.Contains("Quote"));

    private static bool HasGroupsOrData(Vector vector) =>
        vector.Bytes.Length > Sbe.HeaderLength + Sbe.Read<MessageHeader>(vector.Bytes, 0).BlockLength;

    private static Values ReadAmid(byte filler, byte[] message, Decode decode)
    {
        var margin = Enumerable.Repeat(filler, 64).ToArray();
        byte[] buffer = [.. margin, .. message, .. margin];
        return decode.Read(buffer.AsSpan(margin.Length, message.Length));
    }
}
