namespace Ante.Testing;

/// <summary>An empty folder with a space in its name.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("ante test ").FullName;

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
