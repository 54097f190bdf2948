namespace Ante.Server.Disks;

/// <summary>What is stored cannot be used. The message names the file, the cause, and what to do.</summary>
internal class StorageException(string message) : IOException(message);
