namespace Ante.Testing;

/// <summary>Files of the checkout that the tests were built from.</summary>
internal static class Repo
{
    private static readonly string Root = FindRoot();

    public static string PathOf(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Ante.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside a checkout.");
        return folder.FullName;
    }
}
