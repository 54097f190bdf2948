using System.Globalization;
using Ante.Codecs.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Ante.Codecs.Tests.Generator;

/// <summary>One run of the generator, as the compiler would make it.</summary>
internal sealed class Generation
{
    private static readonly CSharpParseOptions Parsing = new(LanguageVersion.Latest, DocumentationMode.Diagnose);

    // It takes this assembly's name because generated code calls Sbe, which is internal.
    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        typeof(Generation).Assembly.GetName().Name,
        references: new[] { "System.Runtime", "System.Collections", "System.Memory", "System.Text.Encoding.Extensions" }
            .Select(name => Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location), name + ".dll"))
            .Concat([typeof(object).Assembly.Location, typeof(Sbe).Assembly.Location])
            .Select(path => MetadataReference.CreateFromFile(path)),
        options: new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999));

    private readonly GeneratorDriverRunResult result;

    public Generation(string xml)
        : this(("schema.xml", xml))
    {
    }

    public Generation(params (string Path, string Text)[] files) => result = CSharpGeneratorDriver
        .Create([new CodecGenerator().AsSourceGenerator()], files.Select(file => new TextFile(file.Path, file.Text)), Parsing)
        .RunGenerators(Empty)
        .GetRunResult();

    public IReadOnlyList<SyntaxTree> Sources => result.GeneratedTrees;

    /// <summary>As in <c>schema.xml(3): Error SBE001: cause</c>. A crash of the generator is among them too.</summary>
    public string[] Refusals => [.. result.Diagnostics.Select(Describe)];

    /// <summary>The refusals, then the compiler's warnings and errors. As in the build, a missing comment is none.</summary>
    public string[] AllProblems() =>
    [
        .. Refusals,
        .. Empty.AddSyntaxTrees(Sources).GetDiagnostics()
            .Where(problem => problem.Severity >= DiagnosticSeverity.Warning && problem.Id != "CS1591")
            .Select(Describe),
    ];

    private static string Describe(Diagnostic problem)
    {
        var place = problem.Location.GetLineSpan();
        var cause = problem.GetMessage(CultureInfo.InvariantCulture);
        return $"{place.Path}({place.StartLinePosition.Line + 1}): {problem.Severity} {problem.Id}: {cause}";
    }

    private sealed class TextFile(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
