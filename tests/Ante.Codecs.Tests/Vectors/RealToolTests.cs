namespace Ante.Codecs.Tests.Vectors;

/// <summary>After a schema changes, run this with ANTE_UPDATE_VECTORS=1 to rewrite the stored vectors.</summary>
internal sealed class RealToolTests
{
    [Test]
    public void The_stored_vectors_are_what_the_real_tool_encodes()
    {
        using var java = new JavaTools();
        java.GenerateCodecs([.. TestedSchema.All.Select(schema => schema.XmlPath)]);
        java.Compile(TestedSchema.PrinterPath);

        foreach (var schema in TestedSchema.All)
        {
            var printed = java.Run("PrintVectors", schema.XmlPath);
            if (Environment.GetEnvironmentVariable("ANTE_UPDATE_VECTORS") == "1")
                File.WriteAllText(schema.VectorsPath, printed);
            Assert.That(File.ReadAllText(schema.VectorsPath), Is.EqualTo(printed), $"{schema}: {VectorTests.HowToRefresh}");
        }
    }
}
