using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Ante.Cli.Tests.Docs;

/// <summary>The manual's C#, compiled as a user's program would be: with the libraries' public types alone.</summary>
public class CodeExampleTests
{
    // What a fragment takes for granted, and a File and a Console that keep a run inside the test.
    private const string Surroundings = """
        global using System;
        global using System.Linq;
        global using static Given;

        public static class Given
        {
            public static Ante.Client.AnteClient client;
            public static Ante.Codecs.MemberKey key;
            public static byte[] buffer;
            public static string Root, Printed;
        }

        static class File
        {
            public static string ReadAllText(string path) => System.IO.File.ReadAllText(System.IO.Path.Combine(Root, path));
        }

        static class Console
        {
            public static void Write(object text) => Printed += text;
            public static void WriteLine(object text) => Printed += $"{text}\n";
        }
        """;

    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "Example",
        [CSharpSyntaxTree.ParseText(Surroundings)],
        from path in ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
        where Path.GetFileNameWithoutExtension(path) is "Ante.Client" or "Ante.Codecs" or "Ante.Engine" or "System.Private.CoreLib"
            or "System.Runtime" or "System.Linq" or "System.Collections" or "System.Memory" or "System.Net.Primitives"
        select MetadataReference.CreateFromFile(path));

    [Test]
    public void Every_example_compiles()
    {
        Assert.That(Page.BlocksOf("csharp"), Is.Not.Empty);
        Assert.That(
            from block in Page.BlocksOf("csharp")
            from problem in Compile(block).GetDiagnostics()
            where problem.Severity == DiagnosticSeverity.Error
            select $"{block.Place}: {problem}",
            Is.Empty);
    }

    [TestCase("docs/packages.md", "> allocated T1 A buy 10@2.20 of 10")]
    [TestCase("engine/Ante.Engine/README.md", "> fill F1/o1 buy 5@2.20")]
    public void An_exchange_in_a_test_trades_as_shown(string page, string line)
    {
        using var image = new MemoryStream();
        Compile(Page.All.Single(each => each.Name == page).Blocks.First(block => block.Language == "csharp")).Emit(image);
        var program = Assembly.Load(image.ToArray());
        program.GetType("Given").GetField("Root").SetValue(null, Repo.PathOf(""));
        program.EntryPoint.Invoke(null, [Array.Empty<string>()]);
        Assert.That(program.GetType("Given").GetField("Printed").GetValue(null), Does.Contain(line));
    }

    /// <summary>A whole program must bring its own <c>using</c> lines.</summary>
    private static CSharpCompilation Compile(Block block) => Empty.AddSyntaxTrees(CSharpSyntaxTree.ParseText(
        block.Lines[0] == "using Ante.Client;" ? block.Text : $"using Ante.Client; using Ante.Codecs; {block.Text}"));
}
