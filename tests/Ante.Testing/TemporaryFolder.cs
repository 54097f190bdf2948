namespace Ante.Testing;

/// <summary>An empty folder with a space in its name.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("ante test ").FullName;

    public void Dispose()
    {
        try
        {
            Directory.Delete(Path, recursive: true);
        }
        catch (IOException) when (OperatingSystem.IsWindows())
        {
            // A killed server's console may still be ending in it, which is no fault of the test.
        }
    }
}
