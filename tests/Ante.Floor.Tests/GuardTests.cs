using System.Net;
using Ante.Server.Gateway;

namespace Ante.Floor.Tests;

public class GuardTests
{
    private TestFloor floor;

    [OneTimeSetUp]
    public void Start() => floor = new TestFloor();

    [OneTimeTearDown]
    public void Stop() => floor.Dispose();

    [TestCase("GET", "127.0.0.1", null, HttpStatusCode.OK)]
    [TestCase("GET", "localhost", null, HttpStatusCode.OK)]
    [TestCase("GET", "[::1]", null, HttpStatusCode.OK)]
    [TestCase("GET", "FLOOR.test", "https://floor.test", HttpStatusCode.OK)]
    [TestCase("GET", "other.test", null, HttpStatusCode.Forbidden)]
    [TestCase("GET", "localhost.other.test", null, HttpStatusCode.Forbidden)]
    [TestCase("GET", "localhost", "http://other.test", HttpStatusCode.Forbidden)]
    [TestCase("POST", "localhost", null, HttpStatusCode.Forbidden)]
    [TestCase("POST", "localhost", "null", HttpStatusCode.Forbidden)]
    [TestCase("POST", "localhost", "http://localhost:1", HttpStatusCode.Forbidden)]
    [TestCase("POST", "localhost", "http://localhost", HttpStatusCode.MethodNotAllowed)]
    public async Task Only_its_own_names_and_its_own_page_are_answered(string method, string host, string? origin, HttpStatusCode status)
    {
        using var http = new HttpClient(new HttpClientHandler { UseProxy = false });
        var request = new HttpRequestMessage(new HttpMethod(method), floor.Address) { Headers = { Host = host } };
        if (origin is not null)
            request.Headers.Add("Origin", origin);
        Assert.That((await http.SendAsync(request)).StatusCode, Is.EqualTo(status));
    }

    [Test]
    public void Another_sites_page_gets_no_socket([Values(null, "http://other.test")] string? origin)
    {
        using var socket = new System.Net.WebSockets.ClientWebSocket { Options = { Proxy = null } };
        socket.Options.SetRequestHeader("Origin", origin);
        Assert.That(
            () => socket.ConnectAsync(new Uri($"ws://{floor.Address.Authority}/screen"), default),
            Throws.Exception.Message.Contains("403"));
    }

    [Test]
    public async Task A_key_signs_in_however_its_file_was_saved([Values("{0}", "\uFEFF{0}\r\n", "  {0}  ")] string layout)
    {
        var passes = await RawScreen.SignIn(floor.Address, new { key = layout.Replace("{0}", floor.KeyOf("T1").Trim()) });
        Assert.That(passes.Select(pass => (string)pass["member"]), Is.EqualTo(new[] { "T1" }));
    }

    [TestCase("T1", HttpStatusCode.Unauthorized, "unknown member or wrong key")]
    [TestCase("NOBODY", HttpStatusCode.Unauthorized, "unknown member or wrong key")]
    [TestCase("../T1", HttpStatusCode.Unauthorized, "unknown member or wrong key")]
    [TestCase("", HttpStatusCode.BadRequest, "a key is a member's name, a space, and 64 hexadecimal digits")]
    public async Task A_wrong_key_is_refused(string member, HttpStatusCode status, string words)
    {
        floor.KeyOf("T1");
        var response = await RawScreen.Post(floor.Address, "/sign-in", new { key = $"{member} {new string('0', 64)}" });
        Assert.That((response.StatusCode, await response.Content.ReadAsStringAsync()), Is.EqualTo((status, $"{words}\n")));
    }

    [Test]
    public async Task A_console_that_is_no_demo_has_no_guests_and_takes_no_long_request()
    {
        var guest = await RawScreen.Post(floor.Address, "/sign-in", new { guest = "" });
        var tooLong = await RawScreen.Post(floor.Address, "/sign-in", new { key = new string('k', 5000) });
        Assert.That(guest.StatusCode, Is.EqualTo(HttpStatusCode.Unauthorized));
        Assert.That(tooLong.StatusCode, Is.EqualTo(HttpStatusCode.RequestEntityTooLarge));
    }

    [Test]
    public void A_pass_is_good_for_one_member_for_twelve_hours_and_until_his_key_changes()
    {
        var (keys, time) = (new MemoryKeys(), new SetTime());
        var (passes, key) = (new Passes(keys, [], time), keys.For(new MemberName("T1")));
        keys.For(new MemberName("T2"));
        var pass = passes.ForKey(key.Export()).Single();

        Assert.That(new Passes(keys, [], time).Check(pass), Is.EqualTo(key.Member));
        Assert.That((passes.Check(pass with { Member = "T2" }), passes.Check(pass with { Expires = pass.Expires + 1 })), Is.Default);
        time.Now += Passes.Life;
        Assert.That(passes.Check(pass), Is.Null);
        time.Now -= TimeSpan.FromSeconds(1);
        Assert.That(passes.Check(pass), Is.Not.Null);
        keys.Revoke(key.Member);
        keys.For(key.Member);
        Assert.That(passes.Check(pass), Is.Null);
    }

    [TestCase("{}", "4001 sign in again")]
    [TestCase("""{"pass":{"member":"T1","expires":9999999999,"signature":""}}""", "4001 sign in again")]
    [TestCase("""{"pass":{"member":null}}""", "1007 that is not a message of the console's page")]
    [TestCase("""{"watch":{"tab":9}}""", "1007 that is not a message of the console's page")]
    public async Task A_socket_with_no_good_pass_is_shown_nothing(string greeting, string why)
    {
        using var screen = await RawScreen.Greet(floor.Address, greeting);
        Assert.That((await screen.UntilClosed(), screen.Shown.Count), Is.EqualTo((why, 0)));
    }

    [Test]
    public async Task A_message_that_is_too_long_closes_the_screen()
    {
        using var screen = await RawScreen.Open(floor.Address, floor.KeyOf("T1"));
        await screen.Tell(new { send = new string('x', ScreenSocket.MaxMessageLength) });
        Assert.That(await screen.UntilClosed(), Is.EqualTo("1009 a message has at most 4096 bytes"));
    }

    [Test]
    public async Task A_screen_closes_when_its_members_key_is_revoked()
    {
        using var screen = await RawScreen.Open(floor.Address, floor.KeyOf("T3"));
        floor.Keys.Revoke(new MemberName("T3"));
        Assert.That(await screen.UntilClosed(), Does.StartWith("4001"));
    }

    [TestCase("kill-switch on", "not allowed")]
    [TestCase("F1 mass-cancel", "unknown command \"T1 f1\"")]
    [TestCase("disconnect", "only the server itself sends this")]
    [TestCase("buy o1 A 5", "expected a size and price")]
    [TestCase("", "unknown command \"T1\"")]
    public async Task A_member_sends_only_as_himself_and_is_told_why_a_line_is_refused(string line, string why)
    {
        using var screen = await RawScreen.Open(floor.Address, floor.KeyOf("T1"));
        Assert.That(await screen.Send(line), Does.Contain(why));
        Assert.That((bool)screen.Shown["commands"][0]["isRefused"]);
    }

    [Test]
    public async Task A_trader_is_shown_nothing_of_the_control_room_or_the_post_or_the_reports([Values("control", "post")] string tab)
    {
        using var screen = await RawScreen.Open(floor.Address, floor.KeyOf("T1"), tab);
        var report = await RawScreen.Post(floor.Address, "/report", new { pass = screen.Pass, kind = "trades" });
        Assert.That((screen.Shown["control"], screen.Shown["readings"], screen.Shown["post"]), Is.Default);
        Assert.That(report.StatusCode, Is.EqualTo(HttpStatusCode.Forbidden));
    }

    [Test]
    public void The_page_names_no_other_site()
    {
        var files = Directory.GetFiles(Repo.PathOf("engine/Ante.Floor/Page"));
        var addresses = files.SelectMany(file => File.ReadAllText(file).Split('"').Where(text => text.Contains("://")));
        Assert.That(addresses.Distinct(), Is.EqualTo(new[] { "http://www.w3.org/2000/svg" }), "which is a name, and is never fetched");
    }

    private sealed class SetTime : TimeProvider
    {
        public DateTimeOffset Now { get; set; } = DateTimeOffset.UnixEpoch.AddYears(60);

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
