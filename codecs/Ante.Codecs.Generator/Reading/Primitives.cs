using System.Globalization;
using System.Xml.Linq;

namespace Ante.Codecs.Generator.Reading;

/// <summary>SBE's primitive types, and their values as a schema spells them.</summary>
internal static class Primitives
{
    private static readonly Primitive[] All =
    [
        new("char", "byte", 1, "(byte)0"),
        new("int8", "sbyte", 1, "sbyte.MinValue"),
        new("uint8", "byte", 1, "byte.MaxValue"),
        new("int16", "short", 2, "short.MinValue"),
        new("uint16", "ushort", 2, "ushort.MaxValue"),
        new("int32", "int", 4, "int.MinValue"),
        new("uint32", "uint", 4, "uint.MaxValue"),
        new("int64", "long", 8, "long.MinValue"),
        new("uint64", "ulong", 8, "ulong.MaxValue"),

        // .NET's NaN has its sign bit set, and the real tool's does not.
        new("float", "float", 4, "BitConverter.Int32BitsToSingle(0x7FC00000)"),
        new("double", "double", 8, "BitConverter.Int64BitsToDouble(0x7FF8000000000000)"),
    ];

    public static Primitive? Find(string name) => All.FirstOrDefault(primitive => primitive.SbeName == name);

    public static Primitive Of(XElement element) =>
        Find(element.RequiredText("primitiveType")) ?? throw element.Refusal("primitiveType must name a primitive type");

    /// <summary>A group's count or data's length. These are the only ranges that the real tool's encoders enforce.</summary>
    public static Primitive CountOf(XElement element)
    {
        var type = Of(element);
        if (element.Text("minValue") is not (null or "0"))
            throw element.Refusal("minValue is not implemented for a count");
        return element.Text("maxValue") is { } most
            ? type with { Most = (int)element.Integer(most, 0, Math.Min(type.Greatest() - 1, int.MaxValue)) }
            : type;
    }

    /// <summary>The C# expression for a value of any primitive type.</summary>
    public static string Literal(this Primitive type, XElement element, string text)
    {
        if (type.SbeName is not ("float" or "double"))
            return FormattableString.Invariant($"({type.Name})({type.Integer(element, text)})");
        if (text == "NaN")
            return type.Null!;

        var greatest = type.SbeName == "float" ? float.MaxValue : double.MaxValue;
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && Math.Abs(value) <= greatest
            ? value.ToString("G17", CultureInfo.InvariantCulture) + (type.SbeName == "float" ? "f" : "d")
            : throw element.Refusal($"\"{text}\" is not a finite {type.SbeName} or NaN");
    }

    /// <summary>A char is spelled as itself, even when it is a digit.</summary>
    public static decimal Integer(this Primitive type, XElement element, string text)
    {
        if (type.SbeName != "char")
            return element.Integer(text, type.Least(), type.Greatest());
        return text.Length == 1 && text[0] < 128 ? text[0] : throw element.Refusal($"\"{text}\" is not one ASCII character");
    }

    /// <summary>What means absent in an integer or a char, unless the schema names another value.</summary>
    public static decimal DefaultNull(this Primitive type) =>
        type.SbeName == "char" ? 0 : type.IsSigned() ? type.Least() : type.Greatest();

    private static bool IsSigned(this Primitive type) => type.SbeName.StartsWith("int", StringComparison.Ordinal);

    private static decimal Least(this Primitive type) => type.IsSigned() ? -type.Greatest() - 1 : 0;

    private static decimal Greatest(this Primitive type) => ulong.MaxValue >> (64 - (8 * type.Size) + (type.IsSigned() ? 1 : 0));
}
