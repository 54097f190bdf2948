namespace Ante.Codecs.Tests.Vectors;

/// <summary>A schema, the codecs that were generated from it, and the real tool's vectors for it.</summary>
internal sealed record TestedSchema(string XmlPath, Type MessageType)
{
    private const string Project = "tests/Ante.Codecs.Tests";

    public static TestedSchema Exchange { get; } = new(Repo.PathOf("schemas/ante.xml"), typeof(MessageType));

    public static TestedSchema Older { get; } =
        new(Repo.PathOf($"{Project}/Schemas/older.xml"), typeof(Sampler.Older.MessageType));

    public static TestedSchema Newer { get; } =
        new(Repo.PathOf($"{Project}/Schemas/newer.xml"), typeof(Sampler.Newer.MessageType));

    public static TestedSchema[] All { get; } = [Exchange, Older, Newer];

    public static string PrinterPath { get; } = Repo.PathOf($"{Project}/Vectors/PrintVectors.java");

    public string VectorsPath => Repo.PathOf($"{Project}/Vectors/{this}.txt");

    public string[] Messages => Enum.GetNames(MessageType);

    /// <summary>After a comment, the file has a paragraph for each vector. A new schema has no file yet.</summary>
    public Vector[] Vectors => field ??= File.Exists(VectorsPath)
        ? [.. File.ReadAllText(VectorsPath).Split("\n\n").Skip(1).Select(paragraph => Vector.Parse(this, paragraph))]
        : [];

    public Type Generated(string name) => MessageType.Assembly.GetType($"{MessageType.Namespace}.{name}", throwOnError: true);

    public override string ToString() => Path.GetFileNameWithoutExtension(XmlPath);
}
