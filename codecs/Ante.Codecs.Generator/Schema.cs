namespace Ante.Codecs.Generator;

internal sealed record Schema(string Namespace, int Id, int Version, List<SbeType> Types, List<Message> Messages);

/// <summary>What a field holds. <c>Name</c> is its C# type, and <c>Null</c> the C# value that means absent, if any.</summary>
internal abstract record SbeType(string Name, int Size, string? Null)
{
    public string? Description { get; init; }

    public int SinceVersion { get; init; }

    public bool IsOptional { get; init; }
}

internal sealed record Primitive(string SbeName, string Name, int Size, string Null) : SbeType(Name, Size, Null)
{
    /// <summary>For a group's count or data's length: its maxValue, if it has one.</summary>
    public int? Most { get; init; }
}

/// <summary>A named number, which becomes a struct of its own so that it cannot be swapped with another.</summary>
internal sealed record UnitType(string Name, Primitive Value) : SbeType(Name, Value.Size, $"new {Name}({Value.Null})");

internal sealed record TextType(string Name, int Size) : SbeType(Name, Size, null);

internal sealed record EnumType(string Name, Primitive Encoding, List<Choice> Values)
    : SbeType(Name, Encoding.Size, $"({Name})({Encoding.Null})");

internal sealed record SetType(string Name, Primitive Encoding, List<Choice> Bits) : SbeType(Name, Encoding.Size, null);

internal sealed record CompositeType(string Name, List<Field> Members) : SbeType(Name, Members.Sum(m => m.Type.Size), null)
{
    /// <summary>As in <c>uint16 BlockLength, uint8 NumInGroup</c>.</summary>
    public string Signature =>
        string.Join(", ", Members.Select(member => $"{(member.Type as Primitive)?.SbeName} {member.Name}"));
}

/// <summary>The composite that frames variable data: a length, then that many bytes.</summary>
internal sealed record DataType(string Name, Primitive Length) : SbeType(Name, Length.Size, null);

internal sealed record Choice(string Name, long Value, string? Description);

internal sealed record Field(string Name, SbeType Type, int Offset, bool IsOptional, int SinceVersion, string? Description);

/// <summary>The fixed fields of a message or of a group's entry, and the sections of varying length that follow them.</summary>
internal sealed record Block(string Name, int Length, List<Field> Fields, List<Section> Sections, string? Description);

internal sealed record Message(int Id, Block Block);

/// <summary>A group or variable data. Its header is <c>HeaderSize</c> bytes that end with a count.</summary>
internal abstract record Section(string Name, int HeaderSize, Primitive Count, int SinceVersion, string? Description);

internal sealed record Group(string Name, Primitive Count, int SinceVersion, Block Entry)
    : Section(Name, sizeof(ushort) + Count.Size, Count, SinceVersion, Entry.Description);

internal sealed record Data(string Name, Primitive Count, int SinceVersion, string? Description)
    : Section(Name, Count.Size, Count, SinceVersion, Description);
