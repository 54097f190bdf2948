using System.Globalization;
using System.Net.Sockets;
using System.Text;
using QuickFix;
using QuickFix.DataDictionary;

namespace Ante.Fix.Tests;

/// <summary>A firm's FIX engine, small enough to break on purpose. It holds all that it gets to FIX 4.4's dictionary.</summary>
internal sealed class Firm(Venue venue, string name, string password) : IDisposable
{
    private const string TransactTime = "60=20290102-14:30:00";

    private static readonly DataDictionary Dictionary = new(Path.Combine(AppContext.BaseDirectory, "FIX44.xml"));

    private readonly Dictionary<ulong, Message> sent = [];
    private readonly byte[] buffer = new byte[1 << 16];
    private Socket? socket;
    private Parser parser = new();
    private ulong askedFrom;
    private int taken;

    public string Password { get; set; } = password;

    public ulong NextOut { get; set; } = 1;

    public ulong NextIn { get; set; } = 1;

    public bool AnswersTestRequests { get; set; } = true;

    public bool AnswersResendRequests { get; set; } = true;

    public bool IsConnected => socket is not null;

    public bool IsLoggedOn { get; private set; }

    /// <summary>Application messages and session rejects, in sequence.</summary>
    public List<Message> Reports { get; } = [];

    public List<Message> SessionMessages { get; } = [];

    /// <summary>Fields as "tag=value", with spaces between. A tilde in a value is a space.</summary>
    public static Message Compose(string type, string fields)
    {
        var message = Fields.New(type);
        foreach (var pair in fields.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(field => field.Split('=', 2)))
        {
            var tag = int.Parse(pair[0], CultureInfo.InvariantCulture);
            FieldMap part = Message.IsHeaderField(tag, null) ? message.Header : message;
            part.RemoveField(tag);
            part.Put(tag, pair[1].Replace('~', ' '));
        }

        return message;
    }

    /// <summary>A field given with no value must be absent.</summary>
    public static void Check(Message message, string fields)
    {
        var tags = fields.Split(' ').Select(field => int.Parse(field.Split('=')[0], CultureInfo.InvariantCulture));
        var actual = tags.Select(tag => $"{tag}={(message.Get(tag) ?? message.Header.Get(tag))?.Replace(' ', '~')}");
        Assert.That(string.Join(' ', actual), Is.EqualTo(fields), message.ToString().Replace('\u0001', '|'));
    }

    public void Connect()
    {
        Drop();
        socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        socket.Connect(venue.Gateway.Address);
    }

    /// <returns>False if the gateway hung up instead.</returns>
    public bool TryLogOn(string fields = "")
    {
        Connect();
        if (fields.Contains("141=Y"))
        {
            (NextOut, NextIn) = (1, 1);
            sent.Clear();
        }

        Send("A", $"98=0 108=300 553={name} 554={Password} {fields}");
        venue.Until(() => IsLoggedOn || !IsConnected);
        return IsLoggedOn;
    }

    public void LogOn(string fields = "") => Assert.That(TryLogOn(fields), () => string.Join('\n', venue.Log));

    public void LogOut()
    {
        Send("5", "");
        venue.Until(() => !IsConnected);
    }

    /// <summary>While it is not connected, the message is only numbered and kept, as engines do.</summary>
    public void Send(string type, string fields)
    {
        var message = Stamped(type, NextOut, fields);
        if (message.IsApp())
            sent[NextOut] = message;
        NextOut++;
        Write(message.ConstructString());
    }

    public void Order(string id, string fields) => Send("D", $"11={id} 55=PT 54=1 40=2 {TransactTime} {fields}");

    public void Replace(string id, string old, string fields) => Send("G", $"11={id} 41={old} 55=PT 54=1 40=2 {TransactTime} {fields}");

    public void Cancel(string id, string old, string fields = "") => Send("F", $"11={id} 41={old} 55=PT 54=1 {TransactTime} {fields}");

    public Message Stamped(string type, ulong number, string fields) =>
        Compose(type, $"49={name} 56=ANTE 34={number} 52={DateTime.UtcNow:yyyyMMdd-HH:mm:ss.fff} {fields}");

    /// <summary>A connection that the gateway has closed shows at the next read.</summary>
    public void Write(string text) => socket?.Send(Encoding.Latin1.GetBytes(text), SocketFlags.None, out _);

    public Message Next()
    {
        venue.Until(() => Reports.Count > taken);
        return Reports[taken++];
    }

    public Message Expect(string fields)
    {
        var report = Next();
        Check(report, fields);
        return report;
    }

    /// <summary>Lets what is under way finish, and then proves with a round trip that nothing more has come.</summary>
    public void ExpectNoMore()
    {
        venue.Turn(20);
        Send("V", "262=barrier 263=0 264=0 267=0 146=0");
        Expect("35=j 372=V");
    }

    public void Read()
    {
        while (socket?.Poll(0, SelectMode.SelectRead) == true)
        {
            var count = socket.Receive(buffer, SocketFlags.None, out _);
            if (count <= 0)
            {
                Drop();
                return;
            }

            parser.AddToStream(buffer.AsSpan(0, count));
            while (parser.ReadFixMessage(out var text))
                Take(new Message(text, Dictionary, Dictionary, validate: true));
        }
    }

    /// <summary>Loses whatever it has not read.</summary>
    public void Drop()
    {
        socket?.Dispose();
        (socket, parser, IsLoggedOn, askedFrom) = (null, new Parser(), false, 0);
    }

    public void Dispose() => Drop();

    private void Take(Message message)
    {
        var (type, number) = (message.Type(), message.Header.GetNumber(34));
        DataDictionary.Validate(message, Dictionary, Dictionary, Fields.Version, type);
        Assert.That(number >= NextIn || message.Header.IsSet(43) || type == "5", $"{number} was used twice");
        IsLoggedOn |= type == "A";
        if (message.IsAdmin())
            SessionMessages.Add(message);
        if (type == "2" && AnswersResendRequests)
            Resend(message.GetNumber(7).Value);

        if (number > NextIn && askedFrom == 0)
            Send("2", $"7={askedFrom = NextIn} 16=0");
        if (number != NextIn)
            return;

        NextIn = type == "4" ? message.GetNumber(36).Value : NextIn + 1;
        if (type == "1" && AnswersTestRequests)
            Send("0", $"112={message.Get(112)}");
        if (message.IsApp() || type == "3")
            Reports.Add(message);
    }

    private void Resend(ulong from)
    {
        for (var number = from; number < NextOut; number++)
        {
            var message = sent.GetValueOrDefault(number) ?? Stamped("4", number, $"123=Y 36={number + 1}");
            message.Header.Put(43, "Y").Put(122, message.Header.Get(122) ?? message.Header.Get(52)).Put(52, DateTimeOffset.UtcNow);
            Write(message.ConstructString());
        }
    }
}
