using System.Xml;
using System.Xml.Linq;

namespace Ante.Codecs.Generator.Reading;

/// <summary>Turns a schema's XML into its types and messages.</summary>
internal static class SchemaReader
{
    public static Schema Read(string xml)
    {
        var root = Parse(xml);
        CheckOutline(root);
        var types = new TypeReader([.. root.Elements("types").Elements()]);
        if (types.Find("messageHeader", root) is not CompositeType
            { Signature: "uint16 BlockLength, uint16 TemplateId, uint16 SchemaId, uint16 Version" })
        {
            throw root.Refusal("only the standard messageHeader is implemented");
        }

        var names = NameScope.ForNamespace();
        return new Schema(
            NamespaceOf(root),
            root.RequiredNumber("id"),
            root.Number("version") ?? 0,
            types.ReadAll(names),
            ReadMessages(root, types, names));
    }

    private static XElement Parse(string xml)
    {
        try
        {
            return XDocument.Parse(xml, LoadOptions.SetLineInfo | LoadOptions.PreserveWhitespace).Root!;
        }
        catch (XmlException problem)
        {
            throw new SchemaException(problem.LineNumber, problem.Message);
        }
    }

    private static void CheckOutline(XElement root)
    {
        if (root.Kind() != "messageSchema")
            throw root.Refusal("expected a messageSchema");

        // The real tool would bring in the entities of other files, which a generator cannot read.
        if (root.Document!.DocumentType is not null)
            throw root.Refusal("a DOCTYPE is not implemented");
        root.AllowOnly("package", "version", "byteOrder");
        if (root.Text("byteOrder") is not (null or "littleEndian"))
            throw root.Refusal("only littleEndian is implemented");
        if (root.Elements().FirstOrDefault(element => element.Kind() is not ("types" or "message")) is { } other)
            throw other.Refusal("this element is not implemented");

        // SBE's XSD qualifies only messages, and the real tool fails on an <sbe:field>.
        var inner = root.Descendants().Where(element => element.Kind() != "message");
        if (inner.FirstOrDefault(element => element.Name.Namespace != XNamespace.None) is { } qualified)
            throw qualified.Refusal("this element must not be in an XML namespace");
        foreach (var types in root.Elements("types"))
            types.AllowOnly();
    }

    private static string NamespaceOf(XElement root)
    {
        var parts = root.RequiredText("package").Split('.').Select(Elements.Capitalized).ToList();
        if (!parts.All(Elements.IsIdentifier))
            throw root.Refusal("package must be identifiers with dots between them");
        return parts[0] == "System" ? throw root.Refusal("package cannot be within System") : string.Join(".", parts);
    }

    private static List<Message> ReadMessages(XElement root, TypeReader types, NameScope typeNames)
    {
        var elements = root.Elements().Where(element => element.Kind() == "message").ToList();
        elements.RequireDistinctNames();
        elements.RequireDistinctIds();
        var handlerNames = NameScope.ForHandler();
        var messages = new List<Message>();
        foreach (var element in elements)
        {
            var name = element.CodeName();
            var block = new BlockReader(types, typeNames, name).ReadMessage(element);
            handlerNames.Claim(element, "On" + name, "Handle" + name, name + "Decoder");
            messages.Add(new Message(element.RequiredNumber("id"), block));
        }

        return messages.Count > 0 ? messages : throw root.Refusal("it needs at least one message");
    }
}
