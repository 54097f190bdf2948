using System.Net;
using System.Text;

namespace Ante.Server.Tests;

/// <summary>Two bare Aeron streams, on which a test can send what the client library never would.</summary>
internal sealed class RawPeer : IImageHandler, TestExchange.IPolled
{
    private const int ResponseStream = 7;

    private readonly TestExchange exchange;
    private readonly Sender sender;
    private readonly Receiver receiver;
    private readonly Publication publication;

    public RawPeer(TestExchange exchange)
    {
        this.exchange = exchange;
        sender = new Sender(exchange.OpenSocket(new IPEndPoint(IPAddress.Loopback, 0)), new SenderOptions { MaxPublications = 1 });
        receiver = new Receiver(
            exchange.OpenSocket(new IPEndPoint(IPAddress.Loopback, 0)),
            new ReceiverOptions { StreamId = ResponseStream, MaxImages = 1 },
            this);
        publication = sender.Open(new(UdpAddress.From(exchange.Server.Address), Schema.CommandStream), exchange.Time.NowNs())!;
        exchange.Add(this);
    }

    public List<byte[]> Messages { get; } = [];

    public string Rejection => Encoding.UTF8.GetString(publication.RejectionText);

    /// <summary>When false it is like a stock driver whose application has hung: alive, and consuming nothing.</summary>
    public bool IsReading { get; set; } = true;

    public bool GotResponseStream { get; private set; }

    public byte[] Logon(string member, TimeSpan clockError = default)
    {
        var logon = new LogonEncoder(new byte[256])
        {
            Member = new MemberName(member),
            Nonce = Timestamp.From(exchange.Time.GetUtcNow() + clockError),
            ResponseStream = ResponseStream,
            ResponsePort = (ushort)receiver.LocalAddress.Port,
        };
        LogonSignature.Sign(logon, exchange.Keys.For(new MemberName(member)).Secret);
        return logon.Encoded.ToArray();
    }

    public RawPeer Send(ReadOnlySpan<byte> message)
    {
        Assert.That(publication.TryOffer(message));
        exchange.Run();
        return this;
    }

    public int Poll() => sender.DoWork(exchange.Time.NowNs()) + receiver.DoWork(exchange.Time.NowNs());

    public void Dispose()
    {
        sender.Dispose();
        receiver.Dispose();
    }

    public void OnImageOpened(IImage image)
    {
        GotResponseStream = true;
        image.Keep();
    }

    public bool OnMessage(IImage image, ReadOnlySpan<byte> message)
    {
        if (IsReading)
            Messages.Add(message.ToArray());
        return IsReading;
    }

    public bool OnOversizedMessage(IImage image, int length) => throw new InvalidOperationException("The server sent too much.");

    public void OnImageClosed(IImage image, ImageEnd why)
    {
    }
}
