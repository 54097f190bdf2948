using System.Xml.Linq;

namespace Ante.Codecs.Generator.Reading;

/// <summary>Resolves the names of a schema's types, which may be declared in any order.</summary>
internal sealed class TypeReader
{
    private readonly List<XElement> declarations;
    private readonly Dictionary<string, SbeType> read = [];
    private readonly HashSet<string> started = [];

    public TypeReader(List<XElement> declarations)
    {
        declarations.RequireDistinctNames();
        if (declarations.FirstOrDefault(element => Primitives.Find(element.RequiredText("name")) is not null) is { } shadow)
            throw shadow.Refusal("a primitive type has this name");
        this.declarations = declarations;
    }

    public List<SbeType> ReadAll(NameScope names)
    {
        var types = new List<SbeType>();
        foreach (var element in declarations)
        {
            var type = Find(element.RequiredText("name"), element);
            if (type is not DataType)
                names.Claim(element, type.Name);
            if (type is EnumType)
                names.Claim(element, type.Name + "Extensions");
            types.Add(type);
        }

        return types;
    }

    public SbeType Find(string name, XElement user)
    {
        if (Primitives.Find(name) is { } primitive)
            return primitive;
        if (read.TryGetValue(name, out var type))
            return type;
        var element = declarations.FirstOrDefault(declared => declared.Text("name") == name)
            ?? throw user.Refusal($"the type {name} is not declared");
        if (!started.Add(name))
            throw user.Refusal($"the type {name} contains itself");

        return read[name] = Read(element) with
        {
            Description = element.Text("description"),
            SinceVersion = element.SinceVersion(),
        };
    }

    private SbeType Read(XElement element) => element.Kind() switch
    {
        "type" => ReadNamed(element),
        "enum" => ChoiceReader.ReadEnum(element),
        "set" => ChoiceReader.ReadSet(element),
        "composite" => ReadComposite(element),
        _ => throw element.Refusal("this element is not implemented"),
    };

    private static SbeType ReadNamed(XElement element)
    {
        element.AllowOnly("primitiveType", "length", "presence", "nullValue");
        var primitive = Primitives.Of(element);
        if (element.Number("length") is { } length and not 1)
            return ReadText(element, primitive, length);

        if (element.Text("nullValue") is { } absent)
            primitive = primitive with { Null = primitive.Literal(element, absent) };
        return new UnitType(element.CodeName(), primitive) { IsOptional = element.IsOptional() };
    }

    private static TextType ReadText(XElement element, Primitive primitive, int length)
    {
        if (primitive.SbeName != "char")
            throw element.Refusal("only arrays of char are implemented");
        if (length == 0)
            throw element.Refusal("length must be at least 1");
        if (element.Text("characterEncoding")?.ToUpperInvariant() is not (null or "ASCII" or "US-ASCII"))
            throw element.Refusal("only ASCII is implemented for an array of char");
        if (element.IsOptional() || element.Text("nullValue") is not null)
            throw element.Refusal("only numbers and enums can be optional");
        return new TextType(element.CodeName(), length);
    }

    private SbeType ReadComposite(XElement element)
    {
        element.AllowOnly();
        var parts = element.Elements().ToList();
        parts.RequireDistinctNames();
        if (parts.Select(part => part.Text("name")).SequenceEqual(["length", "varData"]))
            return ReadData(element, parts[0], parts[1]);

        var names = NameScope.ForComposite(element.CodeName());
        var members = new List<Field>();
        var offset = 0;
        foreach (var part in parts)
        {
            var type = TypeOfMember(part);
            var sinceVersion = Math.Max(part.SinceVersion(), type.SinceVersion);
            if (type is DataType || type.IsOptional || sinceVersion > element.SinceVersion())
                throw part.Refusal("a composite's member cannot be optional, variable or added later");
            names.Claim(part, part.CodeName());
            members.Add(new Field(part.CodeName(), type, offset, false, 0, part.Text("description")));
            offset = part.EndOf(offset, type.Size);
        }

        // A struct with no field still takes a byte.
        return members.Count > 0
            ? new CompositeType(element.CodeName(), members)
            : throw element.Refusal("it needs at least one member");
    }

    private SbeType TypeOfMember(XElement part)
    {
        if (part.Kind() == "type")
        {
            part.AllowOnly("primitiveType");
            return part.Text("name") == "numInGroup" ? Primitives.CountOf(part) : Primitives.Of(part);
        }

        if (part.Kind() != "ref")
            throw part.Refusal("declare it outside the composite, and use a ref");
        part.AllowOnly("type");
        var type = Find(part.RequiredText("type"), part);
        return type is Primitive ? throw part.Refusal("a ref must name a declared type") : type;
    }

    private static DataType ReadData(XElement element, XElement length, XElement varData)
    {
        length.AllowOnly("primitiveType");
        varData.AllowOnly("primitiveType", "length");
        var count = Primitives.CountOf(length);
        if (count.SbeName is not ("uint8" or "uint16" or "uint32"))
            throw length.Refusal("data's length must be a uint8, uint16 or uint32");
        if (count.SbeName == "uint32" && count.Most is null)
            throw length.Refusal("a uint32 length needs a maxValue, or the real tool refuses it");
        if (Primitives.Of(varData).SbeName is not ("uint8" or "char") || varData.Number("length") != 0)
            throw varData.Refusal("varData must be a uint8 or char of length 0");
        return new DataType(element.CodeName(), count);
    }
}
