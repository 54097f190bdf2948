using System.Xml.Linq;

namespace Ante.Codecs.Generator.Reading;

/// <summary>Reads a message or a group's entry, and gives each field its offset.</summary>
internal sealed class BlockReader(TypeReader types, NameScope typeNames, string message)
{
    private static readonly string[] PartOrder = ["field", "group", "data"];

    public Block ReadMessage(XElement element)
    {
        element.AllowOnly("blockLength");
        return Read(element, message, NameScope.ForMessage(message));
    }

    private Block Read(XElement element, string name, NameScope names)
    {
        typeNames.Claim(element, name + "Decoder", name + "Encoder");
        CheckOrder(element);
        element.Elements().RequireDistinctNames();
        element.Elements().RequireDistinctIds();

        var fields = new List<Field>();
        var end = 0;
        foreach (var part in element.Elements("field"))
        {
            var field = ReadField(part, end);
            names.Claim(part, field.Name);
            Growth.CheckField(part, field, fields.LastOrDefault());
            fields.Add(field);
            end = part.EndOf(field.Offset, field.Type.Size);
        }

        var sections = new List<Section>();
        foreach (var part in element.Elements().Skip(fields.Count))
        {
            Section section = part.Kind() == "group" ? ReadGroup(part, name, names) : ReadData(part);
            names.Claim(part, section.Name, "Skip" + section.Name);
            Growth.CheckSection(part, section, sections.LastOrDefault());
            sections.Add(section);
        }

        var length = element.Number("blockLength") ?? end;
        return length >= end
            ? new Block(name, length, fields, sections, element.Text("description"))
            : throw element.Refusal("blockLength is less than its fields need");
    }

    private static void CheckOrder(XElement element)
    {
        var stage = 0;
        foreach (var part in element.Elements())
        {
            stage = Array.IndexOf(PartOrder, part.Kind(), stage);
            if (stage < 0)
                throw part.Refusal("expected fields, then groups, then data");
        }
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

    private Group ReadGroup(XElement element, string parent, NameScope parentNames)
    {
        element.AllowOnly("blockLength", "dimensionType");
        if (types.Find(element.Text("dimensionType") ?? "groupSizeEncoding", element) is not CompositeType size
            || size.Signature is not ("uint16 BlockLength, uint16 NumInGroup" or "uint16 BlockLength, uint8 NumInGroup"))
        {
            throw element.Refusal("a group's size must be a uint16 blockLength and a uint8 or uint16 numInGroup");
        }

        var name = parent + element.CodeName() + "Entry";
        var entry = Read(element, name, NameScope.ForEntry(name, message));
        typeNames.Claim(element, name + "Enumerator");
        parentNames.Claim(element, "AddTo" + element.CodeName(), name + "Decoder", name + "Encoder");
        Growth.CheckEntry(element, entry);
        return new Group(element.CodeName(), (Primitive)size.Members[1].Type, element.SinceVersion(), entry);
    }

    private Data ReadData(XElement element)
    {
        element.AllowOnly("type");
        return types.Find(element.RequiredText("type"), element) is DataType type
            ? new Data(element.CodeName(), type.Length, element.SinceVersion(), element.Text("description"))
            : throw element.Refusal("data's type must be a composite of a length and varData");
    }
}
