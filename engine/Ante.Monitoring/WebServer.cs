using System.Net;
using System.Net.Sockets;
using Ante.Scripts.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Ante.Monitoring;

/// <param name="Purpose">What it serves, for the words of a failure.</param>
internal sealed record WebOptions(IPEndPoint Local, string Purpose, int MaxConnections, int MaxBodyLength, int MaxHeadersLength);

/// <summary>Kestrel alone, on one address, for the metrics and for the floor console.</summary>
internal sealed class WebServer : IDisposable
{
    private static readonly TimeSpan LongestHeaders = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan LongestGoodbye = TimeSpan.FromSeconds(1);

    private readonly WebApplication app;

    /// <exception cref="InputException">It cannot listen there.</exception>
    public WebServer(WebOptions options, RequestDelegate answer)
    {
        // An empty builder reads no file and no environment variable, so nothing but the options can open a port.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, NoSignals>();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(options.Local);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxConcurrentConnections = kestrel.Limits.MaxConcurrentUpgradedConnections = options.MaxConnections;
            kestrel.Limits.MaxRequestBodySize = options.MaxBodyLength;
            (kestrel.Limits.MaxRequestHeadersTotalSize, kestrel.Limits.RequestHeadersTimeout) = (options.MaxHeadersLength, LongestHeaders);
        });
        app = builder.Build();
        app.UseWebSockets().Run(answer);
        try
        {
            app.Start();
        }
        catch (Exception problem) when (problem is IOException or SocketException)
        {
            Dispose();
            var cause = problem.InnerException is AddressInUseException ? "the port is in use" : problem.Message;
            throw new InputException($"cannot serve {options.Purpose} on http://{options.Local}: {cause}");
        }
    }

    public Uri Address => new(app.Urls.Single());

    public static Task Say(HttpResponse response, int code, string words)
    {
        (response.StatusCode, response.ContentType) = (code, "text/plain; charset=utf-8");
        return response.WriteAsync($"{words}\n");
    }

    public void Dispose()
    {
        app.StopAsync(LongestGoodbye).GetAwaiter().GetResult();
        ((IDisposable)app).Dispose();
    }

    /// <summary>The usual lifetime would take SIGTERM for itself, and it must answer until the exchange has stopped.</summary>
    private sealed class NoSignals : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
