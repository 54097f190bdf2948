using System.Net;
using System.Net.Sockets;
using System.Threading.RateLimiting;
using Ante.Scripts.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Ante.Monitoring;

/// <summary>Serves /metrics, /healthz and /readyz, on threads that no stage waits for.</summary>
internal sealed class MonitoringEndpoint : IDisposable
{
    public const int MaxScrapesPerSecond = 20;

    private const int MaxConnections = 64;
    private const int MaxHeadersLength = 8192;

    private static readonly TimeSpan LongestHeaders = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan LongestGoodbye = TimeSpan.FromSeconds(1);

    private readonly ServerStatus status;
    private readonly WebApplication app;

    // With no timer of its own, which would wake a thread beside the stages all day.
    private readonly FixedWindowRateLimiter scrapes =
        new(new() { PermitLimit = MaxScrapesPerSecond, Window = TimeSpan.FromSeconds(1), AutoReplenishment = false });

    private MonitoringEndpoint(IPEndPoint local, ServerStatus status)
    {
        this.status = status;

        // An empty builder reads no file and no environment variable, so nothing but the settings can open a port.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, NoSignals>();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(local);
            kestrel.AddServerHeader = false;
            (kestrel.Limits.MaxConcurrentConnections, kestrel.Limits.MaxRequestBodySize) = (MaxConnections, 0);
            (kestrel.Limits.MaxRequestHeadersTotalSize, kestrel.Limits.RequestHeadersTimeout) = (MaxHeadersLength, LongestHeaders);
        });
        app = builder.Build();
        app.Run(Answer);
    }

    public Uri Address => new(app.Urls.Single());

    /// <returns>Null if the options name no port.</returns>
    /// <exception cref="InputException">It cannot listen there.</exception>
    public static MonitoringEndpoint? Start(MonitoringOptions options, ServerStatus status)
    {
        if (options.Port is not { } port)
            return null;

        var local = new IPEndPoint(options.Bind, port);
        var endpoint = new MonitoringEndpoint(local, status);
        try
        {
            endpoint.app.Start();
        }
        catch (Exception problem) when (problem is IOException or SocketException)
        {
            endpoint.Dispose();
            var cause = problem.InnerException is AddressInUseException ? "the port is in use" : problem.Message;
            throw new InputException($"cannot serve metrics on http://{local}: {cause}");
        }

        status.Log.Add(new LogEntry(LogEvent.Monitoring, $"metrics on {endpoint.Address}metrics"));
        return endpoint;
    }

    public void Dispose()
    {
        app.StopAsync(LongestGoodbye).GetAwaiter().GetResult();
        ((IDisposable)app).Dispose();
        scrapes.Dispose();
    }

    private static Task Say(HttpResponse response, int code, string words)
    {
        (response.StatusCode, response.ContentType) = (code, "text/plain; charset=utf-8");
        return response.WriteAsync($"{words}\n");
    }

    private static Task Probe(HttpResponse response, string? fault) =>
        Say(response, fault is null ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable, fault ?? "ok");

    private Task Answer(HttpContext context)
    {
        var (request, response) = (context.Request, context.Response);
        response.Headers.CacheControl = "no-store";
        if (!HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method))
        {
            response.Headers.Allow = "GET, HEAD";
            return Say(response, StatusCodes.Status405MethodNotAllowed, "only GET and HEAD are served");
        }

        return request.Path.Value switch
        {
            "/metrics" => Scrape(response),
            "/healthz" => Probe(response, status.WhyUnhealthy),
            "/readyz" => Probe(response, status.WhyNotReady),
            _ => Say(response, StatusCodes.Status404NotFound, "there are /metrics, /healthz and /readyz"),
        };
    }

    private async Task Scrape(HttpResponse response)
    {
        scrapes.TryReplenish();
        using var permit = scrapes.AttemptAcquire();
        if (!permit.IsAcquired)
        {
            await Say(response, StatusCodes.Status429TooManyRequests, $"at most {MaxScrapesPerSecond} scrapes a second are served");
            return;
        }

        response.ContentType = Exposition.ContentType;
        await response.StartAsync();
        Metrics.Write(new Exposition(response.BodyWriter), status);
    }

    /// <summary>The usual lifetime would take SIGTERM for itself, and the endpoint must answer until the server has stopped.</summary>
    private sealed class NoSignals : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
