namespace Ante.Cli;

/// <summary>The files that one command is to write.</summary>
internal sealed class OutputFiles
{
    private readonly HashSet<string> outputs = [];

    /// <summary>The path, once it is known that a file can be written there, so that a long run does not end in an error.</summary>
    public string? Writable(string? path)
    {
        if (path is null)
            return null;
        if (!outputs.Add(Path.GetFullPath(path)))
            throw new InputException($"{path}: two outputs cannot go to one file");
        if (Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            throw new InputException($"{path}: {(Directory.Exists(path) ? "this is a folder, not a file" : "there is no such folder")}");

        using var probe = File.Exists(path) ? File.OpenWrite(path) : File.Create(path, 0, FileOptions.DeleteOnClose);
        return path;
    }
}
