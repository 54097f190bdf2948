using Ante.Codecs.Tests.Driving;

namespace Ante.Codecs.Tests.Vectors;

/// <summary>The values that the real tool's encoder was given, and the bytes that it wrote.</summary>
internal sealed record Vector(TestedSchema Schema, string Message, string Fill, Values Values, byte[] Bytes)
{
    public static IEnumerable<Vector> All => TestedSchema.All.SelectMany(schema => schema.Vectors);

    public Decode Decode => field ??= Decoders.Prepare(Schema.Generated(Message + "Decoder"));

    public static Vector Parse(TestedSchema schema, string paragraph)
    {
        var lines = paragraph.Split('\n');
        var title = lines[0].Split(' ');
        var values = new Values();
        foreach (var pair in lines[1].Split(' ').Skip(1).Select(pair => pair.Split('=')))
            values.Add(pair[0], pair[1]);
        return new Vector(schema, title[0], title[1], values, Convert.FromHexString(lines[2]));
    }

    public Encode Encoder(Manner manner = Manner.InOrder) =>
        Encoders.Prepare(Schema.Generated(Message + "Encoder"), Values, manner);

    public override string ToString() => $"{Schema} {Message} {Fill}";
}
