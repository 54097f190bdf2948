namespace Ante.Client;

/// <summary>The exchange could not be reached, refused the logon, or ended the session. The message says which, and why.</summary>
public sealed class ConnectionException(string message) : IOException(message);
