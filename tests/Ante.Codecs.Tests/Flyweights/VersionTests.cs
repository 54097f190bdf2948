using Ante.Codecs.Tests.Driving;
using Ante.Codecs.Tests.Vectors;
using Newer = Sampler.Newer;
using Older = Sampler.Older;

namespace Ante.Codecs.Tests.Flyweights;

internal sealed class VersionTests
{
    private static IEnumerable<Vector> OlderVectors => TestedSchema.Older.Vectors;

    // Paint may hold a color that the older schema has no name for, so it has a test of its own.
    private static IEnumerable<Vector> NewerVectors =>
        TestedSchema.Newer.Vectors.Where(vector => vector.Message is not ("Novelty" or "Paint"));

    [TestCaseSource(nameof(OlderVectors))]
    public void A_newer_decoder_reads_an_older_message_and_finds_the_additions_absent(Vector vector)
    {
        var read = Decoders.Prepare(TestedSchema.Newer.Generated(vector.Message + "Decoder")).Read(vector.Bytes);

        Assert.That(read, Is.SupersetOf(vector.Values));
        foreach (var (path, value) in read.Except(vector.Values))
            Assert.That(value, Is.EqualTo(path switch { "Fruits" => "0", "Label" or "Postscript" => "", _ => Values.Absent }));
    }

    [TestCaseSource(nameof(NewerVectors))]
    public void An_older_decoder_reads_a_newer_message_and_passes_over_the_additions(Vector vector)
    {
        var read = Decoders.Prepare(TestedSchema.Older.Generated(vector.Message + "Decoder")).Read(vector.Bytes);

        Assert.That(read, Is.SubsetOf(vector.Values));
        if (vector.Fill == "full")
            Assert.That(read.Keys, Is.EquivalentTo(Full(TestedSchema.Older, vector.Message).Values.Keys));
    }

    [Test]
    public void A_message_of_a_version_between_has_only_what_that_version_added()
    {
        var full = Full(TestedSchema.Newer, "Drawing");
        var expected = new Dictionary<string, string>(full.Values) { ["Scale"] = Values.Absent, ["Volts"] = Values.Absent };
        var bytes = full.Bytes[..^(sizeof(double) + sizeof(short))];
        Sbe.WriteHeader(bytes, (ushort)(bytes.Length - Sbe.HeaderLength), (ushort)Newer.MessageType.Drawing, Newer.Schema.Id, 1);

        Assert.That(full.Decode.Read(bytes), Is.EquivalentTo(expected));
    }

    [TestCase("Drawing")]
    [TestCase("Letter")]
    [TestCase("Ping")]
    [TestCase("Tree")]
    public void A_message_that_lacks_what_its_version_promises_is_refused(string message)
    {
        var bytes = Full(TestedSchema.Older, message).Bytes.ToArray();
        Sbe.Write(bytes, 0, Sbe.Read<MessageHeader>(bytes, 0) with { Version = Newer.Schema.Version });

        Assert.That(Full(TestedSchema.Newer, message).Decode.Read(bytes), Is.Null);
    }

    [Test]
    public void An_enum_value_from_a_newer_schema_is_read_but_not_known()
    {
        var paint = new Newer.PaintEncoder(new byte[Newer.PaintEncoder.EmptyLength]) { Color = Newer.Color.Blue };

        var color = Older.PaintDecoder.Wrap(paint.Encoded).Color.Value;

        Assert.That(Older.ColorExtensions.IsKnown(color), Is.False);
        Assert.That(Older.ColorExtensions.Describe(color), Is.EqualTo("2"));
    }

    [Test]
    public void A_message_from_a_newer_schema_is_of_no_known_type()
    {
        var novelty = Full(TestedSchema.Newer, "Novelty").Bytes;

        Assert.That(Older.MessageTypeExtensions.IsKnown(Older.Schema.TypeOf(novelty)), Is.False);
    }

    private static Vector Full(TestedSchema schema, string message) =>
        schema.Vectors.Single(vector => vector.Message == message && vector.Fill == "full");
}
