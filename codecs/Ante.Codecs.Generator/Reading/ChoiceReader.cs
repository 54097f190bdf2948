using System.Xml.Linq;

namespace Ante.Codecs.Generator.Reading;

/// <summary>Reads enums and sets.</summary>
internal static class ChoiceReader
{
    public static EnumType ReadEnum(XElement element)
    {
        var encoding = EncodingOf(element, "char", "int8", "uint8", "int16", "uint16", "int32");
        return new EnumType(element.CodeName(), encoding, ReadChoices(element, "validValue", new NameScope(), choice =>
        {
            // A char may be a space.
            var value = encoding.Integer(choice, choice.Value.Length == 1 ? choice.Value : choice.Value.Trim());
            return value != encoding.DefaultNull() ? value : throw choice.Refusal("this value means absent");
        }));
    }

    public static SetType ReadSet(XElement element)
    {
        var encoding = EncodingOf(element, "uint8", "uint16", "uint32", "uint64");
        var bits = ReadChoices(
            element, "choice", new NameScope("None"), choice => choice.Integer(choice.Value.Trim(), 0, (8 * encoding.Size) - 1));
        return new SetType(element.CodeName(), encoding, bits);
    }

    private static Primitive EncodingOf(XElement element, params string[] allowed)
    {
        element.AllowOnly("encodingType");
        var name = element.RequiredText("encodingType");
        return allowed.Contains(name)
            ? Primitives.Find(name)!
            : throw element.Refusal($"encodingType must be one of {string.Join(", ", allowed)}");
    }

    private static List<Choice> ReadChoices(XElement parent, string kind, NameScope names, Func<XElement, decimal> valueOf)
    {
        var choices = new List<Choice>();
        parent.Elements().RequireDistinctNames();
        foreach (var element in parent.Elements())
        {
            element.AllowOnly();
            if (element.Kind() != kind)
                throw element.Refusal($"expected a {kind}");
            var value = (long)valueOf(element);
            if (choices.Any(choice => choice.Value == value))
                throw element.Refusal("its value is used twice");
            names.Claim(element, element.CodeName());
            choices.Add(new Choice(element.CodeName(), value, element.Text("description")));
        }

        return choices.Count > 0 ? choices : throw parent.Refusal($"it needs at least one {kind}");
    }
}
