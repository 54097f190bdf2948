using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace Ante.Codecs.Generator.Writing;

/// <summary>Writes each named type as a value whose bytes in memory are its bytes on the wire.</summary>
internal static class TypeWriter
{
    public static void Write(Source source, SbeType type)
    {
        if (type is DataType)
            return;

        source.AddSummary(type.Description);
        switch (type)
        {
            case UnitType unit:
                source.Add($"public readonly partial record struct {unit.Name}({unit.Value.Name} Value);");
                break;
            case CompositeType composite:
                var members = string.Join(", ", composite.Members.Select(member => $"{member.Type.Name} {member.Name}"));
                source.Add("[StructLayout(LayoutKind.Sequential, Pack = 1)]");
                source.Add($"public readonly partial record struct {composite.Name}({members});");
                break;
            case TextType text:
                WriteText(source, text);
                break;
            case EnumType choices:
                WriteEnum(source, choices);
                break;
            case SetType set:
                source.Add("[Flags]");
                var flags = set.Bits.Select(bit => bit with { Value = 1L << (int)bit.Value });
                WriteValues(source, set.Name, set.Encoding, [new Choice("None", 0, null), .. flags]);
                break;
        }
    }

    private static void WriteValues(Source source, string name, Primitive encoding, List<Choice> values)
    {
        source.Add($"public enum {name} : {encoding.Name}\n{{");
        foreach (var value in values)
        {
            var number = encoding.Name == "ulong" ? (decimal)(ulong)value.Value : value.Value;
            source.AddSummary(value.Description);
            source.Add($"{value.Name} = {number.ToString(CultureInfo.InvariantCulture)},");
        }

        source.Add("}");
    }

    private static void WriteEnum(Source source, EnumType type)
    {
        WriteValues(source, type.Name, type.Encoding, type.Values);
        var known = string.Join(" or ", type.Values.Select(value => $"{type.Name}.{value.Name}"));
        source.Add($$"""
            public static partial class {{type.Name}}Extensions
            {
                /// <summary>False for a value that a newer schema, or a faulty sender, put on the wire.</summary>
                public static bool IsKnown(this {{type.Name}} value) => value is {{known}};
                /// <summary>The schema's words for the value.</summary>
                public static string Describe(this {{type.Name}} value) => value switch
                {
            """);
        foreach (var value in type.Values)
            source.Add($"{type.Name}.{value.Name} => {SymbolDisplay.FormatLiteral(value.Description ?? value.Name, true)},");
        source.Add("_ => value.ToString(),\n};\n}");
    }

    private static void WriteText(Source source, TextType type) => source.Add($$"""
        public readonly partial struct {{type.Name}} : IEquatable<{{type.Name}}>
        {
            public const int MaxLength = {{type.Size}};
            private readonly Storage storage;
            /// <exception cref="ArgumentException">The text is too long, or is not ASCII.</exception>
            public {{type.Name}}(ReadOnlySpan<char> text) => Sbe.FillText(storage, text);
            public bool IsEmpty => storage[0] == 0;
            /// <summary>All the bytes, with the zeros that fill what the text does not.</summary>
            [global::System.Diagnostics.CodeAnalysis.UnscopedRef]
            public ReadOnlySpan<byte> Padded => storage;
            [global::System.Diagnostics.CodeAnalysis.UnscopedRef]
            public ReadOnlySpan<byte> Bytes => Sbe.Unpadded(storage);
            public static bool operator ==(in {{type.Name}} a, in {{type.Name}} b) => a.Padded.SequenceEqual(b.Padded);
            public static bool operator !=(in {{type.Name}} a, in {{type.Name}} b) => !(a == b);
            public bool Equals({{type.Name}} other) => this == other;
            public override bool Equals(object? obj) => obj is {{type.Name}} other && this == other;
            public override int GetHashCode() => Sbe.HashText(storage);
            public override string ToString() => global::System.Text.Encoding.ASCII.GetString(Bytes);
            [InlineArray(MaxLength)]
            private struct Storage
            {
                private byte first;
            }
        }
        """);
}
