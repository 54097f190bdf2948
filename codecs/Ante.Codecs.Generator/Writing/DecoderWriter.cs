namespace Ante.Codecs.Generator.Writing;

/// <summary>Writes a message's decoder. TryWrap checks the whole message once, so no accessor can fail afterwards.</summary>
internal sealed class DecoderWriter(Source source)
{
    public void WriteMessage(Message message) => WriteBlock(message.Block, $$"""
        /// <summary>False if the bytes are another message, or are shorter than their own lengths say.</summary>
        {{Source.Inline}}
        public static bool TryWrap(ReadOnlySpan<byte> message, out {{message.Block.Name}}Decoder decoder)
        {
            decoder = default;
            if (Schema.TypeOf(message) != MessageType.{{message.Block.Name}}) return false;
            int blockLength = Sbe.Read<ushort>(message, 0), version = Sbe.Read<ushort>(message, 6);
            var bytes = message.Slice(Sbe.HeaderLength);
            if (blockLength < LeastBlockLength(version)) return false;
            if ({{LayoutWriter.End(message.Block, "bytes", "Sbe.Skip(bytes, 0, blockLength)", "version")}} < 0) return false;
            decoder = new({{KnownPart(message.Block)}}, blockLength, version);
            return true;
        }
        {{ExactWrap(message)}}

        /// <exception cref="global::System.IO.InvalidDataException">TryWrap would give false.</exception>
        {{Source.Inline}}
        public static {{message.Block.Name}}Decoder Wrap(ReadOnlySpan<byte> message) =>
            TryWrap(message, out var decoder) ? decoder : throw Sbe.NotA("{{message.Block.Name}}");
        """);

    /// <summary>For a short way: two comparisons recognise a message of fixed length as this version lays it out.</summary>
    private static string ExactWrap(Message message) => message.Block.Sections.Count > 0 ? "" : $$"""
        {{Source.Inline}}
        internal static bool IsExactly(ReadOnlySpan<byte> message) => message.Length == Sbe.HeaderLength + {{message.Block.Length}}
            && Sbe.Read<ulong>(message, 0){{WithoutVersion(message)}}
                == Sbe.Header({{message.Block.Length}}, {{message.Id}}, Schema.Id, Schema.Version){{WithoutVersion(message)}};

        {{Source.Inline}}
        internal static {{message.Block.Name}}Decoder WrapExactly(ReadOnlySpan<byte> message) =>
            new(message.Slice(Sbe.HeaderLength, {{message.Block.Length}}), {{message.Block.Length}}, Schema.Version);
        """;

    /// <summary>
    /// A message that has never gained a field is the same in every version, so an older member's goes the short way too.
    /// </summary>
    private static string WithoutVersion(Message message) => message.Block.Fields.All(field => field.SinceVersion == 0) ? " << 16" : "";

    /// <summary>
    /// Where every version has the same fields and nothing else, a constant length lets the compiler drop the accessors' checks.
    /// </summary>
    private static string KnownPart(Block block) =>
        block.Sections.Count == 0 && block.Fields.All(field => field.SinceVersion == 0) ? "bytes.Slice(0, LeastBlockLength(0))" : "bytes";

    private void WriteBlock(Block block, string members)
    {
        source.AddSummary(block.Description);
        source.Add($$"""
            public readonly ref partial struct {{block.Name}}Decoder
            {
                private readonly ReadOnlySpan<byte> bytes;
                private readonly int blockLength, version;
                internal {{block.Name}}Decoder(ReadOnlySpan<byte> bytes, int blockLength, int version)
                {
                    this.bytes = bytes;
                    this.blockLength = blockLength;
                    this.version = version;
                }
                {{members}}
            """);
        foreach (var field in block.Fields)
            WriteField(field);
        for (var index = 0; index < block.Sections.Count; index++)
            WriteSection(block.Sections[index], LayoutWriter.After(block, index, "bytes", "blockLength", "version"));
        LayoutWriter.Write(source, block);
        source.Add("}");

        foreach (var group in block.Sections.OfType<Group>())
        {
            WriteBlock(group.Entry, "");
            WriteEnumerator(group);
        }
    }

    private void WriteField(Field field)
    {
        var read = $"Sbe.Read<{field.Type.Name}>(bytes, {field.Offset})";

        // Equals finds NaN, which != does not; but on an enum it would box.
        var isPresent = field.Type is EnumType ? $"value != {field.Type.Null}" : $"!value.Equals({field.Type.Null})";
        if (field.IsOptional)
            read = $"{read} is var value && {isPresent} ? value : null";
        if (field.SinceVersion > 0)
            read = $"version < {field.SinceVersion} ? null : {read}";

        var type = field.Type.Name + (field.IsOptional || field.SinceVersion > 0 ? "?" : "");
        source.AddSummary(field.Description);
        source.Add($"public {type} {field.Name} {{ {Source.Inline} get => {read}; }}");
    }

    private void WriteSection(Section section, string start)
    {
        var type = section is Group group ? $"{group.Entry.Name}Enumerator" : "ReadOnlySpan<byte>";
        var value = section is Group
            ? $"new(bytes.Slice({start}), version)"
            : $"Sbe.ReadData<{section.Count.Name}>(bytes, {start})";
        var absent = section.SinceVersion > 0 ? $"version < {section.SinceVersion} ? default : " : "";
        source.AddSummary(section.Description);
        source.Add($"public {type} {section.Name} => {absent}{value};");
    }

    private void WriteEnumerator(Group group) => source.Add($$"""
        public ref struct {{group.Entry.Name}}Enumerator
        {
            private readonly ReadOnlySpan<byte> bytes;
            private readonly int entryLength, version;
            private int left, at, next;
            internal {{group.Entry.Name}}Enumerator(ReadOnlySpan<byte> bytes, int version)
            {
                this.bytes = bytes;
                this.version = version;
                entryLength = Sbe.Read<ushort>(bytes, 0);
                Count = left = Sbe.Read<{{group.Count.Name}}>(bytes, 2);
                next = {{group.HeaderSize}};
            }
            public int Count { get; }
            public readonly {{group.Entry.Name}}Decoder Current
            {
                {{Source.Inline}} get => new(bytes.Slice(at), entryLength, version);
            }
            public readonly {{group.Entry.Name}}Enumerator GetEnumerator() => this;
            {{Source.Inline}}
            public bool MoveNext()
            {
                if (left == 0) return false;
                left--;
                at = next;
                next = {{LayoutWriter.End(group.Entry, "bytes", "at + entryLength", "version")}};
                return true;
            }
        }
        """);
}
