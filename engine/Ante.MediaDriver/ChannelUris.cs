using Adaptive.Aeron;

namespace Ante.MediaDriver;

internal static class ChannelUris
{
    public const string SharedMemory = "aeron:ipc";

    public static bool IsSharedMemory(string channel) => channel.StartsWith(SharedMemory, StringComparison.Ordinal);

    /// <summary>What the user has set stands.</summary>
    public static string With(string channel, string parameter, string value)
    {
        var uri = ChannelUri.Parse(channel);
        if (!uri.ContainsKey(parameter))
            uri.Put(parameter, value);
        return uri.ToString();
    }
}
