using System.Buffers;
using System.Net.Sockets;
using System.Text;
using QuickFix;

namespace Ante.Fix.Sessions;

/// <summary>A TCP connection that never blocks. What is sent on it waits for <see cref="Flush"/>.</summary>
internal sealed class FirmConnection : IResponder, IDisposable
{
    private const int ComfortableBacklog = 256 << 10;

    private readonly Parser parser = new();
    private readonly byte[] input = new byte[Limits.MessageLength + 1];
    private readonly ArrayBufferWriter<byte> output = new();
    private int flushed;
    private int unparsed;

    public FirmConnection(Socket socket, long openedAt)
    {
        (Socket, OpenedAt, From) = (socket, openedAt, $"{socket.RemoteEndPoint}");
        (socket.Blocking, socket.NoDelay) = (false, true);
    }

    public Socket Socket { get; }

    public long OpenedAt { get; }

    public string From { get; }

    /// <summary>Null while it is open.</summary>
    public string? WhyClosed { get; private set; }

    public bool HasRoom => output.WrittenCount < ComfortableBacklog;

    /// <summary>The next whole message, or null.</summary>
    public string? Read()
    {
        while (WhyClosed is null)
        {
            var message = Parse();
            if (unparsed > Limits.MessageLength && (message is null || message.Length > Limits.MessageLength))
                Close($"it sent {Limits.MessageLength:N0} bytes with no whole FIX message");
            else if (message is not null)
                return Taken(message);
            else if (!TryReceive())
                break;
        }

        return null;
    }

    public bool Send(string s)
    {
        if (output.WrittenCount > Limits.Backlog)
            Close("it does not read what it is sent");
        if (WhyClosed is null)
            Encoding.Latin1.GetBytes(s, output);
        return WhyClosed is null;
    }

    public int Flush()
    {
        if (output.WrittenCount == 0)
            return 0;

        var sent = Socket.Send(output.WrittenSpan[flushed..], SocketFlags.None, out var error);
        if (error is not (SocketError.Success or SocketError.WouldBlock))
            Close("the connection was lost");
        flushed += Math.Max(sent, 0);
        if (flushed == output.WrittenCount)
        {
            output.ResetWrittenCount();
            flushed = 0;
        }

        return sent > 0 ? 1 : 0;
    }

    /// <summary>What has been sent so far still gets one flush.</summary>
    public void Close(string why) => WhyClosed ??= why;

    void IResponder.Disconnect() => Close("it timed out, or broke the session's rules");

    public void Dispose()
    {
        Close("the gateway closed it");
        Socket.Dispose();
    }

    /// <summary>The parser has also dropped whatever came before the message.</summary>
    private string Taken(string message)
    {
        var end = input.AsSpan(0, unparsed).IndexOf("8="u8) + message.Length;
        input.AsSpan(end..unparsed).CopyTo(input);
        unparsed -= end;
        return message;
    }

    private string? Parse()
    {
        try
        {
            return parser.ReadFixMessage(out var message) ? message : null;
        }
        catch (Exception problem) when (problem is MessageParseError or ArgumentException)
        {
            Close("it sent a BodyLength that is not a number");
            return null;
        }
    }

    private bool TryReceive()
    {
        if (WhyClosed is not null)
            return false;

        var count = Socket.Receive(input.AsSpan(unparsed), SocketFlags.None, out var error);
        if (error == SocketError.WouldBlock)
            return false;
        if (error != SocketError.Success || count == 0)
        {
            Close("the connection was closed");
            return false;
        }

        parser.AddToStream(input.AsSpan(unparsed, count));
        unparsed += count;
        return true;
    }
}
