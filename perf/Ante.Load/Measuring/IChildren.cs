using System.Net;
using Ante.Server;

namespace Ante.Load.Measuring;

/// <summary>Starts the processes that a measurement talks to, so that they share no heap, compiler or thread with it.</summary>
internal interface IChildren
{
    /// <summary>A server with these settings, in a directory that has no market yet, at the opening of that day.</summary>
    IChild StartServer(string directory, ServerOptions settings, DateOnly day);

    /// <summary>A process that runs <see cref="BarePeer"/>.</summary>
    IChild StartBarePeer();
}

/// <summary>A process that is listening. Disposing it ends it.</summary>
internal interface IChild : IDisposable
{
    IPEndPoint Address { get; }

    /// <summary>Why it has ended by itself, or null while it runs.</summary>
    string? WhyEnded { get; }
}
