using PuppeteerSharp;
using PuppeteerSharp.Input;
using SkiaSharp;
using UglyToad.PdfPig;

namespace RseReports.Tests.Pipeline.Reports;

/// <summary>The page where it is easily misread: narrow, printed, in other colors, or clicked carelessly.</summary>
public sealed partial class PageUseTests
{
    private static readonly Lazy<byte[]> Tables = new(() =>
    {
        using var tables = new TestReport { Synthetic = true };
        return tables
            .WithFigure(
                "from (values ('A', -5), ('B', null), ('C', 3), ('D', null), ('E', null)) as t (area, mw) order by 1",
                "table: {columns: [{column: area}, {column: mw, unknown: –}]}")
            .With("figures/heat.yaml", """
                caption: Heat
                query: select 'A long name ' || a as area, (date '2024-01-01' + to_months(m::int))::date as month,
                  1194 + m as mw from range(3) as x (a), range(15) as y (m) order by all
                heat: {row: area, column: month, value: mw, unit: MW}
                """)
            .With("figures/long.yaml", """
                caption: Long
                query: select 'Row' || n as name, n from range(120) as t (n) order by n
                table: {columns: [{column: name}, {column: n, title: Megawatts}]}
                """)
            .Render("# Tables\n{% figure 'f' %}{% figure 'heat' %}{% figure 'long' %}\n```\n"
                + $"{string.Concat(Enumerable.Repeat("term + ", 30))}lastterm\n```")
            .Files["r.html"];
    });

    [ProgramFact("chromium")]
    public async Task A_dash_for_an_unknown_value_sorts_last_both_ways()
    {
        await using var page = await browser.OpenAsync(Tables.Value, "html");

        foreach (var expected in new[] { "3 −5 – – –", "−5 3 – – –" })
        {
            await page.ClickAsync("#table-1-1 thead th:nth-child(2) button");
            Assert.Equal(expected, string.Join(' ', await page.TextsAsync("#table-1-1 tbody td")));
        }
    }

    [ProgramFact("chromium")]
    public async Task No_number_is_legible_in_part_and_a_wide_table_says_that_it_scrolls()
    {
        await using var page = await browser.OpenAsync(Tables.Value, "html");
        Assert.Empty(await page.TextsAsync(".cue:not([hidden]), .cut"));

        var blurred = 0;
        foreach (var (width, scroll) in new[] { (390, 0), (512, 0), (632, 0), (667, 0), (667, -17), (512, -30) })
        {
            await page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 700 });
            await page.PlaceAsync(".heat");
            await page.SeeAsync<bool>($"""
                new Promise(done => setTimeout(done, 200, all('.months')[0].scrollTo({scroll}, 0) === undefined))
                """);

            // A number is whole if both of its ends are what a click there would hit.
            Assert.Empty(await page.SeeAsync<string[]>("""
                all('.heat tbody td').filter(cell => {
                  const range = document.createRange();
                  range.selectNodeContents(cell);
                  const box = range.getBoundingClientRect();
                  const [first, last] = [box.left + 1.5, box.right - 1.5]
                    .map(x => document.elementFromPoint(x, box.top + 5) === cell);
                  return first !== last && getComputedStyle(cell).color !== 'rgba(0, 0, 0, 0)';
                }).map(cell => cell.textContent)
                """));
            Assert.Contains("Scroll sideways", await page.TextAsync(".cue:not([hidden])"));
            blurred += (await page.TextsAsync(".cut")).Length;
        }

        Assert.InRange(blurred, 1, 6 * 2 * 3);
        Assert.Empty(browser.Faults);
    }

    [ProgramFact("chromium")]
    public async Task Printed_without_backgrounds_it_is_whole_and_keeps_its_shading()
    {
        await using var page = await browser.OpenAsync(Tables.Value, "html");
        using var pdf = PdfDocument.Open(await page.PdfDataAsync(new PdfOptions { PrintBackground = false }));
        var sheets = pdf.GetPages().ToList();
        var fills = sheets.SelectMany(sheet => sheet.Paths).Where(path => path.IsFilled)
            .Select(path => path.FillColor.ToRGBValues())
            .Select(fill => $"rgb({fill.r * 255:0}, {fill.g * 255:0}, {fill.b * 255:0})");

        Assert.True(sheets.Count(sheet => sheet.Text.Contains("Row")) > 1);
        Assert.All(
            sheets.Where(sheet => sheet.Text.Contains("Row")), sheet => Assert.Contains("Megawatts", sheet.Text));
        Assert.Contains("1,208", string.Concat(sheets.Select(sheet => sheet.Text)));
        Assert.Contains("lastterm", sheets[^1].Text);
        Assert.Empty((await page.SeeAsync<string[]>(
            "all('header, .synthetic, .heat tbody td').map(each => getComputedStyle(each).backgroundColor)"))
            .Except(fills));
    }

    [ProgramFact("chromium")]
    public async Task After_going_back_the_picker_agrees_with_the_marks()
    {
        await using var page = await browser.OpenAsync(report.Page);
        await page.SelectAsync(".picker select", "Basin");

        await page.GoToAsync("data:text/html,elsewhere");
        await page.GoBackAsync();
        await page.SeeAsync<bool>("new Promise(done => setTimeout(done, 200, true))");

        Assert.Equal(
            await page.SeeAsync<string>("all('.picker select')[0].value"),
            (await page.TextsAsync("mark")).FirstOrDefault(""));
    }

    [ProgramFact("chromium")]
    public async Task A_chart_stays_on_white_in_automatic_dark_mode_and_in_high_contrast()
    {
        (string Command, object Setting)[] modes =
        [
            ("setAutoDarkModeOverride", new { enabled = true }),
            ("setEmulatedMedia", new
            {
                features = new[]
                {
                    new { name = "forced-colors", value = "active" },
                    new { name = "prefers-color-scheme", value = "dark" },
                },
            }),
        ];
        foreach (var (command, setting) in modes)
        {
            await using var page = await browser.OpenAsync(report.Page);
            await page.Client.SendAsync($"Emulation.{command}", setting);
            var chart = await page.QuerySelectorAsync($"{Time} .chart");

            using var picture = SKBitmap.Decode(await chart.ScreenshotDataAsync());
            Assert.Equal(SKColors.White, picture.Pixels.CountBy(pixel => pixel).MaxBy(color => color.Value).Key);
        }
    }

    [ProgramFact("chromium")]
    public async Task Two_tabs_and_enter_reach_the_first_chart()
    {
        await using var page = await browser.OpenAsync(report.Page);

        foreach (var key in new[] { "Tab", "Tab", "Enter" })
        {
            await page.Keyboard.PressAsync(key);
        }

        Assert.Single(await page.TextsAsync($"{Bars} .chart:focus"));
    }

    [ProgramFact("chromium")]
    public async Task The_dialog_outlasts_a_double_click_and_a_drag_and_opens_from_any_folder()
    {
        var copy = report.Place.Files.Write("100% sure/page.html", File.ReadAllBytes(report.Page));
        await using var page = await browser.OpenAsync(copy);

        // As a browser's own address bar spells it.
        await page.GoToAsync(page.Url.Replace("%25", "%"));
        var (x, y) = await page.PlaceAsync("[data-number='2']");
        await page.Mouse.ClickAsync(x, y, new ClickOptions { Count = 2 });
        Assert.Contains("--report=\"FOLDER\"", await page.TextAsync("dialog[open] code"));

        (x, y) = await page.PlaceAsync("dialog code");
        await page.Mouse.MoveAsync(x, y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(5, y);
        await page.Mouse.UpAsync();
        Assert.Single(await page.TextsAsync("dialog[open]"));

        await page.Mouse.ClickAsync(5, 300);
        Assert.Empty(await page.TextsAsync("dialog[open]"));
    }
}
