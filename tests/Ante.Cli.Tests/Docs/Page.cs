using System.Text.RegularExpressions;

namespace Ante.Cli.Tests.Docs;

/// <param name="Place">Its file and line, for a message.</param>
internal sealed record Block(string Place, string Language, string[] Lines)
{
    public string Text => string.Join('\n', Lines);
}

/// <summary>One Markdown file of the manual.</summary>
internal sealed partial class Page
{
    private Page(string path)
    {
        (FullPath, Name) = (path, Path.GetRelativePath(Repo.PathOf(""), path).Replace('\\', '/'));
        var lines = File.ReadAllLines(path);
        for (var number = 0; number < lines.Length; number++)
        {
            if (!IsFence(lines[number]))
            {
                Prose.Add(lines[number]);
                continue;
            }

            var end = Array.FindIndex(lines, number + 1, IsFence);
            Blocks.Add(new Block($"{Name}:{number + 1}", lines[number][3..], lines[(number + 1)..end]));
            number = end;
        }
    }

    public static IReadOnlyList<Page> All { get; } =
    [
        .. Directory.GetFiles(Repo.PathOf("docs"), "*.md")
            .Concat(Directory.GetDirectories(Repo.PathOf("engine")).Concat(Directory.GetDirectories(Repo.PathOf("samples")))
                .Concat(Directory.GetDirectories(Repo.PathOf("codecs"))).Append(Repo.PathOf(""))
                .SelectMany(folder => Directory.GetFiles(folder, "README.md")))
            .Select(path => new Page(path)),
    ];

    public string FullPath { get; }

    public string Name { get; }

    public List<string> Prose { get; } = [];

    public List<Block> Blocks { get; } = [];

    /// <summary>What stands between backticks in the prose.</summary>
    public IEnumerable<string> Spans => Span().Matches(string.Join(' ', Prose)).Select(match => match.Groups[1].Value);

    public IEnumerable<string> Links => Link().Matches(Span().Replace(string.Join(' ', Prose), "")).Select(match => match.Groups[1].Value);

    /// <summary>As GitHub makes them from the headings.</summary>
    public IEnumerable<string> Anchors => Prose.Where(line => line.StartsWith('#'))
        .Select(line => NotInAnchors().Replace(line.TrimStart('#').Trim().ToLowerInvariant(), "").Replace(' ', '-'));

    public static IEnumerable<Block> BlocksOf(params string[] languages) =>
        All.SelectMany(page => page.Blocks).Where(block => languages.Contains(block.Language));

    private static bool IsFence(string line) => line.StartsWith("```", StringComparison.Ordinal);

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Span();

    [GeneratedRegex(@"\]\(([^)]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex NotInAnchors();
}
