using System.Security;
using System.Text;
using System.Text.RegularExpressions;

namespace Ante.Codecs.Generator.Writing;

/// <summary>Collects C# text, indented by its braces.</summary>
internal sealed class Source
{
    public const string Inline = "[MethodImpl(MethodImplOptions.AggressiveInlining)]";

    private readonly StringBuilder text = new();
    private int depth;

    public void Add(string lines)
    {
        foreach (var line in lines.Split('\n').Select(line => line.Trim()))
        {
            depth -= line.StartsWith("}", StringComparison.Ordinal) ? 1 : 0;
            text.Append(' ', 4 * depth).Append(line).Append('\n');
            depth += line == "{" ? 1 : 0;
        }
    }

    public void AddSummary(string? description)
    {
        if (description is not null)
            Add($"/// <summary>{SecurityElement.Escape(Regex.Replace(description, @"\s+", " "))}</summary>");
    }

    public override string ToString() => text.ToString();
}
