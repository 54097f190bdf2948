using Ante.Scripts.Running;
using Ante.Scripts.Text;
using Ante.Server;
using Ante.Server.Disks;
using Ante.Server.Gateway;
using Ante.Server.Journal;
using Ante.Server.Threading;

namespace Ante.MediaDriver.Latency;

/// <summary>A whole server with its journal, on one thread, and a firm whose orders are booked and then cancelled in turn.</summary>
internal sealed class Exchange : MessageHandler, IRoundTrip
{
    private const string Market = """
        date 2029-01-02
        class XYZ
        series XYZ300118C00050000 as A
        specialist SPEC XYZ
        firm F1
        SPEC quote A 50@2.00 50@2.20
        SPEC open A
        """;

    private readonly DirectoryInfo data = Directory.CreateTempSubdirectory("ante-ipc-");
    private readonly OrderId id = new("o1");
    private readonly Price price = Price.FromDollars(2);
    private readonly ExchangeServer server;
    private readonly AnteClient firm;
    private long answered;

    public Exchange(string? directory)
    {
        var (keys, channels) = (new MemoryKeys(), new Channels { Commands = "aeron:ipc", Directory = directory });
        var options = new ServerOptions { Port = 0, Sync = SyncMode.Os, Threading = ThreadingMode.Shared, Idling = Idling.Spin };
        options = options with { Channels = channels };
        var startUp = new StartUp(() => new FirstInputs(SetUp.From(TextSource.FromText("set-up", Market)).Inputs));
        server = new ExchangeServer(options.Listen(), options, keys, new RealDisk(data.FullName), startUp);
        server.Start();

        var way = new ClientChannels { Commands = channels.Commands, Directory = directory };
        firm = AnteClient.Connect(new() { Key = keys.For(new MemberName("F1")), Session = SessionOptions.None, Channels = way }, this);
    }

    public void Go()
    {
        _ = firm.LastCommandNumber % 2 == 0 ? firm.TryOrder(id, Side.Buy, default, 5, price) : firm.TryCancel(id);
        while (answered < firm.LastCommandNumber)
            Idle();
    }

    public void Idle()
    {
        firm.Poll();
        if (firm.WhyEnded is { } why)
            throw new ConnectionException(why);
    }

    public void Dispose()
    {
        firm.LogOut();
        server.Dispose();
        data.Delete(recursive: true);
    }

    protected override void OnAccepted(AcceptedDecoder message) => answered = message.CommandNumber;

    protected override void OnRejected(RejectedDecoder message) => throw new InvalidOperationException(message.Reason.Describe());
}
