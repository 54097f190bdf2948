using System.Collections.Immutable;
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
        context.RegisterSourceOutput(schemas.Collect(), Generate);
    }

    private static void Generate(SourceProductionContext output, ImmutableArray<(string Path, string Text)> files)
    {
        // The compiler does not tell generated files apart by case.
        var pathsByNamespace = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (path, text) in files)
        {
            try
            {
                var schema = SchemaReader.Read(text);
                if (pathsByNamespace.TryGetValue(schema.Namespace, out var other))
                    throw new SchemaException(1, $"{other} has the same package");
                pathsByNamespace.Add(schema.Namespace, path);
                output.AddSource(schema.Namespace + ".g.cs", SchemaWriter.Write(schema));
            }
            catch (SchemaException problem)
            {
                var line = new LinePosition(Math.Max(problem.Line - 1, 0), 0);
                var location = Location.Create(path, default, new LinePositionSpan(line, line));
                output.ReportDiagnostic(Diagnostic.Create(Refused, location, problem.Message));
            }
        }
    }
}
