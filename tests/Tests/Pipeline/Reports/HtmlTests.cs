using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Tests.Pipeline.Reports;

[Trait("Suite", "Full")]
public sealed class HtmlTests(Browser browser) : IClassFixture<Browser>
{
    [ProgramFact("chromium")]
    public async Task On_a_phone_every_chart_fits_and_can_be_read_and_heat_tables_open_on_the_latest_month()
    {
        await using var page = await browser.OpenAsync(Gallery.Report.Files["r.html"], "html", phone: true);

        Assert.Equal(360, await page.SeeAsync<int>("document.documentElement.scrollWidth"));
        Assert.Equal(16, await page.SeeAsync<int>("all('svg').filter(svg => svg.clientWidth > 300).length"));
        Assert.InRange(
            await page.SeeAsync<double>("""
                Math.min(...all('.narrow g[font-size]').map(g => g.getAttribute('font-size') * g.getScreenCTM().a))
                """),
            8.5,
            16);
        Assert.Empty(await page.SeeAsync<string[]>("""
            all('.narrow text, .narrow use').filter(part => {
              const [inner, outer] = [part, part.ownerSVGElement].map(each => each.getBoundingClientRect());
              return inner.width > 0 && (inner.left < outer.left - 1 || inner.right > outer.right + 1);
            }).map(part => part.outerHTML)
            """));
        Assert.Equal(["Percent of intervals", "Mar"], await page.SeeAsync<string[]>("""
            [8, 318].map(x => {
              const titles = all('.heat thead tr:last-child')[0];
              titles.scrollIntoView({block: 'center', inline: 'nearest'});
              return document.elementFromPoint(16 + x, titles.getBoundingClientRect().bottom - 12).closest('th').innerText;
            })
            """));
        Assert.True(await page.SeeAsync<bool>("all('.months')[0].scrollWidth > 600"));
    }

    [ProgramFact("chromium")]
    public async Task A_heat_table_opens_on_the_latest_month_although_the_page_arrives_in_pieces()
    {
        await using var page = await browser.OpenAsync([], "html", phone: true);
        var html = System.Text.Encoding.UTF8.GetString(Gallery.Report.Files["r.html"]);
        var cut = html.IndexOf(">Dec</th>", StringComparison.Ordinal);

        var scrolled = await page.EvaluateFunctionAsync<double>(
            """
            async (...pieces) => {
              for (const piece of pieces) {
                document.write(piece);
                await new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(drawn)));
              }
              return document.querySelector('.months').scrollLeft;
            }
            """,
            html[..cut], html[cut..]);

        Assert.InRange(scrolled, -1, 0);
    }

    [ProgramFact("chromium")]
    public async Task A_shape_stands_at_the_same_values_in_both_layouts()
    {
        await using var page = await browser.OpenAsync(Gallery.Report.Files["r.html"], "html");
        const string Extents = """
            all('LAYOUT .plot').flatMap(plot => {
              const shapes = plot.parentNode.querySelectorAll('use, g[id]')[
                [...plot.parentNode.querySelectorAll('.plot')].indexOf(plot)];
              const [box, drawn] = [plot, shapes].map(each => each.getBoundingClientRect());
              const [, , low, high] = plot.dataset.range.split(' ').map(Number);
              const isHorizontal = JSON.parse(plot.closest('.chart').querySelector('script').text).horizontal;
              const share = isHorizontal ? (drawn.right - box.left) / box.width : (box.bottom - drawn.top) / box.height;
              return [[low + share * (high - low), high - low]];
            })
            """;

        var wide = await page.SeeAsync<double[][]>(Extents.Replace("LAYOUT", ".wide"));
        await page.SetViewportAsync(new() { Width = 360, Height = 700 });
        var narrow = await page.SeeAsync<double[][]>(Extents.Replace("LAYOUT", ".narrow"));

        // The first chart's longest bar is area 13's: 11 + 79 * 20 + 90.
        Assert.Equal(1681, wide[0][0], tolerance: 3);
        Assert.Equal(wide.Length, narrow.Length);
        Assert.All(wide.Zip(narrow), pair => Assert.Equal(pair.First[0], pair.Second[0], pair.First[1] / 100));
    }

    [ProgramFact("chromium")]
    public async Task The_page_asks_nothing_of_the_network_and_offers_each_figures_data()
    {
        await using var page = await browser.OpenAsync(Gallery.Report.Files["r.html"], "html");

        Assert.Empty(browser.Faults);
        Assert.Empty(await page.SeeAsync<string[]>("""
            all('[src], [href]').map(e => e.getAttribute('src') ?? e.getAttribute('href'))
              .filter(to => !to.startsWith('data:') && !(to[0] == '#' && document.getElementById(to.slice(1))))
            """));
        Assert.StartsWith("Synthetic data.", await page.TextAsync(".synthetic"));
        Assert.Equal(
            Gallery.Report.Files.Where(file => file.Key.StartsWith("figures/") && file.Key.EndsWith(".csv"))
                .Select(file => $"{file.Key} {Convert.ToBase64String(file.Value)}")
                .Order(),
            (await page.SeeAsync<string[]>("all('a[download]').map(a => `figures/${a.download} ${a.href.split(',')[1]}`)"))
                .Order());
    }

    [ProgramFact("chromium")]
    public async Task The_page_and_a_chart_alone_are_set_in_the_typeface_that_they_carry()
    {
        foreach (var file in new[] { "r.html", Gallery.Report.Files.Keys.First(file => file.EndsWith(".svg")) })
        {
            await using var page = await browser.OpenAsync(Gallery.Report.Files[file], file.Split('.')[^1]);

            Assert.Equal(["Inter 400 loaded", "Inter 600 loaded"], await page.SeeAsync<string[]>("""
                document.fonts.ready.then(fonts => [...fonts].map(f => `${f.family} ${f.weight} ${f.status}`).sort())
                """));
            var labels = await page.SeeAsync<Label[]>("""
                all('svg:not(.narrow) text').map(label => ({
                  text: label.textContent, size: +label.closest('[font-size]').getAttribute('font-size'),
                  bold: label.closest('[font-weight]') !== null, width: label.getComputedTextLength(),
                }))
                """);
            Assert.Contains(labels, label => label.Bold);
            Assert.All(labels.Where(label => label.Text == ReportFont.Printable(label.Text)), label =>
                Assert.Equal(ReportFont.Of(label.Bold).Width(label.Text, label.Size), label.Width, tolerance: 0.5));
        }
    }

    [Fact]
    public void Each_face_is_there_once_and_is_a_small_subset_with_its_copyright_and_licence()
    {
        var files = Gallery.Report.Files.Where(file => file.Key.EndsWith(".svg") || file.Key == "r.html").ToList();

        Assert.Equal(17, files.Count);
        Assert.All(files, file =>
        {
            var faces = Faces(Encoding.UTF8.GetString(file.Value));
            Assert.Equal(2, faces.Count);
            Assert.All(faces, face => Assert.InRange(face.Length, 1_000, file.Key == "r.html" ? 30_000 : 8_000));
            Assert.All(faces.Select(Encoding.Latin1.GetString).Select(face => face.Replace("\0", "")), names =>
            {
                Assert.Contains("Copyright 2020 The Inter Project Authors", names);
                Assert.Contains("licensed under the SIL Open Font License", names);
            });
        });
    }

    [Fact]
    public void A_subset_has_the_same_bytes_on_every_platform_and_in_any_order_of_the_text() => Assert.All(
        ["AVA 1,250 MW \u2212 é", "é \u2212 WM 052,1 VA"],
        text => Assert.Equal(
            "543512816DADE2EC",
            Convert.ToHexString(SHA256.HashData(Faces(ReportFont.Regular.FaceRule(text, "kern", "tnum"))[0]))[..16]));

    private static List<byte[]> Faces(string text) =>
    [
        .. Regex.Matches(text, @"data:font/ttf;base64,([^)]*)")
            .Select(face => Convert.FromBase64String(face.Groups[1].Value)),
    ];

    private sealed record Label(string Text, double Size, bool Bold, double Width);
}
