using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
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

    [ProgramFact("chromium")]
    public async Task On_a_phone_the_page_fits_asks_nothing_of_the_network_and_offers_each_figures_data()
    {
        using var folder = new TempFolder();
        folder.Write("r.html", Gallery.Report.Files["r.html"]);
        var dom = await ExternalProgram.RunAsync("chromium",
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
                "--disable-background-networking", "--disable-component-update",
            "--disable-sync", "--allow-file-access-from-files", $"--user-data-dir={folder["profile"]}", "--dump-dom",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            new Uri(folder.Write("inspect.html", Inspector)).AbsoluteUri,
        ]);

        var seen = JsonSerializer.Deserialize<JsonElement>(
            WebUtility.HtmlDecode(Regex.Match(dom, "<pre>(.*)</pre>").Groups[1].Value));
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
}
