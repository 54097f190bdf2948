namespace Ante.Codecs.Generator.Writing;

/// <summary>
/// Writes the functions that find where a block's groups and data end. Each takes a position and gives the next, or -1 once
/// the bytes have run out. Decoders check a message with them, and encoders find where to append.
/// </summary>
internal static class LayoutWriter
{
    /// <summary>An expression for where the first <c>count</c> sections end, if the fields end at <c>at</c>.</summary>
    public static string After(Block block, int count, string bytes, string at, string version) => block.Sections
        .Take(count)
        .Aggregate(at, (position, section) => $"{block.Name}Decoder.Skip{section.Name}({bytes}, {position}, {version})");

    public static string End(Block block, string bytes, string at, string version) =>
        After(block, block.Sections.Count, bytes, at, version);

    public static void Write(Source source, Block block)
    {
        var lengths = block.Fields.Select(field => field.SinceVersion).Where(version => version > 0).Distinct()
            .OrderByDescending(version => version)
            .Select(version => $"version >= {version} ? {LengthAt(block, version)} : ");
        source.Add($"internal static int LeastBlockLength(int version) => {string.Concat(lengths)}{LengthAt(block, 0)};");

        foreach (var section in block.Sections)
        {
            source.Add(Source.Inline);
            source.Add($"internal static int Skip{section.Name}(ReadOnlySpan<byte> bytes, int at, int version)\n{{");
            if (section.SinceVersion > 0)
                source.Add($"if (version < {section.SinceVersion}) return at;");
            source.Add($"if (!Sbe.Holds(bytes, at, {section.HeaderSize})) return -1;");
            source.Add($"var count = Sbe.Read<{section.Count.Name}>(bytes, at + {section.HeaderSize - section.Count.Size});");
            source.Add(section is Group group
                ? SkipEntries(group)
                : $"return Sbe.Skip(bytes, at + {section.HeaderSize}, count);");
            source.Add("}");
        }
    }

    private static int LengthAt(Block block, int version) =>
        block.Fields.Where(field => field.SinceVersion <= version).Select(field => field.Offset + field.Type.Size).DefaultIfEmpty().Max();

    private static string SkipEntries(Group group) => $$"""
        int entryLength = Sbe.Read<ushort>(bytes, at);
        if (count > 0 && entryLength < {{group.Entry.Name}}Decoder.LeastBlockLength(version)) return -1;
        at += {{group.HeaderSize}};

        """ + (group.Entry.Sections.Count == 0 ? "return Sbe.Skip(bytes, at, (long)count * entryLength);" : $$"""
        for (var entry = 0; entry < count && at >= 0; entry++)
        {
            at = {{End(group.Entry, "bytes", "Sbe.Skip(bytes, at, entryLength)", "version")}};
        }
        return at;
        """);
}
