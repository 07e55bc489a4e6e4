using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class HtmlTests
{
    // The report may run no script, so a page around it, as wide as a phone, looks inside.
    private const string Inspector = """
        <iframe src="r.html" style="width: 360px; height: 700px; border: 0"
          onload="inspect(this.contentWindow)"></iframe>
        <pre></pre>
        <script>
        function inspect({document: page, performance}) {
          const all = selector => [...page.querySelectorAll(selector)];
          const outside = (inner, outer) => inner.left < outer.left - 1 || inner.right > outer.right + 1;
          document.querySelector('pre').textContent = JSON.stringify({
            pageWidth: page.documentElement.scrollWidth,
            requests: performance.getEntriesByType('resource').length,
            addresses: all('[src], [href]')
              .filter(e => !/^(#|data:)/.test(e.getAttribute('src') ?? e.getAttribute('href'))).length,
            links: all('a[href^="#"]').length,
            brokenLinks: all('a[href^="#"]').filter(a => !page.getElementById(a.hash.slice(1))).length,
            describedCharts: all('svg[role=img]')
              .filter(svg => svg.querySelector('title').textContent && svg.querySelector('desc').textContent).length,
            smallestText: Math.min(...all('svg text')
              .map(text => text.getAttribute('font-size') * text.ownerSVGElement.getScreenCTM().a)),
            clippedText: all('svg text')
              .filter(text => outside(text.getBoundingClientRect(), text.ownerSVGElement.getBoundingClientRect()))
              .length,
            heatCells: page.querySelector('table.heat').querySelectorAll('tbody td').length,
            banner: page.querySelector('.synthetic').innerText,
            downloads: Object.fromEntries(all('figure a[download]').map(a => [a.download, a.href.split(',')[1]])),
          });
        }
        </script>
        """;

    // Every label's width in a file, and the faces that the browser took from the file itself.
    private const string Ruler = """
        <iframe src="FILE" style="width: 900px; height: 700px" onload="measure(this.contentDocument)"></iframe>
        <pre></pre>
        <script>
        function measure(page) {
          const labels = [...page.querySelectorAll('text')].map(label => ({
            text: label.textContent, size: +label.getAttribute('font-size'),
            bold: label.hasAttribute('font-weight'), width: label.getComputedTextLength(),
          }));
          const faces = [...page.fonts].map(face => `${face.family} ${face.weight} ${face.status}`).sort();
          document.querySelector('pre').textContent = JSON.stringify({labels, faces});
        }
        </script>
        """;

    [ProgramFact("chromium")]
    public async Task On_a_phone_the_page_fits_asks_nothing_of_the_network_and_offers_each_figures_data()
    {
        using var folder = new TempFolder();
        folder.Write("r.html", Gallery.Report.Files["r.html"]);
        var seen = await LookAsync(folder, Inspector);

        Assert.InRange(Number("pageWidth"), 300, 360);
        Assert.Equal(
            (0, 0, 0, 0),
            (Number("requests"), Number("addresses"), Number("brokenLinks"), Number("clippedText")));
        Assert.Equal((13, 16, 25 * 15), (Number("links"), Number("describedCharts"), Number("heatCells")));
        Assert.InRange(Number("smallestText"), 9, 16);
        Assert.StartsWith("Synthetic data.", seen.GetProperty("banner").GetString());
        Assert.Equal(
            Gallery.Report.Files.Where(file => file.Key.EndsWith(".csv"))
                .ToDictionary(file => file.Key, file => Convert.ToBase64String(file.Value)),
            seen.GetProperty("downloads")
                .EnumerateObject()
                .ToDictionary(link => $"figures/{link.Name}", link => link.Value.GetString()));

        double Number(string name) => seen.GetProperty(name).GetDouble();
    }

    [ProgramFact("chromium")]
    public async Task The_page_and_a_chart_alone_are_set_in_the_typeface_that_they_carry()
    {
        using var folder = new TempFolder();
        foreach (var file in new[] { "r.html", Gallery.Report.Files.Keys.First(file => file.EndsWith(".svg")) })
        {
            folder.Write(file, Gallery.Report.Files[file]);
            var seen = await LookAsync(folder, Ruler.Replace("FILE", file));

            Assert.Equal(["Inter 400 loaded", "Inter 600 loaded"], seen.GetProperty("faces").Deserialize<string[]>());
            var labels = seen.GetProperty("labels").Deserialize<Label[]>(JsonSerializerOptions.Web)
                .Where(label => label.Text == ReportFont.Printable(label.Text)).ToList();
            Assert.Contains(labels, label => label.Bold);
            Assert.All(labels, label =>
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

    private static async Task<JsonElement> LookAsync(TempFolder folder, string inspector)
    {
        var dom = await ExternalProgram.RunAsync("chromium",
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
            "--disable-background-networking", "--disable-component-update",
            "--disable-sync", "--allow-file-access-from-files", $"--user-data-dir={folder["profile"]}", "--dump-dom",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            new Uri(folder.Write("inspect.html", inspector)).AbsoluteUri,
        ]);
        return JsonSerializer.Deserialize<JsonElement>(
            WebUtility.HtmlDecode(Regex.Match(dom, "<pre>(.*)</pre>").Groups[1].Value));
    }

    private sealed record Label(string Text, double Size, bool Bold, double Width);
}
