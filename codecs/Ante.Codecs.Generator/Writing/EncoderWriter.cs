namespace Ante.Codecs.Generator.Writing;

/// <summary>
/// Writes a message's encoder. It keeps no position of its own: the buffer always holds a whole message, and an added entry
/// or piece of data is inserted where it belongs. So parts can be set in any order, and none can be forgotten.
/// An entry's encoder does know its place, so it is good only until something before it in the message grows or shrinks.
/// </summary>
internal sealed class EncoderWriter(Source source, Message message)
{
    private readonly string name = message.Block.Name;

    public void WriteMessage()
    {
        var end = LayoutWriter.End(message.Block, "message", "Sbe.HeaderLength + BlockLength", "Schema.Version");
        source.AddSummary(message.Block.Description);
        source.Add($$"""
            public readonly ref partial struct {{name}}Encoder
            {
                /// <summary>The length with no entry in any group, and no data.</summary>
                public const int EmptyLength = Sbe.HeaderLength + {{EmptyLength(message.Block)}};
                private const int Start = Sbe.HeaderLength;
                private readonly Span<byte> message;
                /// <summary>Starts a message whose fields are all zero or absent.</summary>
                {{Source.Inline}}
                public {{name}}Encoder(Span<byte> buffer)
                {
                    message = buffer;
                    Sbe.Clear(buffer, 0, EmptyLength);
                    Sbe.WriteHeader(buffer, BlockLength, {{message.Id}}, Schema.Id, Schema.Version);
                    {{Defaults(message.Block)}}
                }
                public int Length => LengthOf(message);
                public Span<byte> Encoded => message.Slice(0, Length);
                {{Source.Inline}}
                internal static int LengthOf(ReadOnlySpan<byte> message) => {{end}};
            """);
        if (message.Block.Sections.Count > 0)
        {
            source.Add($$"""
                private {{name}}Encoder(Span<byte> buffer, bool resume) => message = buffer;
                /// <summary>Goes on with the message that another encoder started in this buffer.</summary>
                public static {{name}}Encoder Resume(Span<byte> buffer) => new(buffer, true);
                """);
        }

        WriteMembers(message.Block);
    }

    private static int EmptyLength(Block block) => block.Length + block.Sections.Sum(section => section.HeaderSize);

    private static string Defaults(Block block)
    {
        var lines = block.Fields.Where(field => field.IsOptional).Select(field => $"{field.Name} = null;").ToList();
        var at = block.Length;
        foreach (var section in block.Sections)
        {
            if (section is Group group)
                lines.Add($"Sbe.Write<ushort>(message, Start + {at}, {group.Entry.Length});");
            at += section.HeaderSize;
        }

        return string.Join("\n", lines);
    }

    private static string Write(int offset, string value) => $"Sbe.Write(message, Start + {offset}, {value});";

    /// <summary>A composite goes part by part, since copying one that was just put together would stall on those stores.</summary>
    private static string WriteParts(SbeType type, int offset, string value) => type is CompositeType composite
        ? string.Join(" ", composite.Members.Select(member => WriteParts(member.Type, offset + member.Offset, $"{value}.{member.Name}")))
        : Write(offset, value);

    private static string CheckOf(Section section, string count) => section.Count.Most is { } most
        ? $"if ({count} > {most}) throw new global::System.ArgumentException(\"The count of {section.Name} is at most {most}.\");"
        : "";

    private void WriteEntry(Block entry)
    {
        source.Add($$"""
            /// <summary>Fill it at once: adding entries or setting data earlier in the message moves its bytes.</summary>
            public readonly ref partial struct {{entry.Name}}Encoder
            {
                /// <summary>What an entry adds to the message, before any groups or data of its own.</summary>
                public const int EmptyLength = {{EmptyLength(entry)}};
                private readonly Span<byte> message;
                private readonly int Start;
                {{Source.Inline}}
                internal {{entry.Name}}Encoder(Span<byte> message, int start)
                {
                    this.message = message;
                    Start = start;
                    Sbe.Clear(message, start, EmptyLength);
                    {{Defaults(entry)}}
                }
            """);
        WriteMembers(entry);
    }

    private void WriteMembers(Block block)
    {
        source.Add($"private const ushort BlockLength = {block.Length};");
        foreach (var field in block.Fields)
        {
            var type = field.Type.Name + (field.IsOptional ? "?" : "");
            var value = field.IsOptional ? $"value ?? {field.Type.Null}" : "value";
            var writes = field.IsOptional ? Write(field.Offset, value) : WriteParts(field.Type, field.Offset, value);
            source.AddSummary(field.Description);
            source.Add($"public {type} {field.Name} {{ {Source.Inline} set {{ {writes} }} }}");
        }

        for (var index = 0; index < block.Sections.Count; index++)
            WriteSection(block, index);
        source.Add("}");

        foreach (var group in block.Sections.OfType<Group>())
            WriteEntry(group.Entry);
    }

    private void WriteSection(Block block, int index)
    {
        var section = block.Sections[index];
        var start = LayoutWriter.After(block, index, "message", "Start + BlockLength", "Schema.Version");
        var length = $"{name}Encoder.LengthOf(message)";
        source.AddSummary(section.Description);
        source.Add(section is Group group
            ? $$"""
                {{Source.Inline}}
                public {{group.Entry.Name}}Encoder AddTo{{group.Name}}()
                {
                    var header = {{start}};
                    var end = {{block.Name}}Decoder.Skip{{group.Name}}(message, header, Schema.Version);
                    var count = Sbe.Count<{{group.Count.Name}}>(Sbe.Read<{{group.Count.Name}}>(message, header + 2) + 1);
                    {{CheckOf(group, "count")}}
                    Sbe.MoveTail(message, {{length}}, end, end + {{group.Entry.Name}}Encoder.EmptyLength);
                    Sbe.Write(message, header + 2, count);
                    return new(message, end);
                }
                """
            : $$"""
                public ReadOnlySpan<byte> {{section.Name}}
                {
                    set
                    {
                        {{CheckOf(section, "value.Length")}}
                        Sbe.WriteData<{{section.Count.Name}}>(message, {{length}}, {{start}}, value);
                    }
                }
                """);
    }
}
