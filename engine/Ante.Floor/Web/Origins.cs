using System.Net;

namespace Ante.Floor.Web;

/// <summary>Keeps other sites' pages out, which a browser would otherwise let reach a console on its own machine.</summary>
internal sealed class Origins(IReadOnlyList<string> hostNames)
{
    /// <returns>Why the request is refused, or null.</returns>
    public string? Check(HttpRequest request)
    {
        // A stranger can point a name of his own at this address, but he cannot serve a page from the address itself.
        var (host, origin) = (request.Host.Host, request.Headers.Origin.ToString());
        if (!IPAddress.TryParse(host, out _) && !hostNames.Append("localhost").Contains(host, StringComparer.OrdinalIgnoreCase))
            return "the console is not known by that host name; --web-host adds one";

        var onlyReads = HttpMethods.IsGet(request.Method) && !request.HttpContext.WebSockets.IsWebSocketRequest;
        string[] own = [$"http://{request.Host}", $"https://{request.Host}"];
        return own.Contains(origin, StringComparer.OrdinalIgnoreCase) || (onlyReads && origin.Length == 0)
            ? null
            : "the request did not come from the console's own page";
    }
}
