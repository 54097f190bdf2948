using System.Net;
using System.Net.Sockets;

namespace Ante.Fix.Sessions;

/// <summary>
/// Accepts connections, and checks each one's Logon before its session sees a byte. QuickFIX/n's own acceptor would act on
/// ResetSeqNumFlag before asking about the password, and has no limit on connections or on a message's length.
/// </summary>
internal sealed class Doorway : IDisposable
{
    private const int RefusalsLoggedPerSecond = 10;

    private static readonly Login Nobody = new("", "", false, new string('-', Login.HashOf("").Length));

    private readonly GatewayOptions options;
    private readonly Func<string, FirmSession?> findSession;
    private readonly Socket listener;
    private readonly List<FirmConnection> connections = [];
    private readonly List<FirmConnection> strangers = [];
    private readonly Allowance logging;

    public Doorway(GatewayOptions options, Func<string, FirmSession?> findSession)
    {
        (this.options, this.findSession) = (options, findSession);
        logging = new Allowance(RefusalsLoggedPerSecond, TimeSpan.FromSeconds(1), options.Time);
        listener = new Socket(options.Listen.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { Blocking = false };
        try
        {
            listener.Bind(options.Listen);
            listener.Listen(Limits.Sessions);
        }
        catch (SocketException problem)
        {
            listener.Dispose();
            throw new IOException($"cannot listen on tcp://{options.Listen}: {problem.Message}");
        }
    }

    public IPEndPoint Address => (IPEndPoint)listener.LocalEndPoint!;

    public int Admit() => Accept() + strangers.RemoveAll(HasBeenDealtWith);

    public int Flush()
    {
        var work = connections.Sum(connection => connection.Flush());
        foreach (var closed in connections.FindAll(connection => connection.WhyClosed is not null))
        {
            closed.Dispose();
            connections.Remove(closed);
        }

        return work;
    }

    /// <summary>A firm that is over its rate has unread data, which must not keep the thread awake.</summary>
    public void WaitForData(TimeSpan longest) => Socket.Select(
        (List<Socket>)[listener, .. connections.Select(each => each.Socket).Where(socket => socket.Available == 0)], null, null, longest);

    public void Dispose()
    {
        listener.Dispose();
        connections.ForEach(connection => connection.Dispose());
    }

    private int Accept()
    {
        if (!listener.Poll(0, SelectMode.SelectRead))
            return 0;

        try
        {
            connections.Add(new FirmConnection(listener.Accept(), options.Time.GetTimestamp()));
        }
        catch (SocketException)
        {
            // It hung up while it waited, or the process has no descriptor to spare just now.
            return 0;
        }

        strangers.Add(connections[^1]);
        if (strangers.Count > Limits.Strangers)
            strangers[0].Close($"more than {Limits.Strangers} connections have not logged on");
        return 1;
    }

    private bool HasBeenDealtWith(FirmConnection stranger)
    {
        if (stranger.Read() is { } text)
            Check(stranger, text);
        else if (options.Time.GetElapsedTime(stranger.OpenedAt) > Limits.LogonTime)
            stranger.Close("no Logon came");
        else if (stranger.WhyClosed is null)
            return false;

        if (stranger.WhyClosed is { } why && logging.TryTake())
            options.Log($"refused {stranger.From}: {why}");
        return true;
    }

    private void Check(FirmConnection stranger, string text)
    {
        if (Incoming.TryRead(text) is not { Message: var logon } first || logon.Type() != MsgType.LOGON
            || logon.Header.Get(Tags.SenderCompID) is not { } name)
        {
            stranger.Close("its first message is not a sound Logon");
            return;
        }

        var session = findSession(name);
        if (WhyRefused(logon, session) is not { } why)
        {
            session!.Attach(stranger, first);
            return;
        }

        // A firm's engine counts a Logout, and would then pass over the real message with that number, unless it is resetting anyway.
        if (logon.IsSet(Tags.ResetSeqNumFlag))
            stranger.Send(Fields.Envelope(MsgType.LOGOUT, options.CompId, name, number: 1).Put(Tags.Text, why).ConstructString());
        stranger.Close($"{(Login.IsName(name) ? name : "a malformed SenderCompID")}: {why}");
    }

    private string? WhyRefused(Message logon, FirmSession? session)
    {
        if (LogonTerms.WhyMisaddressed(logon, options.CompId) is { } why)
            return why;

        var login = session is { Login.IsRevoked: false } ? session.Login : Nobody;
        if (!login.HasPassword(logon.Get(Tags.Password) ?? "") || (logon.Get(Tags.Username) ?? login.Name) != login.Name)
            return "unknown SenderCompID, or wrong Username or Password";
        return LogonTerms.WhyUnsound(logon, session!.Protocol) ?? (session.IsConnected ? "the session is logged on already" : null);
    }
}
