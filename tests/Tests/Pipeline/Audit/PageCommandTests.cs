using System.Text.RegularExpressions;
using RseReports.Tests.Pipeline.Reports;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Audit;

[Trait("Suite", "Full")]
public sealed class PageCommandTests(Browser browser, ExploredReport report)
    : IClassFixture<Browser>, IClassFixture<ExploredReport>
{
    [ProgramFact("chromium")]
    public async Task Every_command_that_the_page_offers_explains_what_was_clicked()
    {
        await using var page = await browser.OpenAsync(report.Page);
        var offers = await page.SeeAsync<string[][]>("""
            all('[data-number][role=button], button[aria-label^=Explain]').map(control => {
              control.click();
              const dialog = all('dialog[open]')[0];
              const offer = ['h2', 'code'].map(part => dialog.querySelector(part).textContent.replace(/\s/g, ' '));
              dialog.close();
              return offer;
            })
            """);

        Assert.Equal(7, offers.Length);
        Assert.All(offers, offer =>
        {
            // As a shell would split it.
            var words = Regex.Matches(offer[1], @"(""[^""]*""|\S)+").Select(word => word.Value.Replace("\"", ""));
            Assert.Equal(["dotnet", "cake"], words.Take(2));
            var paper = new Workpaper(report.Place.Run("", [.. words.Skip(2)]));
            Assert.Contains(offer[0], (string)paper["Printed"]);
            Assert.Equal(
                offer[0] switch { "11 MWh" => 11.0, "$15,000" => 15_000.0, _ => (object)null },
                paper["Rounded as printed"]);
        });
    }
}
