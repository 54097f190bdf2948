using System.Globalization;
using System.Xml.Linq;

namespace Ante.Codecs.Generator.Reading;

/// <summary>Resolves the names of a schema's types, which may be declared in any order.</summary>
internal sealed class TypeReader
{
    private static readonly Dictionary<string, Primitive> Primitives = new()
    {
        ["char"] = new("byte", 1, "(byte)0"),
        ["int8"] = new("sbyte", 1, "sbyte.MinValue"),
        ["uint8"] = new("byte", 1, "byte.MaxValue"),
        ["int16"] = new("short", 2, "short.MinValue"),
        ["uint16"] = new("ushort", 2, "ushort.MaxValue"),
        ["int32"] = new("int", 4, "int.MinValue"),
        ["uint32"] = new("uint", 4, "uint.MaxValue"),
        ["int64"] = new("long", 8, "long.MinValue"),
        ["uint64"] = new("ulong", 8, "ulong.MaxValue"),

        // .NET's NaN has its sign bit set, and the real tool's does not.
        ["float"] = new("float", 4, "BitConverter.Int32BitsToSingle(0x7FC00000)"),
        ["double"] = new("double", 8, "BitConverter.Int64BitsToDouble(0x7FF8000000000000)"),
    };

    private readonly Dictionary<string, XElement> declarations;
    private readonly HashSet<string> beingRead = [];

    public TypeReader(List<XElement> elements)
    {
        elements.RequireDistinct("name");
        declarations = elements.ToDictionary(element => element.RequiredText("name"));
    }

    public List<SbeType> ReadAll() => [.. declarations.Select(declared => Find(declared.Key, declared.Value))];

    public SbeType Find(string name, XElement user)
    {
        if (Primitives.TryGetValue(name, out var primitive))
            return primitive;
        if (!declarations.TryGetValue(name, out var element))
            throw user.Refusal($"the type {name} is not declared");
        if (!beingRead.Add(name))
            throw user.Refusal($"the type {name} contains itself");

        var type = Read(element);
        beingRead.Remove(name);
        return type with { Description = element.Text("description"), SinceVersion = element.SinceVersion() };
    }

    private SbeType Read(XElement element) => element.Kind() switch
    {
        "type" => ReadNamed(element),
        "enum" => new EnumType(element.CodeName(), EncodingOf(element), ReadChoices(element, "validValue")),
        "set" => new SetType(element.CodeName(), EncodingOf(element), ReadChoices(element, "choice")),
        "composite" => ReadComposite(element),
        _ => throw element.Refusal("this element is not implemented"),
    };

    private static SbeType ReadNamed(XElement element)
    {
        element.AllowOnly("primitiveType", "length", "presence", "nullValue");
        var primitive = PrimitiveOf(element, "primitiveType");
        var isOptional = element.IsOptional();
        var length = element.Number("length") ?? 1;
        if (length > 1 && element.Text("primitiveType") == "char")
            return new TextType(element.CodeName(), length) { IsOptional = isOptional };
        if (length != 1)
            throw element.Refusal("only arrays of char are implemented");

        if (element.Text("nullValue") is { } absent)
            primitive = primitive with { Null = $"({primitive.Name})({Integer(element, absent).ToString(CultureInfo.InvariantCulture)})" };
        return new UnitType(element.CodeName(), primitive) { IsOptional = isOptional };
    }

    private SbeType ReadComposite(XElement element)
    {
        element.AllowOnly();
        var parts = element.Elements().ToList();
        parts.RequireDistinct("name");
        if (parts.Select(part => part.Text("name")).SequenceEqual(["length", "varData"]))
            return new DataType(element.CodeName(), PrimitiveOf(parts[0], "primitiveType"));

        var members = new List<Field>();
        foreach (var part in parts)
        {
            var offset = members.Sum(member => member.Type.Size);
            members.Add(new Field(part.CodeName(), TypeOfMember(part), offset, false, 0, part.Text("description")));
        }

        return new CompositeType(element.CodeName(), members);
    }

    private SbeType TypeOfMember(XElement part)
    {
        if (part.Kind() is not ("type" or "ref"))
            throw part.Refusal("declare it outside the composite, and use a ref");
        part.AllowOnly("primitiveType", "type");
        var type = part.Kind() == "ref" ? Find(part.RequiredText("type"), part) : PrimitiveOf(part, "primitiveType");
        return type is DataType || type.IsOptional || part.SinceVersion() > 0
            ? throw part.Refusal("a composite's member cannot be optional, variable or added later")
            : type;
    }

    private static Primitive EncodingOf(XElement element)
    {
        element.AllowOnly("encodingType");
        var encoding = PrimitiveOf(element, "encodingType");
        return encoding.Name is "float" or "double" ? throw element.Refusal("encodingType must be an integer") : encoding;
    }

    private static List<Choice> ReadChoices(XElement parent, string kind)
    {
        parent.Elements().RequireDistinct("name");
        return [.. parent.Elements().Select(element =>
        {
            element.AllowOnly();
            if (element.Kind() != kind)
                throw element.Refusal($"expected a {kind}");
            var text = element.Value.Trim();
            var value = parent.Text("encodingType") == "char" && text.Length == 1 ? text[0] : Integer(element, text);
            return new Choice(element.CodeName(), value, element.Text("description"));
        })];
    }

    private static long Integer(XElement element, string text) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw element.Refusal($"\"{text}\" is not an integer");

    private static Primitive PrimitiveOf(XElement element, string attribute) =>
        Primitives.TryGetValue(element.RequiredText(attribute), out var primitive)
            ? primitive
            : throw element.Refusal($"{attribute} must name a primitive type");
}
