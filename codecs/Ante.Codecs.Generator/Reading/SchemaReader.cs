using System.Xml;
using System.Xml.Linq;

namespace Ante.Codecs.Generator.Reading;

/// <summary>Turns a schema's XML into messages with the offset of every field.</summary>
internal sealed class SchemaReader(TypeReader types)
{
    private static readonly string[] PartOrder = ["field", "group", "data"];

    public static Schema Read(string xml)
    {
        var root = Parse(xml);
        if (root.Kind() != "messageSchema")
            throw root.Refusal("expected a messageSchema");
        root.AllowOnly("package", "version", "byteOrder");
        if (root.Text("byteOrder") is not (null or "littleEndian"))
            throw root.Refusal("only littleEndian is implemented");
        if (root.Elements().FirstOrDefault(element => element.Kind() is not ("types" or "message")) is { } other)
            throw other.Refusal("this element is not implemented");

        var types = new TypeReader([.. root.Elements().Where(element => element.Kind() == "types").Elements()]);
        if (types.Find("messageHeader", root) is not CompositeType header
            || Describe(header) != "ushort BlockLength, ushort TemplateId, ushort SchemaId, ushort Version")
        {
            throw root.Refusal("only the standard messageHeader is implemented");
        }

        var messages = root.Elements().Where(element => element.Kind() == "message").ToList();
        messages.RequireDistinct("name");
        messages.RequireDistinct("id");
        var reader = new SchemaReader(types);
        return new Schema(
            string.Join(".", root.RequiredText("package").Split('.').Select(Elements.Capitalized)),
            root.RequiredNumber("id"),
            root.Number("version") ?? 0,
            types.ReadAll(),
            [.. messages.Select(reader.ReadMessage)]);
    }

    private static XElement Parse(string xml)
    {
        try
        {
            return XDocument.Parse(xml, LoadOptions.SetLineInfo).Root!;
        }
        catch (XmlException problem)
        {
            throw new SchemaException(problem.LineNumber, problem.Message);
        }
    }

    private static string Describe(CompositeType type) => string.Join(", ", type.Members.Select(m => $"{m.Type.Name} {m.Name}"));

    private Message ReadMessage(XElement element)
    {
        element.AllowOnly("blockLength");
        return new Message(element.RequiredNumber("id"), ReadBlock(element, element.CodeName()));
    }

    private Block ReadBlock(XElement element, string name)
    {
        var fields = new List<Field>();
        var sections = new List<Section>();
        var end = 0;
        var stage = 0;
        element.Elements().RequireDistinct("name");
        foreach (var part in element.Elements())
        {
            if (Array.IndexOf(PartOrder, part.Kind()) < stage)
                throw part.Refusal("expected fields, then groups, then data");
            stage = Array.IndexOf(PartOrder, part.Kind());
            if (part.Kind() == "field")
            {
                fields.Add(ReadField(part, end));
                end = fields.Last().Offset + fields.Last().Type.Size;
            }
            else
            {
                sections.Add(part.Kind() == "group" ? ReadGroup(part, name) : ReadData(part));
            }
        }

        var length = element.Number("blockLength") ?? end;
        return length >= end
            ? new Block(name, length, fields, sections, element.Text("description"))
            : throw element.Refusal("blockLength is less than its fields need");
    }

    private Field ReadField(XElement element, int firstFreeOffset)
    {
        element.AllowOnly("type", "presence", "offset");
        var type = types.Find(element.RequiredText("type"), element);
        var isOptional = element.IsOptional() || (element.Text("presence") is null && type.IsOptional);
        var offset = element.Number("offset") ?? firstFreeOffset;
        if (type is DataType)
            throw element.Refusal("variable data belongs in a data element");
        if (isOptional && type.Null is null)
            throw element.Refusal("only numbers and enums can be optional");
        if (offset < firstFreeOffset)
            throw element.Refusal("offset overlaps the field before");

        var sinceVersion = Math.Max(element.SinceVersion(), type.SinceVersion);
        return new Field(element.CodeName(), type, offset, isOptional, sinceVersion, element.Text("description"));
    }

    private Group ReadGroup(XElement element, string parent)
    {
        element.AllowOnly("blockLength", "dimensionType");
        if (types.Find(element.Text("dimensionType") ?? "groupSizeEncoding", element) is not CompositeType size
            || Describe(size) is not ("ushort BlockLength, ushort NumInGroup" or "ushort BlockLength, byte NumInGroup"))
        {
            throw element.Refusal("a group's size must be a uint16 blockLength and a uint8 or uint16 numInGroup");
        }

        var entry = ReadBlock(element, parent + element.CodeName() + "Entry");
        return new Group(element.CodeName(), (Primitive)size.Members[1].Type, element.SinceVersion(), entry);
    }

    private Data ReadData(XElement element)
    {
        element.AllowOnly("type");
        return types.Find(element.RequiredText("type"), element) is DataType { Length.Name: "byte" or "ushort" or "uint" } type
            ? new Data(element.CodeName(), type.Length, element.SinceVersion(), element.Text("description"))
            : throw element.Refusal("data's type must be a composite of a uint8, uint16 or uint32 length and varData");
    }
}
