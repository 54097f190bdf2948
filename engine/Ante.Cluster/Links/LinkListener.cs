using System.Collections.Concurrent;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;

namespace Ante.Cluster.Links;

/// <summary>Answers the other nodes. Each link has a thread, since an answer waits for the disk.</summary>
internal sealed class LinkListener : IDisposable
{
    private const int MaxConnections = 64;

    private static readonly TimeSpan LongestHandshake = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan AfterAFault = TimeSpan.FromMilliseconds(50);

    private readonly Socket listener;
    private readonly ConcurrentDictionary<Socket, Task> connections = [];
    private readonly CancellationTokenSource stopping = new();
    private Task accepting = Task.CompletedTask;

    /// <exception cref="IOException">It cannot listen there.</exception>
    public LinkListener(IPEndPoint local)
    {
        listener = new Socket(local.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            listener.Bind(local);
        }
        catch (SocketException problem)
        {
            listener.Dispose();
            var cause = problem.SocketErrorCode == SocketError.AddressAlreadyInUse ? "the port is in use" : problem.Message;
            throw new IOException($"cannot listen on tcp://{local}: {cause}");
        }
    }

    public delegate Reply Answer(Note request, ReadOnlyMemory<byte> content);

    public void Start(Identity identity, Answer answer)
    {
        listener.Listen(MaxConnections);
        accepting = Task.Run(() => Accept(identity, answer));
    }

    /// <summary>Returns when no request is being answered any more.</summary>
    public void Dispose()
    {
        stopping.Cancel();
        listener.Dispose();
        accepting.Wait();
        foreach (var (socket, serving) in connections)
        {
            socket.Dispose();
            Task.WaitAny(serving);
        }
    }

    private static void Converse(SslStream stream, Identity identity, Answer answer)
    {
        var buffer = GC.AllocateUninitializedArray<byte>(Note.Size + Note.MaxLength);
        stream.ReadTimeout = stream.WriteTimeout = (int)LongestSilence.TotalMilliseconds;
        while (true)
        {
            stream.ReadExactly(buffer, 0, Note.Size);
            if (Sbe.Read<Note>(buffer, 0) is not { Length: >= 0 and <= Note.MaxLength } request)
                return;

            stream.ReadExactly(buffer, 0, request.Length);
            var reply = identity.Check(request) is { } refusal
                ? new Reply(new Note(NoteKind.Refused), System.Text.Encoding.UTF8.GetBytes(refusal))
                : answer(request, buffer.AsMemory(0, request.Length));
            Sbe.Write(buffer, 0, identity.Sign(reply.Note, reply.Content.Length));
            reply.Content.CopyTo(buffer, Note.Size);
            stream.Write(buffer, 0, Note.Size + reply.Content.Length);
        }
    }

    private async Task Accept(Identity identity, Answer answer)
    {
        while (!stopping.IsCancellationRequested)
        {
            try
            {
                var socket = await listener.AcceptAsync(stopping.Token);
                foreach (var (ended, _) in connections.Where(each => each.Value.IsCompleted))
                    connections.TryRemove(ended, out _);
                if (connections.Count < MaxConnections)
                    connections[socket] = Task.Factory.StartNew(() => Serve(socket, identity, answer), TaskCreationOptions.LongRunning);
                else
                    socket.Dispose();
            }
            catch (Exception problem) when (ClusterKey.IsLinkFault(problem))
            {
                await Task.Delay(stopping.IsCancellationRequested ? TimeSpan.Zero : AfterAFault);
            }
        }
    }

    private static void Serve(Socket socket, Identity identity, Answer answer)
    {
        try
        {
            socket.NoDelay = true;
            using var stream = new SslStream(new NetworkStream(socket));
            using (new Timer(_ => socket.Dispose(), null, LongestHandshake, Timeout.InfiniteTimeSpan))
                stream.AuthenticateAsServer(identity.Key.AsCalled);
            Converse(stream, identity, answer);
        }
        catch (Exception problem) when (ClusterKey.IsLinkFault(problem))
        {
            // The caller connects again, and it is the one to report why.
        }
        finally
        {
            socket.Dispose();
        }
    }
}
