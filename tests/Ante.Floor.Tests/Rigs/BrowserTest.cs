using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Ante.Floor.Tests.Rigs;

/// <summary>
/// Runs in real Chromium, which ANTE_CHROMIUM names or the path has. Without one its tests are skipped, but in CI they fail. A test also
/// fails if its page throws, or asks for anything from elsewhere.
/// </summary>
public abstract class BrowserTest
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];

    private readonly ConcurrentQueue<string> faults = [];
    private IPlaywright playwright;
    private IBrowser browser;

    [OneTimeSetUp]
    public async Task StartBrowser()
    {
        var folders = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator);
        var program = Environment.GetEnvironmentVariable("ANTE_CHROMIUM")
            ?? Names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
        if (program is null && Environment.GetEnvironmentVariable("CI") is not null)
            Assert.Fail("CI must run the browser tests, and there is no Chromium.");
        if (program is null)
            Assert.Ignore("Skipped: there is no Chromium on the path, and ANTE_CHROMIUM names none.");

        Assertions.SetDefaultExpectTimeout((float)TestFloor.Patience.TotalMilliseconds);
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = program,

            // The browser's own services must not look for their hosts.
            Args = ["--disable-gpu", "--disable-quic", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
        });
    }

    [TearDown]
    public async Task ClosePages()
    {
        foreach (var context in browser.Contexts.ToList())
            await context.CloseAsync();
        var found = faults.ToArray();
        faults.Clear();
        Assert.That(found, Is.Empty);
    }

    [OneTimeTearDown]
    public async Task StopBrowser()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        playwright?.Dispose();
    }

    protected async Task<IPage> Open(Uri address)
    {
        var page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1440, Height = 860 }, Locale = "de-DE" });
        page.SetDefaultTimeout((float)TestFloor.Patience.TotalMilliseconds);
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Dialog += (_, dialog) => dialog.AcceptAsync();
        page.Request += (_, request) =>
        {
            if (!request.Url.Contains(address.Authority))
                faults.Enqueue(request.Url);
        };
        await page.GotoAsync(address.ToString());
        return page;
    }

    private protected async Task<IPage> SignIn(TestFloor floor, string member)
    {
        var page = await Open(floor.Address);
        await page.FillAsync("#key", floor.KeyOf(member).Trim());
        await page.Keyboard.PressAsync("Enter");
        await page.Shows("#chain .picked.buy", "2.00");
        return page;
    }
}

internal static class Pages
{
    public static Task Shows(this IPage page, string selector, string text) =>
        Assertions.Expect(page.Locator(selector)).ToContainTextAsync(text, new() { UseInnerText = true });

    /// <summary>Each row's cells have a space between them.</summary>
    public static Task HasRows(this IPage page, string body, params string[] rows) =>
        Assertions.Expect(page.Locator($"#{body} > tr")).ToContainTextAsync(rows, new() { UseInnerText = true });

    public static Task HasNoRows(this IPage page, string body) => Assertions.Expect(page.Locator($"#{body} > tr")).ToHaveCountAsync(0);

    public static Task Press(this IPage page, string within, string button) =>
        page.Locator(within).GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    /// <summary>Presses each key in turn, Tab and Enter too.</summary>
    public static async Task Type(this IPage page, string keys)
    {
        foreach (var key in keys)
            await page.Keyboard.PressAsync(key == '\t' ? "Tab" : key == '\n' ? "Enter" : $"{key}");
    }

    /// <summary>Types into a ticket's fields, which are given as <c>name=value</c>, and sends it.</summary>
    public static async Task Send(this IPage page, string form, params string[] fields)
    {
        foreach (var field in fields.Select(field => field.Split('=')))
            await page.FillAsync($"{form} [name={field[0]}]", field[1]);
        await page.Keyboard.PressAsync("Enter");
    }

    /// <summary>Into the folder that ANTE_SCREENSHOTS names, if it does.</summary>
    public static async Task Save(this IPage page, string name)
    {
        if (Environment.GetEnvironmentVariable("ANTE_SCREENSHOTS") is { } folder)
            await page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}.png") });
    }
}
