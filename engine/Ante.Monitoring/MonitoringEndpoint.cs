using System.Net;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;
using static Ante.Monitoring.WebServer;

namespace Ante.Monitoring;

/// <summary>Serves /metrics, /healthz and /readyz, on threads that no stage waits for.</summary>
internal sealed class MonitoringEndpoint : IDisposable
{
    public const int MaxScrapesPerSecond = 20;

    private const int MaxConnections = 64;
    private const int MaxHeadersLength = 8192;

    private readonly ServerStatus status;
    private readonly WebServer web;

    // With no timer of its own, which would wake a thread beside the stages all day.
    private readonly FixedWindowRateLimiter scrapes =
        new(new() { PermitLimit = MaxScrapesPerSecond, Window = TimeSpan.FromSeconds(1), AutoReplenishment = false });

    private MonitoringEndpoint(IPEndPoint local, ServerStatus status)
    {
        this.status = status;
        web = new WebServer(new WebOptions(local, "metrics", MaxConnections, MaxBodyLength: 0, MaxHeadersLength), Answer);
        status.Log.Add(new LogEntry(LogEvent.Monitoring, $"metrics on {Address}metrics"));
    }

    public Uri Address => web.Address;

    /// <returns>Null if the options name no port.</returns>
    /// <exception cref="Scripts.Text.InputException">It cannot listen there.</exception>
    public static MonitoringEndpoint? Start(MonitoringOptions options, ServerStatus status) =>
        options.Port is { } port ? new MonitoringEndpoint(new IPEndPoint(options.Bind, port), status) : null;

    public void Dispose()
    {
        web.Dispose();
        scrapes.Dispose();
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
}
