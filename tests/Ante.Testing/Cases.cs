namespace Ante.Testing;

/// <summary>The scripts under <c>tests/cases</c>, each with the events that it expects.</summary>
internal static class Cases
{
    private static readonly string Folder = Repo.PathOf("tests/cases");

    public static IEnumerable<string> All => Directory.EnumerateFiles(Folder, "*.ante", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Folder, path).Replace('\\', '/'))
        .Order();

    public static string Read(string name) => File.ReadAllText(Path.Combine(Folder, name));
}
