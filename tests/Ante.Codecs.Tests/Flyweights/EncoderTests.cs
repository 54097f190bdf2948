using Ante.Codecs.Tests.Driving;
using Ante.Codecs.Tests.Vectors;
using CsCheck;
using LetterDecoder = Sampler.Older.LetterDecoder;
using LetterEncoder = Sampler.Older.LetterEncoder;
using TreeDecoder = Sampler.Older.TreeDecoder;
using TreeEncoder = Sampler.Older.TreeEncoder;

namespace Ante.Codecs.Tests.Flyweights;

internal sealed class EncoderTests
{
    private const byte Untouched = 0xEE;
    private const int Margin = 64;

    [TestCaseSource(typeof(Vector), nameof(Vector.All))]
    public void Too_small_a_buffer_throws_and_nothing_outside_it_is_written(Vector vector)
    {
        Encode[] encoders = [vector.Encoder(), vector.Encoder(Manner.Backwards)];
        var memory = new byte[Margin + vector.Bytes.Length + Margin];
        foreach (var encode in encoders)
        {
            for (var length = 0; length <= vector.Bytes.Length; length++)
            {
                Array.Fill(memory, Untouched);
                Assert.That(Fits(encode, memory.AsSpan(Margin, length)), Is.EqualTo(length == vector.Bytes.Length));
                Assert.That(memory.AsSpan(0, Margin).IndexOfAnyExcept(Untouched), Is.Negative);
                Assert.That(memory.AsSpan(Margin + length).IndexOfAnyExcept(Untouched), Is.Negative);
            }
        }
    }

    [Test]
    public void An_entry_that_does_not_fit_leaves_the_message_whole()
    {
        var buffer = new byte[MassQuoteEncoder.EmptyLength + (2 * MassQuoteQuotesEntryEncoder.EmptyLength) - 1];
        new MassQuoteEncoder(buffer).AddToQuotes();
        var before = buffer.ToArray();

        Assert.That(() => { MassQuoteEncoder.Resume(buffer).AddToQuotes(); }, Throws.ArgumentException);
        Assert.That(buffer, Is.EqualTo(before));
    }

    [Test]
    public void A_uint8_count_stops_at_254_as_the_real_tools_does()
    {
        var buffer = new byte[8192];
        var tree = new TreeEncoder(buffer);
        for (var count = 0; count < 254; count++)
            tree.AddToRoots();

        Assert.That(() => { TreeEncoder.Resume(buffer).AddToRoots(); }, Throws.ArgumentException.With.Message.Contains("count"));
        Assert.That(TreeDecoder.Wrap(buffer).Roots.Count, Is.EqualTo(254));
    }

    [Test]
    public void A_count_and_a_length_stop_at_their_maxValue_as_the_real_tools_do()
    {
        var buffer = new byte[8192];
        _ = new LetterEncoder(buffer) { Enclosure = new byte[3000] };
        Assert.That(() => { LetterEncoder.Resume(buffer).Enclosure = new byte[3001]; }, Throws.ArgumentException);

        _ = new TreeEncoder(buffer);
        for (var count = 0; count < 100; count++)
            TreeEncoder.Resume(buffer).AddToBranches();
        Assert.That(() => { TreeEncoder.Resume(buffer).AddToBranches(); }, Throws.ArgumentException);
    }

    [Test]
    public void A_uint8_length_stops_at_254_as_the_real_tools_does()
    {
        var buffer = new byte[8192];
        _ = new LetterEncoder(buffer) { Greeting = new byte[254] };

        Assert.That(() => { _ = new LetterEncoder(new byte[8192]) { Greeting = new byte[255] }; }, Throws.ArgumentException);
        Assert.That(LetterDecoder.Wrap(buffer).Greeting.Length, Is.EqualTo(254));
    }

    [Test]
    public void Data_can_be_set_again_longer_or_shorter_and_the_last_setting_stands() =>
        Gen.Select(Gen.Int[0, 2], Gen.Byte.Array[0, 50]).Array[1, 12].Sample(settings =>
        {
            byte[][] expected = [[], [], []];
            var letter = new LetterEncoder(new byte[256]);
            foreach (var (part, data) in settings)
            {
                expected[part] = data;
                Set(letter, part, data);
            }

            var read = LetterDecoder.Wrap(letter.Encoded);
            Assert.That(new[] { read.Greeting.ToArray(), read.Body.ToArray(), read.Enclosure.ToArray() }, Is.EqualTo(expected));
            Assert.That(letter.Length, Is.EqualTo(LetterEncoder.EmptyLength + expected.Sum(data => data.Length)));
        });

    private static void Set(LetterEncoder letter, int part, byte[] data)
    {
        if (part == 0)
            letter.Greeting = data;
        else if (part == 1)
            letter.Body = data;
        else
            letter.Enclosure = data;
    }

    private static bool Fits(Encode encode, Span<byte> buffer)
    {
        try
        {
            encode(buffer);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
