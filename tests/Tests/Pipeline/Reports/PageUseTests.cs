using System.Text.RegularExpressions;
using Deque.AxeCore.Commons;
using PuppeteerSharp;

namespace RseReports.Tests.Pipeline.Reports;

/// <summary>The page as a reader uses it, with a mouse, a keyboard or a finger.</summary>
[Trait("Suite", "Full")]
public sealed partial class PageUseTests(Browser browser, ExploredReport report)
    : IClassFixture<Browser>, IClassFixture<ExploredReport>
{
    private const string Bars = "#figure-1-1", Series = "#figure-1-2", Panels = "#figure-1-3", Time = "#figure-1-4";

    [ProgramFact("chromium")]
    public async Task Pointing_at_a_chart_gives_the_values_there()
    {
        await using var page = await browser.OpenAsync(report.Page);

        // The axis runs from 23:00 to 01:00, so this is 00:07, within one interval of each market.
        await PointAsync(page, $"{Time} .wide .plot", across: 67 / 120.0);
        Assert.Equal("March 5, 2025 00:05 FMM 400 RTD 160 MW", await page.TextAsync($"{Time} .tip"));

        await PointAsync(page, $"{Bars} .wide .plot", down: 0.9);
        Assert.Equal("Basin East −35.5 MW", await page.TextAsync($"{Bars} .tip"));
        Assert.Equal("", await page.TextAsync($"{Time} .tip"));
        Assert.Empty(browser.Faults);
    }

    [ProgramFact("chromium")]
    public async Task The_keyboard_reaches_a_chart_and_walks_through_its_values()
    {
        await using var page = await browser.OpenAsync(report.Page);
        await page.FocusAsync($"{Panels} button");

        List<string> read = [];
        foreach (var key in new[] { "Tab", "ArrowRight", "End", "ArrowRight", "ArrowLeft", "Escape" })
        {
            await page.Keyboard.PressAsync(key);
            read.Add(await page.TextAsync($"{Time} .tip"));
        }

        Assert.Equal(
            [
                "March 4, 2025 23:30 FMM 33 MW", "March 4, 2025 23:45 FMM 150 MW",
                "March 5, 2025 00:10 FMM 400 RTD 90 MW", "March 5, 2025 00:10 FMM 400 RTD 90 MW",
                "March 5, 2025 00:05 FMM 400 RTD 160 MW", "",
            ],
            read);
    }

    [ProgramFact("chromium")]
    public async Task Choosing_an_area_marks_it_everywhere_and_marks_no_other()
    {
        await using var page = await browser.OpenAsync(report.Page);
        var text = await page.TextAsync("main");

        await page.SelectAsync(".picker select", "Basin");
        Assert.Equal(["Basin", "Basin"], await page.TextsAsync("mark"));
        Assert.Equal("Basin 1,200.0 January 9, 2025", await page.TextAsync("main tr.chosen"));
        Assert.Equal(["Basin"], await WithinBandAsync(page, Bars));
        Assert.Equal(
            ["Basin East"], await page.SeeAsync<string[]>($"all('{Series} .faded').map(p => p.dataset.series)"));
        Assert.Equal(1, await page.SeeAsync<int>(
            $"all('{Panels} .wide .plot').findIndex(plot => plot.nextSibling.matches('.chosen'))"));

        await page.SelectAsync(".picker select", ExploredReport.Odd);
        Assert.Equal([ExploredReport.Odd], await page.TextsAsync("mark"));

        await page.SelectAsync(".picker select", "");
        Assert.Empty(await page.TextsAsync("mark, .chosen, .faded"));
        Assert.Equal(text, await page.TextAsync("main"));
        Assert.Empty(browser.Faults);
    }

    [ProgramFact("chromium")]
    public async Task A_table_sorts_by_value_with_the_unknown_last_and_returns_to_its_own_order()
    {
        await using var page = await browser.OpenAsync(report.Page);

        List<string> orders = [];
        foreach (var column in new[] { 2, 2, 2, 3, 1 })
        {
            await page.ClickAsync($"#table-1-1 thead th:nth-child({column}) button");
            orders.Add(string.Join(' ', await page.TextsAsync("#table-1-1 tbody td:nth-child(2)")));
        }

        Assert.Equal(
            ["1,200.0 −35.5 n/a", "−35.5 1,200.0 n/a", "n/a 1,200.0 −35.5", "−35.5 1,200.0 n/a", "n/a 1,200.0 −35.5"],
            orders);
        Assert.Equal("area_name", await page.TextAsync("[aria-sort=ascending]"));
    }

    [ProgramFact("chromium")]
    public async Task A_number_opens_its_meaning_its_row_and_a_command_that_works()
    {
        await using var page = await browser.OpenAsync(report.Page);
        Assert.Equal(["11 MWh", "$15,000"], await page.TextsAsync("[data-number][role=button]"));

        await page.ClickAsync("[data-number='2']");

        Assert.Equal("$15,000", await page.TextAsync("dialog[open] h2"));
        Assert.Matches(@"^\w.* Unit: \$\.$", await page.TextAsync("dialog .meaning"));
        Assert.Equal("cost 15000", await page.TextAsync("dialog tr.chosen"));
        Assert.Contains("area NORTH", await page.TextsAsync("dialog tr"));
        Assert.Matches("(?s)assistance.*15,?000", await RunCommandAsync(page));

        // The keyboard comes back to where it was.
        await page.Keyboard.PressAsync("Escape");
        Assert.Empty(await page.TextsAsync("dialog[open]"));
        await page.Keyboard.PressAsync("Enter");
        Assert.Equal("$15,000", await page.TextAsync("dialog[open] h2"));

        await page.Keyboard.PressAsync("Escape");
        await page.ClickAsync("#table-1-1 .link");
        Assert.Contains("Shown as table", await RunCommandAsync(page));
        Assert.Empty(browser.Faults);
    }

    [ProgramFact("chromium")]
    public async Task Without_script_all_is_there_to_read_no_control_is_dead_and_a_finding_leads_to_its_section()
    {
        await using var page = await browser.OpenAsync(report.Page, script: false);

        Assert.Empty(await page.TextsAsync("button, select, [role=button]"));
        Assert.Contains("At 11 MWh? No: 11 MWh for $15,000, or 3 in all.", await page.TextAsync("main"));
        Assert.Equal(4, await page.SeeAsync<int>("all('svg').filter(svg => svg.clientHeight > 50).length"));

        var (x, y) = await page.PlaceAsync("main p a");
        await page.Mouse.ClickAsync(x, y);
        Assert.Equal("2 The cost", await page.TextAsync(":target"));
    }

    [ProgramFact("chromium")]
    public async Task A_tap_on_a_phone_gives_values_that_stay_and_fit()
    {
        await using var page = await browser.OpenAsync(report.Page, phone: true);

        var (x, y) = await page.PlaceAsync($"{Time} .narrow .plot", across: 67 / 120.0);
        await page.Touchscreen.TapAsync(x, y);

        Assert.Equal("March 5, 2025 00:05 FMM 400 RTD 160 MW", await page.TextAsync($"{Time} .tip"));
        Assert.Equal(360, await page.SeeAsync<int>("document.documentElement.scrollWidth"));
    }

    [ProgramFact("chromium")]
    public async Task Axe_finds_no_serious_violation_in_any_state()
    {
        await using var page = await browser.OpenAsync(report.Page);
        await page.SelectAsync(".picker select", "Basin");
        await PointAsync(page, $"{Time} .wide .plot");
        Assert.Empty(await ViolationsAsync(page));

        await page.ClickAsync("[data-number='2']");
        Assert.Empty(await ViolationsAsync(page));

        await using var gallery = await browser.OpenAsync(Gallery.Report.Files["r.html"], "html", phone: true);
        Assert.Empty(await ViolationsAsync(gallery));

        // The check can fail.
        await page.SeeAsync<bool>("all('dialog button').map(button => button.replaceChildren()).length > 0");
        Assert.Contains(await ViolationsAsync(page), violation => violation.StartsWith("button-name"));
    }

    private static async Task PointAsync(IPage page, string selector, double across = 0.5, double down = 0.5)
    {
        var (x, y) = await page.PlaceAsync(selector, across, down);
        await page.Mouse.MoveAsync(x, y);
        await page.SeeAsync<bool>("new Promise(done => requestAnimationFrame(() => done(true)))");
    }

    private static Task<string[]> WithinBandAsync(IPage page, string figure) => page.SeeAsync<string[]>($$"""
        all('{{figure}} .wide text').filter(text => {
          const [band, label] = [all('{{figure}} .wide .chosen')[0], text].map(each => each.getBoundingClientRect());
          return label.top > band.top && label.bottom < band.bottom;
        }).map(text => text.textContent)
        """);

    internal static async Task<string[]> ViolationsAsync(IPage page)
    {
        await page.EvaluateExpressionAsync($"{new BundledAxeScriptProvider().GetScript()}\n;0");
        return await page.EvaluateExpressionAsync<string[]>("""
            axe.run({resultTypes: ['violations']}).then(found => found.violations
              .filter(violation => ['serious', 'critical'].includes(violation.impact))
              .map(violation => `${violation.id}: ${violation.nodes[0].html} ${violation.nodes[0].failureSummary}`))
            """);
    }

    private async Task<string> RunCommandAsync(IPage page)
    {
        var command = await page.TextAsync("dialog code");
        var parts = Regex.Match(command, "^dotnet cake (--target=Explain) --report=\"(.+)\" (\\S+)$").Groups;
        return report.Place.Run($"{parts[1]} {parts[3]}", $"--report={parts[2]}").Succeeded().Output;
    }
}
