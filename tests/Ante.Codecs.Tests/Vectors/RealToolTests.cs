using System.Text.RegularExpressions;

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

    [Test]
    public void Members_codecs_read_a_value_that_a_later_version_adds_to_an_enum()
    {
        using var java = new JavaTools();
        using var folder = new TemporaryFolder();
        var options = Regex.Matches(File.ReadAllText(Repo.PathOf("build.ps1")), @"(?<=')-Dsbe\.[^']+").Select(option => option.Value);
        java.Run($"-Dsbe.output.dir={folder.Path}", [.. options, "uk.co.real_logic.sbe.SbeTool", TestedSchema.Exchange.XmlPath]);
        Assert.That(File.ReadAllText(Path.Combine(folder.Path, "ante/codecs/RejectReason.java")), Does.Not.Contain("Unknown value"));
    }
}
