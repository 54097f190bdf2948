using System.Diagnostics;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Text;

namespace Ante.Cluster.Links;

/// <summary>
/// A connection to another node, for one request at a time. A request never connects it, so none waits for a node that is known to
/// be away: an election waits for every node's answer.
/// </summary>
internal sealed class Link(IPEndPoint node, Identity identity) : IDisposable
{
    private static readonly TimeSpan LongestConnect = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestHandshake = TimeSpan.FromSeconds(10);

    private readonly SemaphoreSlim turn = new(1);
    private byte[] buffer = new byte[Note.Size];
    private volatile SslStream? stream;
    private long busySince;

    public bool IsUp => stream is not null;

    /// <summary>Why the node will not work with this one. Null if it does, or is only away.</summary>
    public string? Refusal { get; private set; }

    /// <summary>Connects it if it is down, and finds out if an idle one has broken.</summary>
    public async Task KeepUp(TimeSpan patience, CancellationToken stop)
    {
        if (turn.CurrentCount == 0)
            return;

        try
        {
            if (stream is not null)
                await Call(new Note(NoteKind.Hello), default, patience, stop);
            else
                await Connect(stop);
        }
        catch (Exception problem) when (ClusterKey.IsLinkFault(problem))
        {
            Refusal = problem is AuthenticationException ? $"it has another {ClusterKey.FileName}" : Refusal;
        }
    }

    /// <exception cref="IOException">There was no reply in time.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public async Task<Reply> Call(Note request, ReadOnlyMemory<byte> content, TimeSpan patience, CancellationToken token)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(token);
        limit.CancelAfter(patience);
        var hasTurn = false;
        try
        {
            // The time for which the request before has gone unanswered counts against this one too.
            var waited = turn.CurrentCount == 0 ? Stopwatch.GetElapsedTime(Volatile.Read(ref busySince)) : TimeSpan.Zero;
            if (!(hasTurn = await turn.WaitAsync(waited < patience ? patience - waited : TimeSpan.Zero, limit.Token)))
                throw new IOException("the link is busy");

            Volatile.Write(ref busySince, Stopwatch.GetTimestamp());
            return await Exchange(stream ?? throw new IOException($"{node} is not connected"), request, content, limit.Token);
        }
        catch (Exception problem) when (ClusterKey.IsLinkFault(problem))
        {
            if (hasTurn)
                Interlocked.Exchange(ref stream, null)?.Dispose();
            token.ThrowIfCancellationRequested();
            throw new IOException($"{node} does not answer", problem);
        }
        finally
        {
            if (hasTurn)
                turn.Release();
        }
    }

    public void Dispose() => Interlocked.Exchange(ref stream, null)?.Dispose();

    private async Task Connect(CancellationToken stop)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var socket = new Socket(node.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            limit.CancelAfter(LongestConnect);
            await socket.ConnectAsync(node, limit.Token);
            limit.CancelAfter(LongestHandshake);
            var secured = new SslStream(new NetworkStream(socket, ownsSocket: true));
            await secured.AuthenticateAsClientAsync(identity.Key.AsCaller, limit.Token);
            await Exchange(secured, new Note(NoteKind.Hello), default, limit.Token);
            (stream, Refusal) = (secured, null);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    private async Task<Reply> Exchange(SslStream to, Note request, ReadOnlyMemory<byte> content, CancellationToken token)
    {
        if (buffer.Length < Note.Size + content.Length)
            buffer = new byte[Note.Size + Math.Min(2 * content.Length, Note.MaxLength)];
        Sbe.Write(buffer, 0, identity.Sign(request, content.Length));
        content.CopyTo(buffer.AsMemory(Note.Size));
        await to.WriteAsync(buffer.AsMemory(0, Note.Size + content.Length), token);

        await to.ReadExactlyAsync(buffer.AsMemory(0, Note.Size), token);
        if (Sbe.Read<Note>(buffer, 0) is not { Length: >= 0 and <= Note.MaxLength } note)
            throw new InvalidDataException("a reply is too long");
        var reply = new Reply(note, note.Length == 0 ? [] : new byte[note.Length]);
        await to.ReadExactlyAsync(reply.Content, token);
        return note.Kind != NoteKind.Refused ? reply : throw new IOException(Refusal = Encoding.UTF8.GetString(reply.Content));
    }
}
