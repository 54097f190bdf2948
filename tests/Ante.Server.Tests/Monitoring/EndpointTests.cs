using System.Net;
using Ante.Scripts.Text;
using Ante.Server.Gateway;

namespace Ante.Server.Tests.Monitoring;

/// <summary>Real threads and HTTP.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class EndpointTests : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);
    private static readonly MonitoringOptions Options = new() { Port = 0, StuckAfter = TimeSpan.FromMilliseconds(300) };

    private readonly OperatorLog log = new(LogFormat.Plain, _ => { });
    private readonly ServerStatus status;
    private readonly MonitoringEndpoint endpoint;
    private readonly HttpClient http;

    public EndpointTests()
    {
        status = new ServerStatus(Options, log);
        endpoint = MonitoringEndpoint.Start(Options, status);
        http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = endpoint.Address };
    }

    public void Dispose() => Array.ForEach<IDisposable>([http, endpoint, log], each => each.Dispose());

    [TestCase("Shared")]
    [TestCase("Dedicated")]
    public void It_is_ready_only_between_recovery_and_the_stop_and_unhealthy_while_a_stage_is_stuck(string threading)
    {
        ExpectProbes("200 ok", "503 recovering");
        Assert.That(Get("metrics"), Does.Contain("\nante_ready 0\n").And.Not.Contains("ante_sessions"));

        using var isFree = new ManualResetEventSlim(true);
        var (keys, setUp) = (new MemoryKeys(), SetUp.From(TextSource.FromText("", TestExchange.OneOpenSeries), limits: TestExchange.Small));
        var options = new ServerOptions
        {
            Port = 0,
            Limits = TestExchange.Small,
            MaxSessions = 8,
            Threading = Enum.Parse<ThreadingMode>(threading),
            BeforeCommand = _ => isFree.Wait(Patience),
        };
        using var folder = new TemporaryFolder();
        using var server = new ExchangeServer(
            options.Listen(), options with { Sync = SyncMode.Os }, keys, new RealDisk(folder.Path), new StartUp(() => new(setUp.Inputs)));
        status.Recovered(server);
        server.Start();
        status.Ready();
        ExpectProbes("200 ok", "200 ok");

        using var firm = new TestMember(new() { Server = server.Address, Key = keys.For(new MemberName("F1")), LogonTimeout = Patience });
        isFree.Reset();
        firm.Order("o1", Side.Buy, 1, null);
        firm.Poll();
        ExpectProbes("503 stuck: processor", "503 stuck: processor");
        isFree.Set();
        ExpectProbes("200 ok", "200 ok");

        status.Stopping();
        server.Stop();
        ExpectProbes("200 ok", "503 stopping");
        Assert.That(server.StuckFor(TimeSpan.Zero), Is.Empty);
        Assert.That(Get("metrics"), Does.Contain("\nante_snapshots_total{outcome=\"written\"} 1\n"));
    }

    [Test]
    public async Task It_listens_on_loopback_and_refuses_what_it_does_not_serve()
    {
        Assert.That((endpoint.Address.Host, Get("metrics/../keys")[..3]), Is.EqualTo(("127.0.0.1", "404")));
        Assert.That((await http.DeleteAsync("metrics")).StatusCode, Is.EqualTo(HttpStatusCode.MethodNotAllowed));
        using var head = await http.SendAsync(new(HttpMethod.Head, "metrics"));
        Assert.That(head.Content.Headers.ContentType.ToString(), Is.EqualTo(Exposition.ContentType));
        Assert.That(Enumerable.Range(0, 2000).Select(_ => Get("metrics")).Any(answer => answer[..3] == "429"));
        Assert.That(Get("healthz"), Is.EqualTo("200 ok"));
    }

    [Test]
    public void A_port_in_use_is_named() => Assert.That(
        () => MonitoringEndpoint.Start(Options with { Port = endpoint.Address.Port }, status),
        Throws.TypeOf<InputException>().With.Message.EndsWith($"127.0.0.1:{endpoint.Address.Port}: the port is in use"));

    private void ExpectProbes(string health, string readiness) => Assert.That(
        () => (Get("healthz"), Get("readyz")), Is.EqualTo((health, readiness)).After((int)Patience.TotalMilliseconds, pollingInterval: 20));

    private string Get(string path)
    {
        using var response = http.GetAsync(path).Result;
        return $"{(int)response.StatusCode} {response.Content.ReadAsStringAsync().Result.TrimEnd()}";
    }
}
