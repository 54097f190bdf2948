using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Ante.Floor;

/// <summary>A running console: a web server for the browsers, and one thread that is a client of the exchange for them all.</summary>
internal sealed class FloorConsole : IDisposable
{
    private const int MaxConnections = 256;
    private const int MaxRequestLength = 4096;

    private readonly WebApplication web;
    private readonly FloorThread floor;

    /// <exception cref="InputException">It cannot listen there.</exception>
    public FloorConsole(FloorOptions options)
    {
        // An empty builder reads no environment variable or file, and logs nothing.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, CallersLifetime>();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(options.Listen);
            (kestrel.AddServerHeader, kestrel.AllowSynchronousIO) = (false, true);
            kestrel.Limits.MaxConcurrentConnections = kestrel.Limits.MaxConcurrentUpgradedConnections = MaxConnections;
            kestrel.Limits.MaxRequestBodySize = MaxRequestLength;
        });
        (web, floor) = (builder.Build(), new FloorThread(options));

        var passes = new Passes(options.Keys, options.Guests, TimeProvider.System);
        web.UseWebSockets().Run(new Routes(options, passes, floor, web.Lifetime.ApplicationStopping).Serve);
        try
        {
            web.Start();
        }
        catch (Exception problem) when (problem is IOException or System.Net.Sockets.SocketException)
        {
            Dispose();
            throw new InputException($"the console cannot listen on http://{options.Listen}: {problem.GetBaseException().Message}");
        }

        Address = $"{web.Urls.First()}/{(options.Guests.Count > 0 ? $"#guest={passes.GuestWord}" : "")}";
    }

    public string Address { get; }

    public void Dispose()
    {
        web.StopAsync(TimeSpan.FromSeconds(2)).GetAwaiter().GetResult();
        ((IDisposable)web).Dispose();
        floor.Dispose();
    }

    /// <summary>The host's own would take Ctrl-C and SIGTERM for itself.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
