using System.Buffers;
using System.Net.WebSockets;
using System.Text.Json;

namespace Ante.Floor.Web;

/// <summary>
/// One screen's WebSocket. A frame has the parts that differ from those last sent, and the next is not even made until the browser has
/// drawn it. So a browser that stalls costs nothing, and is current again with its next frame.
/// </summary>
internal sealed class ScreenSocket(WebSocket socket, Passes passes, FloorThread floor, CancellationToken stopping) : IDisposable
{
    /// <summary>The page signs out when its socket is closed with this.</summary>
    public const WebSocketCloseStatus SignedOut = (WebSocketCloseStatus)4001;

    public const int MaxMessageLength = 4096;

    private static readonly TimeSpan BetweenFrames = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestGreeting = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan LongestStall = TimeSpan.FromMinutes(1);

    private readonly CancellationTokenSource ending = CancellationTokenSource.CreateLinkedTokenSource(stopping);
    private readonly SemaphoreSlim drawn = new(1, 1);
    private readonly Dictionary<string, byte[]> sent = [];
    private readonly Every checking = new(TimeSpan.FromSeconds(1));
    private readonly byte[] received = new byte[MaxMessageLength];

    public async Task Run()
    {
        ending.CancelAfter(LongestGreeting);
        await UntilItEnds(async () =>
        {
            if (await Receive() is not { Pass: { } pass } greeting || passes.Check(pass) is not { } member)
                await Close(SignedOut, "sign in again");
            else if (await floor.Ask(post => post.Open(member, greeting.LastEvent)) is not { } screen)
                await Close(WebSocketCloseStatus.PolicyViolation, $"the console already has {Post.MaxScreens} screens");
            else
                await Serve(screen, pass, greeting);
        });
    }

    public void Dispose()
    {
        ending.Dispose();
        drawn.Dispose();
    }

    private async Task Serve(Screen screen, Pass pass, Message greeting)
    {
        try
        {
            await Obey(screen, greeting);
            await Task.WhenAll(UntilItEnds(() => Show(screen, pass)), UntilItEnds(() => Listen(screen)));
        }
        finally
        {
            await floor.Ask(post => post.Close(screen));
        }
    }

    private async Task UntilItEnds(Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception problem) when (problem is WebSocketException or OperationCanceledException or IOException)
        {
            // The browser has gone or stalled, or the console is stopping. The page connects again if it can.
        }
        finally
        {
            await ending.CancelAsync();
        }
    }

    private async Task Show(Screen screen, Pass pass)
    {
        while (!checking.IsDue() || passes.Check(pass) is not null)
        {
            ending.CancelAfter(LongestStall);
            await drawn.WaitAsync(ending.Token);
            var frame = await floor.Ask(post => Frame.Of(screen, post));
            await socket.SendAsync(ChangesIn(frame), WebSocketMessageType.Text, endOfMessage: true, ending.Token);
            await Task.Delay(BetweenFrames, ending.Token);
        }

        await Close(SignedOut, "the pass has expired, or the key was changed");
    }

    private async Task Listen(Screen screen)
    {
        while (await Receive() is { } message)
            await Obey(screen, message);
    }

    private async Task Obey(Screen screen, Message message)
    {
        if (message.Drawn && drawn.CurrentCount == 0)
            drawn.Release();
        if (message.Watch is { } watch)
            await floor.Ask(_ => screen.Watch = watch);
        if (message.Send is { } line)
            await floor.Ask(post => screen.Send(line, post.Picture.Now));
    }

    private ReadOnlyMemory<byte> ChangesIn(Dictionary<string, object?> frame)
    {
        var changes = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(changes);
        json.WriteStartObject();
        foreach (var (name, part) in frame)
        {
            var bytes = JsonSerializer.SerializeToUtf8Bytes(part, Json.Options);
            if (sent.TryGetValue(name, out var before) && before.AsSpan().SequenceEqual(bytes))
                continue;
            json.WritePropertyName(name);
            json.WriteRawValue(sent[name] = bytes, skipInputValidation: true);
        }

        json.WriteEndObject();
        json.Flush();
        return changes.WrittenMemory;
    }

    /// <returns>Null once the socket is closed.</returns>
    private async Task<Message?> Receive()
    {
        for (var length = 0; length < received.Length;)
        {
            var part = await socket.ReceiveAsync(received.AsMemory(length), ending.Token);
            length += part.Count;
            if (part.MessageType == WebSocketMessageType.Close)
                return null;
            if (!part.EndOfMessage)
                continue;

            try
            {
                return JsonSerializer.Deserialize<Message>(received.AsSpan(0, length), Json.Options);
            }
            catch (JsonException)
            {
                await Close(WebSocketCloseStatus.InvalidPayloadData, "that is not a message of the console's page");
                return null;
            }
        }

        await Close(WebSocketCloseStatus.MessageTooBig, $"a message has at most {MaxMessageLength} bytes");
        return null;
    }

    /// <summary>Waits a moment, since ending the connection at once could lose the words.</summary>
    private async Task Close(WebSocketCloseStatus status, string why)
    {
        ending.CancelAfter(LongestGreeting);
        await socket.CloseAsync(status, why, ending.Token);
    }

    private sealed record Message(Pass? Pass = null, long LastEvent = 0, Watch? Watch = null, string? Send = null, bool Drawn = false);
}
