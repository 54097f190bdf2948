namespace Ante.Server.Disks;

/// <summary>A data directory's files, named as <c>folder/file</c>. What has not been synced may not survive a loss of power.</summary>
internal interface IDisk
{
    /// <summary>The name as a user would find it.</summary>
    string PathOf(string name);

    /// <summary>The names of a folder's files, in no order. None if there is no such folder.</summary>
    IEnumerable<string> List(string folder);

    /// <summary>An empty file, in place of any of that name.</summary>
    IDiskFile Create(string name);

    /// <summary>Null if there is no such file.</summary>
    IDiskFile? Open(string name, FileAccess access);

    void Rename(string name, string newName);

    void Delete(string name);

    /// <summary>Makes lasting which files a folder has.</summary>
    void SyncFolder(string folder);

    /// <summary>Does slow work on files off the caller's thread.</summary>
    Task InBackground(Action work);
}

internal interface IDiskFile : IDisposable
{
    long Length { get; set; }

    /// <returns>Fewer bytes than asked for only at the file's end.</returns>
    int Read(long offset, Span<byte> bytes);

    void Write(long offset, ReadOnlySpan<byte> bytes);

    /// <summary>
    /// For a file that holds nothing but zeros from that offset, and is only ever appended to. It may make the next short writes
    /// there quicker, and may lengthen the file with zeros.
    /// </summary>
    void PrepareToAppend(long offset)
    {
    }

    void Sync();

    /// <summary>A number that no member can guess, for the file's checksums. A simulated disk draws it from its seed.</summary>
    ulong NewSalt() => BitConverter.ToUInt64(System.Security.Cryptography.RandomNumberGenerator.GetBytes(sizeof(ulong)));
}
