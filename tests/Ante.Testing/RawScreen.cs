using System.Net.Http.Json;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Ante.Testing;

/// <summary>Speaks to a floor console as its page does, with no browser.</summary>
internal sealed class RawScreen : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    private readonly ClientWebSocket socket = new();

    private RawScreen(Uri console)
    {
        socket.Options.Proxy = null;
        socket.Options.SetRequestHeader("Origin", console.GetLeftPart(UriPartial.Authority));
    }

    /// <summary>The latest of each part.</summary>
    public JsonObject Shown { get; } = [];

    public JsonNode Pass { get; private set; }

    public string WhyClosed => $"{(int?)socket.CloseStatus} {socket.CloseStatusDescription}";

    public static async Task<HttpResponseMessage> Post(Uri console, string route, object request)
    {
        using var http = new HttpClient(new HttpClientHandler { UseProxy = false });
        http.DefaultRequestHeaders.Add("Origin", console.GetLeftPart(UriPartial.Authority));
        return await http.PostAsJsonAsync(new Uri(console, route), request);
    }

    public static async Task<JsonArray> SignIn(Uri console, object request) =>
        await (await Post(console, "/sign-in", request)).EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonArray>();

    /// <summary>Signs in, and waits until the screen is current.</summary>
    public static async Task<RawScreen> Open(Uri console, string key, string tab = "trade", int series = 0)
    {
        var pass = (await SignIn(console, new { key }))[0];
        var screen = await Greet(console, new { pass, watch = new { tab, series } });
        screen.Pass = pass;
        await screen.Until("me", _ => true);
        return screen;
    }

    public static async Task<RawScreen> Greet(Uri console, object greeting)
    {
        var screen = new RawScreen(console);
        await screen.socket.ConnectAsync(new Uri($"ws://{console.Authority}/screen"), default);
        await screen.Tell(greeting);
        return screen;
    }

    public Task Tell(object message) => socket.SendAsync(
        Encoding.UTF8.GetBytes(message as string ?? JsonSerializer.Serialize(message)), WebSocketMessageType.Text, true, default);

    /// <returns>The exchange's answer.</returns>
    public async Task<string> Send(string line)
    {
        var number = (Shown["commands"].AsArray().FirstOrDefault()?["number"].GetValue<int>() ?? 0) + 1;
        await Tell(new { send = line });
        bool IsAnswered(JsonNode all) => all.AsArray() is [var last, ..] && (int)last["number"] == number && last["answer"] is not null;
        return (string)(await Until("commands", IsAnswered))[0]["answer"];
    }

    public async Task<JsonNode> Until(string part, Func<JsonNode, bool> holds)
    {
        using var patience = new CancellationTokenSource(Patience);
        try
        {
            while (Shown[part] is not { } shown || !holds(shown))
            {
                Assert.That(await Draw(patience.Token), Is.Not.Null, $"The socket was closed: {WhyClosed}");
                await Tell(new { drawn = true });
            }
        }
        catch (OperationCanceledException)
        {
            Assert.Fail($"The screen never showed what was expected. Its {part}: {Shown[part]?.ToJsonString()} ({Shown["whyDown"]})");
        }

        return Shown[part];
    }

    public async Task<string> UntilClosed()
    {
        using var patience = new CancellationTokenSource(Patience);
        while (await Draw(patience.Token) is not null)
            await Tell(new { drawn = true });
        return WhyClosed;
    }

    /// <summary>Takes one frame, and does not ask for the next.</summary>
    /// <returns>Null once the socket is closed.</returns>
    public async Task<JsonObject> Draw(CancellationToken patience = default)
    {
        var (message, buffer) = (new MemoryStream(), new byte[1 << 16]);
        WebSocketReceiveResult part;
        do
        {
            part = await socket.ReceiveAsync(buffer, patience);
            message.Write(buffer, 0, part.Count);
        }
        while (!part.EndOfMessage);
        if (part.MessageType == WebSocketMessageType.Close)
            return null;

        var frame = JsonNode.Parse(message.ToArray()).AsObject();
        foreach (var (name, value) in frame)
            Shown[name] = value?.DeepClone();
        return frame;
    }

    public void Dispose() => socket.Dispose();
}
