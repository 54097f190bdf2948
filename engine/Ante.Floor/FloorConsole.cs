using Ante.Monitoring;

namespace Ante.Floor;

/// <summary>A running console: a web server for the browsers, and one thread that is a client of the exchange for them all.</summary>
internal sealed class FloorConsole : IDisposable
{
    private readonly CancellationTokenSource stopping = new();
    private readonly WebServer web;
    private readonly FloorThread floor;

    /// <exception cref="InputException">It cannot listen there.</exception>
    public FloorConsole(FloorOptions options)
    {
        // A browser sends the cookies of every other program on the same host.
        var limits = new WebOptions(options.Listen, "the console", MaxConnections: 256, MaxBodyLength: 4096, MaxHeadersLength: 32_768);
        var passes = new Passes(options.Keys, options.Guests, TimeProvider.System);
        floor = new FloorThread(options);
        web = new WebServer(limits, new Routes(options, passes, floor, stopping.Token).Serve);
        floor.Start();
        Address = $"{web.Address}{(options.Guests.Count > 0 ? $"#guest={passes.GuestWord}" : "")}";
    }

    public string Address { get; }

    public void Dispose()
    {
        stopping.Cancel();
        web.Dispose();
        floor.Dispose();
        stopping.Dispose();
    }
}
