using static Ante.Monitoring.WebServer;

namespace Ante.Floor.Web;

/// <summary>Every address that the console answers: its page's files, signing in, a screen's socket, and reports.</summary>
internal sealed class Routes(FloorOptions options, Passes passes, FloorThread floor, CancellationToken stopping)
{
    // The browser itself then refuses anything from elsewhere, and any markup that a name might smuggle in.
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    private static readonly Dictionary<string, string> Types =
        new() { [".html"] = "text/html", [".css"] = "text/css", [".js"] = "text/javascript", [".svg"] = "image/svg+xml" };

    private readonly Origins origins = new(options.HostNames);
    private readonly ReportDesk reports = new(options.Record, passes, floor);

    public async Task Serve(HttpContext context)
    {
        var headers = context.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl) = (Policy, "nosniff", "no-store");
        try
        {
            await Route(context);
        }
        catch (Exception problem) when (problem is InputException or FormatException && !context.Response.HasStarted)
        {
            await Say(context.Response, StatusCodes.Status400BadRequest, problem.Message);
        }
    }

    private static async Task SendFile(HttpContext context, string name)
    {
        await using var file = typeof(Routes).Assembly.GetManifestResourceStream(name);
        if (file is null)
        {
            await Say(context.Response, StatusCodes.Status404NotFound, "there is no such page");
            return;
        }

        context.Response.ContentType = $"{Types[Path.GetExtension(name)]}; charset=utf-8";
        await file.CopyToAsync(context.Response.Body);
    }

    private Task Route(HttpContext context) => (context.Request.Method, context.Request.Path.Value) switch
    {
        _ when origins.Check(context.Request) is { } why => Say(context.Response, StatusCodes.Status403Forbidden, why),
        ("GET", "/screen") when context.WebSockets.IsWebSocketRequest => ShowScreen(context),
        ("POST", "/sign-in") => SignIn(context),
        ("POST", "/report") => reports.Serve(context),
        ("GET", ['/', _, ..] path) => SendFile(context, path[1..]),
        ("GET", _) => SendFile(context, "index.html"),
        _ => Say(context.Response, StatusCodes.Status405MethodNotAllowed, "there is no such request"),
    };

    private async Task ShowScreen(HttpContext context)
    {
        using var socket = await context.WebSockets.AcceptWebSocketAsync();
        using var screen = new ScreenSocket(socket, passes, floor, stopping);
        await screen.Run();
    }

    private async Task SignIn(HttpContext context)
    {
        var asked = await Json.Read<SignInRequest>(context.Request);
        var given = asked.Guest is { } word ? passes.ForGuest(word) : passes.ForKey(asked.Key ?? "");
        var refusal = asked.Guest is null ? "unknown member or wrong key" : "that demo has ended";
        await (given.Length > 0
            ? context.Response.WriteAsJsonAsync(given, Json.Options)
            : Say(context.Response, StatusCodes.Status401Unauthorized, refusal));
    }

    private sealed record SignInRequest(string? Key = null, string? Guest = null);
}
