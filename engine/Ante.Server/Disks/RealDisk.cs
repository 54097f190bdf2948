using Microsoft.Win32.SafeHandles;

namespace Ante.Server.Disks;

internal sealed class RealDisk(string root) : IDisk
{
    private const FileShare WithEveryone = FileShare.ReadWrite | FileShare.Delete;

    public string PathOf(string name) => Path.Combine([root, .. name.Split('/')]);

    public IEnumerable<string> List(string folder) => Directory.Exists(PathOf(folder))
        ? [.. Directory.EnumerateFiles(PathOf(folder)).Select(path => $"{folder}/{Path.GetFileName(path)}")]
        : [];

    public IDiskFile Create(string name)
    {
        var folder = Path.GetDirectoryName(PathOf(name))!;
        if (!Directory.Exists(folder))
        {
            Directory.CreateDirectory(folder);
            SystemSync.Folder(root);
        }

        // Emptying a file in place makes ext4 write it all out when it is closed, which stalls whoever closes it.
        Delete(name);
        return new RealFile(File.OpenHandle(PathOf(name), FileMode.CreateNew, FileAccess.ReadWrite, WithEveryone), PathOf(name));
    }

    public IDiskFile? Open(string name, FileAccess access)
    {
        try
        {
            return new RealFile(File.OpenHandle(PathOf(name), FileMode.Open, access, WithEveryone), PathOf(name));
        }
        catch (IOException problem) when (problem is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    public void Rename(string name, string newName) => BusyFiles.Replace(PathOf(name), PathOf(newName));

    public void Delete(string name) => BusyFiles.Delete(PathOf(name));

    public void SyncFolder(string folder)
    {
        if (Directory.Exists(PathOf(folder)))
            SystemSync.Folder(PathOf(folder));
    }

    public Task InBackground(Action work) => Task.Run(work);

    private sealed class RealFile(SafeFileHandle handle, string path) : IDiskFile
    {
        private MappedTail? tail;

        public long Length
        {
            get => RandomAccess.GetLength(handle);
            set => RandomAccess.SetLength(handle, value);
        }

        public int Read(long offset, Span<byte> bytes)
        {
            var total = 0;
            while (total < bytes.Length && RandomAccess.Read(handle, bytes[total..], offset + total) is > 0 and var count)
                total += count;
            return total;
        }

        public void Write(long offset, ReadOnlySpan<byte> bytes)
        {
            if (tail?.TryAppend(offset, bytes) != true)
                WriteThroughSystem(offset, bytes);
        }

        public void PrepareToAppend(long offset)
        {
            if (OperatingSystem.IsLinux() && Environment.Is64BitProcess)
                (tail ??= new MappedTail(handle, WriteThroughSystem)).Prepare(offset);
        }

        public void Sync() => SystemSync.File(handle, path);

        public void Dispose()
        {
            tail?.Dispose();
            handle.Dispose();
        }

        private void WriteThroughSystem(long offset, ReadOnlySpan<byte> bytes)
        {
            try
            {
                RandomAccess.Write(handle, bytes, offset);
            }
            catch (ArgumentOutOfRangeException)
            {
                // This is how the runtime reports a limit on the size of files.
                throw new IOException($"File too large : '{path}'");
            }
        }
    }
}
