using Ante.Codecs.Generator.Reading;
using Ante.Codecs.Generator.Writing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Ante.Codecs.Generator;

/// <summary>Writes flyweight codecs for each SBE schema among a project's additional XML files.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class CodecGenerator : IIncrementalGenerator
{
    private static readonly DiagnosticDescriptor Refused = new(
        "SBE001", "The schema cannot be generated", "{0}", "SBE", DiagnosticSeverity.Error, isEnabledByDefault: true);

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var schemas = context.AdditionalTextsProvider
            .Where(file => file.Path.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
            .Select((file, cancellation) => (file.Path, Text: file.GetText(cancellation)?.ToString() ?? ""));
        context.RegisterSourceOutput(schemas, (output, file) => Generate(output, file.Path, file.Text));
    }

    private static void Generate(SourceProductionContext output, string path, string text)
    {
        try
        {
            output.AddSource(Path.GetFileNameWithoutExtension(path) + ".g.cs", SchemaWriter.Write(SchemaReader.Read(text)));
        }
        catch (SchemaException problem)
        {
            var line = new LinePosition(Math.Max(problem.Line - 1, 0), 0);
            var location = Location.Create(path, default, new LinePositionSpan(line, line));
            output.ReportDiagnostic(Diagnostic.Create(Refused, location, problem.Message));
        }
    }
}
