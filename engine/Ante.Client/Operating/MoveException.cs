namespace Ante.Client;

/// <summary>A move cannot be made as things stand.</summary>
/// <param name="command">The one that a partition refused, if that is the cause.</param>
internal sealed class MoveException(string message, byte[]? command = null) : Exception(message)
{
    public byte[]? Command => command;
}
