using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Ante.Codecs.Generator.Reading;

/// <summary>Reads a schema's XML elements, and refuses what it finds there with the line that it is on.</summary>
internal static class Elements
{
    // These do not change the bytes on the wire, so they can be passed over anywhere.
    private static readonly string[] Remarks =
    [
        "name", "id", "description", "semanticType", "semanticVersion", "deprecated", "sinceVersion",
        "characterEncoding", "minValue", "maxValue", "epoch", "timeUnit", "schemaLocation",
    ];

    public static SchemaException Refusal(this XElement element, string cause) => new(
        ((IXmlLineInfo)element).LineNumber,
        $"<{element.Kind()}{(element.Text("name") is { } name ? $" {name}" : "")}>: {cause}");

    public static string Kind(this XElement element) => element.Name.LocalName;

    public static string? Text(this XElement element, string attribute) => element.Attribute(attribute)?.Value;

    public static string RequiredText(this XElement element, string attribute) =>
        element.Text(attribute) ?? throw element.Refusal($"{attribute} is missing");

    public static int? Number(this XElement element, string attribute) => element.Text(attribute) switch
    {
        null => null,
        var text when ushort.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) => number,
        _ => throw element.Refusal($"{attribute} must be a number from 0 to 65,535"),
    };

    public static int RequiredNumber(this XElement element, string attribute) =>
        element.Number(attribute) ?? throw element.Refusal($"{attribute} is missing");

    public static decimal Integer(this XElement element, string text, decimal least, decimal greatest) =>
        decimal.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value)
        && value >= least && value <= greatest
            ? value
            : throw element.Refusal(FormattableString.Invariant($"\"{text}\" is not an integer from {least} to {greatest}"));

    public static int EndOf(this XElement element, int offset, int size) => offset + size <= ushort.MaxValue
        ? offset + size
        : throw element.Refusal("it ends beyond the 65,535 bytes that a block can hold");

    public static int SinceVersion(this XElement element)
    {
        var version = element.Number("sinceVersion") ?? 0;
        return version <= (element.Document?.Root?.Number("version") ?? 0)
            ? version
            : throw element.Refusal("sinceVersion is above the schema's version");
    }

    public static bool IsOptional(this XElement element) => element.Text("presence") switch
    {
        null or "required" => false,
        "optional" => true,
        var presence => throw element.Refusal($"presence=\"{presence}\" is not implemented"),
    };

    public static string CodeName(this XElement element) => IsIdentifier(element.RequiredText("name"))
        ? Capitalized(element.RequiredText("name"))
        : throw element.Refusal("the name is not an identifier");

    public static bool IsIdentifier(string name) => Regex.IsMatch(name, @"\A[A-Za-z][A-Za-z0-9_]*\z");

    public static string Capitalized(string name) => name.Length == 0 ? name : char.ToUpperInvariant(name[0]) + name.Substring(1);

    public static void AllowOnly(this XElement element, params string[] attributes)
    {
        var other = element.Attributes()
            .Where(attribute => !attribute.IsNamespaceDeclaration)
            .Select(attribute => attribute.Name.LocalName)
            .Except(attributes.Concat(Remarks))
            .FirstOrDefault();
        if (other is not null)
            throw element.Refusal($"the attribute {other} is not implemented here");
    }

    public static void RequireDistinctNames(this IEnumerable<XElement> elements) =>
        elements.RequireDistinct("name", element => element.RequiredText("name"));

    public static void RequireDistinctIds(this IEnumerable<XElement> elements) =>
        elements.RequireDistinct("id", element => element.RequiredNumber("id"));

    private static void RequireDistinct<T>(this IEnumerable<XElement> elements, string attribute, Func<XElement, T> valueOf)
    {
        var seen = new HashSet<T>();
        if (elements.FirstOrDefault(element => !seen.Add(valueOf(element))) is { } repeat)
            throw repeat.Refusal($"its {attribute} is used twice");
    }
}
