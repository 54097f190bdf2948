namespace Ante.Codecs;

/// <summary>A path that a user gave, which may be a link or a pipe.</summary>
internal static class UserFile
{
    /// <exception cref="IOException">The message names the path and the cause.</exception>
    /// <exception cref="TextException">It is larger than any file may be.</exception>
    public static FileStream Open(string path)
    {
        var file = OpenAny(path);
        if (!file.CanSeek || file.Length <= TextLimit.MaxBytes)
            return file;

        file.Dispose();
        throw TextException.TooLarge();
    }

    /// <summary>A link has a length and a time of its own, and renaming a file onto it would cut it.</summary>
    public static FileInfo BehindLinks(string path) =>
        File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true) as FileInfo ?? new FileInfo(path);

    private static FileStream OpenAny(string path)
    {
        if (Directory.Exists(path))
            throw new IOException($"{path}: this is a folder, not a file");

        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception problem) when (problem is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new FileNotFoundException($"{path}: no such file", path);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"{path}: the file cannot be opened: {problem.Message}", problem);
        }
    }
}
