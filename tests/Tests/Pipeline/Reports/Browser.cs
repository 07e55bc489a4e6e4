using PuppeteerSharp;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Reports;

/// <summary>One Chromium for a class of tests. It starts when the first page is opened.</summary>
public sealed class Browser : IAsyncLifetime, IDisposable
{
    private const int PatienceMilliseconds = 180_000;

    private readonly TempFolder folder = new();
    private IBrowser chromium;

    /// <summary>What pages asked of anything but their own file, and every error of a script or a policy.</summary>
    internal List<string> Faults { get; } = [];

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (chromium is not null)
        {
            await chromium.DisposeAsync();
        }
    }

    public void Dispose() => folder.Dispose();

    internal Task<IPage> OpenAsync(byte[] content, string extension, bool phone = false, bool script = true) =>
        OpenAsync(folder.Write($"{Guid.NewGuid()}.{extension}", content), phone, script);

    internal async Task<IPage> OpenAsync(string file, bool phone = false, bool script = true)
    {
        chromium ??= await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = ExternalProgram.Find("chromium"),
            Args = ["--disable-gpu", "--disable-component-update", .. Sandbox()],
            Timeout = PatienceMilliseconds,
            ProtocolTimeout = PatienceMilliseconds,
        });
        var (page, address) = (await chromium.NewPageAsync(), new Uri(file).AbsoluteUri);
        Faults.Clear();
        page.DefaultTimeout = page.DefaultNavigationTimeout = PatienceMilliseconds;
        page.Request += (_, asked) => Note(
            asked.Request.Url.Split('#')[0] != address && !asked.Request.Url.StartsWith("data:"), asked.Request.Url);
        page.PageError += (_, error) => Note(true, error.Message);
        page.Console += (_, line) => Note(line.Message.Type == ConsoleType.Error, line.Message.Text);
        await page.SetJavaScriptEnabledAsync(script);
        await page.SetViewportAsync(phone
            ? new ViewPortOptions { Width = 360, Height = 700, IsMobile = true, HasTouch = true }
            : new ViewPortOptions { Width = 1280, Height = 900 });
        await page.GoToAsync(address);
        return page;
    }

    private static string[] Sandbox() => Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];

    private void Note(bool isFault, string what) => Faults.AddRange(isFault ? [what] : []);
}

internal static class PageReading
{
    /// <summary>The visible text of each element that matches, on one line.</summary>
    public static Task<string[]> TextsAsync(this IPage page, string selector) => page.EvaluateFunctionAsync<string[]>(
        @"s => [...document.querySelectorAll(s)].map(e => (e.innerText ?? e.textContent).replace(/\s+/g, ' ').trim())",
        selector);

    public static async Task<string> TextAsync(this IPage page, string selector) =>
        Assert.Single(await page.TextsAsync(selector));

    /// <summary>Evaluates an expression in which <c>all(selector)</c> lists elements.</summary>
    public static Task<T> SeeAsync<T>(this IPage page, string expression) => page.EvaluateExpressionAsync<T>(
        $"(all => {expression})(selector => [...document.querySelectorAll(selector)])");

    /// <summary>Scrolls to an element, and gives the place on the screen at these shares of its size.</summary>
    public static async Task<(decimal X, decimal Y)> PlaceAsync(
        this IPage page, string selector, double across = 0.5, double down = 0.5)
    {
        var place = await page.EvaluateFunctionAsync<decimal[]>(
            """
            (selector, across, down) => {
              const element = document.querySelector(selector);
              element.scrollIntoView({block: 'center'});
              const box = element.getBoundingClientRect();
              return [box.x + box.width * across, box.y + box.height * down].map(Math.round);
            }
            """,
            selector, across, down);
        return (place[0], place[1]);
    }
}
