using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using RseReports.Pipeline.Outputs;
using RseReports.Tests.Pipeline.Reports;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Publishing;

/// <summary>Follows docs/series.md, and checks the site that it ends with.</summary>
[Trait("Suite", "Full")]
public sealed class SiteTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const string Releases = "artifacts/series/releases", Site = "artifacts/series/site";
    private const string Build = $"--target=Site --releases={Releases}";

    private static readonly SharedSetUp Tutorial = new(place =>
    {
        var page = File.ReadAllText(Path.Combine(ReferenceData.Checkout, "docs", "series.md"));
        foreach (
            Match step in Regex.Matches(page, @"(?m)^dotnet cake (?<run>.*)|`(?<file>\S+)`:\n\n```csv\n(?<text>[^`]*)"))
        {
            if (step.Groups["file"].Success)
            {
                place.Files.Write(step.Groups["file"].Value, step.Groups["text"].Value);
                continue;
            }

            var words = Regex.Matches(step.Groups["run"].Value, """("[^"]*"|\S)+""");
            place.Run("", [.. words.Select(word => word.Value.Replace("\"", ""))]).Succeeded();
        }

        Directory.Delete(place.Files["artifacts/series/raw"], recursive: true);
        File.Delete(place.Files["artifacts/warehouse.duckdb"]);
    });

    private readonly Workplace place = Tutorial.Copy();

    [Fact]
    public void The_tutorial_ends_with_a_marked_second_edition_and_a_feed()
    {
        var second = place.Read($"{Site}/issues/monthly-2025-01-synthetic/edition-2/monthly-2025-01-synthetic.html");
        var feed = XElement.Load(place.Files[$"{Site}/feed.xml"]);
        IEnumerable<string> Entries(string name) =>
            feed.Elements(feed.Name.Namespace + "entry").Elements(feed.Name.Namespace + name)
                .Select(each => each.Value);

        Assert.Matches(
            "(?s)Edition 2.*>Corrections</h2>.*of Marlowe Electric in January 2025 are now excluded", second);
        Assert.Contains("Excluded failures</h3>", second);
        Assert.StartsWith("**Preview. Synthetic data.", place.Read($"{Releases}/3/release-notes.md"));
        Assert.DoesNotContain("Restated", place.Read($"{Releases}/3/monthly-2025-02-synthetic.html"));
        Assert.Equal(
            [
                "February 2025, monthly report, edition 1 (synthetic data)",
                "January 2025, monthly report, edition 2 (synthetic data)",
                "January 2025, monthly report, edition 1 (superseded) (synthetic data)",
            ],
            Entries("title"));
        Assert.Equal(3, Entries("id").Distinct().Count());
    }

    [Fact]
    public void The_data_package_describes_every_column_and_each_key_is_unique()
    {
        var resources = JsonNode.Parse(place.Read($"{Site}/data/datapackage.json"))["resources"].AsArray();
        Dictionary<string, string> forms = new()
        {
            ["string"] = ".+",
            ["integer"] = @"\d+",
            ["number"] = @"-?\d+(\.\d+)?",
            ["boolean"] = "true|false",
            ["yearmonth"] = @"\d{4}-\d\d",
            ["date"] = @"\d{4}-\d\d-\d\d",
            ["datetime"] = @"\d{4}-\d\d-\d\dT[\d:]{8}Z",
        };

        Assert.True(resources.Count > 8);
        foreach (var resource in resources)
        {
            var file = ResultFile.Read("", place.Files[$"{Site}/data/{resource["path"]}"]);
            var fields = resource["schema"]["fields"].AsArray();
            int[] keys = [.. resource["schema"]["primaryKey"].AsArray().Select(key => file.Header.IndexOf($"{key}"))];
            Assert.Equal(["issue", "edition"], file.Header[..2]);
            Assert.Equal(file.Header, fields.Select(field => $"{field["name"]}"));
            Assert.Equal(file.Rows.Count, file.Rows.DistinctBy(row => file.Describe(row, keys)).Count());
            Assert.All(fields, field => Assert.NotEmpty($"{field["description"]}"));
            Assert.All(fields, field => Assert.All(
                file.Cells($"{field["name"]}"), cell => Assert.Matches($"^({forms[$"{field["type"]}"]}|)$", cell)));
        }
    }

    [Fact]
    public void The_same_releases_give_the_same_bytes_and_the_site_replaces_only_its_own_files()
    {
        var first = place.Contents(Site);
        Directory.Move(place.Files[$"{Releases}/1"], place.Files[$"{Releases}/9"]);
        File.Copy(
            place.Files[$"{Releases}/9/monthly-2025-01-synthetic.zip"],
            place.Files[$"{Releases}/3/monthly-2025-01-synthetic.zip"]);
        place.Run($"{Build} --out=again").Succeeded();
        Assert.Equal(first, place.Contents("again"));

        place.Files.Write("again/CNAME", "mine");
        Directory.Delete(place.Files[$"{Releases}/3"], recursive: true);
        place.Run($"{Build} --out=again").Succeeded();
        Assert.DoesNotContain(place.Contents("again").Keys, file => file.Contains("2025-02"));
        Assert.Equal("mine", place.Read("again/CNAME"));

        place.Files.Write("again/index.html", "Edited");
        place.Run($"{Build} --out=again").Refused("edited", "index.html");
    }

    [Fact]
    public void A_release_that_was_altered_or_is_ambiguous_is_refused()
    {
        void Edit(string zip, string file, string was, string now)
        {
            using var archive = ZipFile.Open(place.Files[$"{Releases}/{zip}"], ZipArchiveMode.Update);
            using var stream = archive.GetEntry(file).Open();
            var text = new StreamReader(stream).ReadToEnd().Replace(was, now);
            stream.SetLength(0);
            stream.Write(Encoding.UTF8.GetBytes(text));
        }

        Edit("3/monthly-2025-02-synthetic.zip", "results/failure-rates.csv", "KEWI", "SOUTH");
        place.Run($"{Build} --out=new").Refused("results/failure-rates.csv was altered");
        Edit("2/monthly-2025-01-synthetic.zip", "manifest.json", "\"edition\": 2", "\"edition\": 1");
        place.Run($"{Build} --out=new").Refused("each is edition 1 of monthly-2025-01-synthetic");
        place.Run($"--target=Site --releases={Site}/data --out=new").Refused("holds no release");

        Assert.Empty(place.Contents("new"));
    }

    [ProgramFact("chromium")]
    public async Task The_page_reads_on_a_phone_without_script_and_has_no_dead_link_or_serious_violation()
    {
        var plain = await browser.OpenAsync(place.Files[$"{Site}/index.html"], phone: true, script: false);
        var links = await plain.SeeAsync<string[]>("all('a[href]:not([download])').map(a => a.getAttribute('href'))");

        Assert.Matches(
            "(?s)Synthetic data.*Latest findings.*Trends.*Superseded: edition 1", await plain.TextAsync("body"));
        Assert.Equal(360, await plain.SeeAsync<int>("document.documentElement.scrollWidth"));
        Assert.All(
            links.Where(link => link[0] != '#'), link => Assert.True(File.Exists(place.Files[$"{Site}/{link}"]), link));
        foreach (var phone in (bool[])[false, true])
        {
            var page = await browser.OpenAsync(place.Files[$"{Site}/index.html"], phone);
            Assert.Empty(await PageUseTests.ViolationsAsync(page));
            Assert.Empty(browser.Faults);
        }
    }

    public void Dispose() => place.Dispose();
}
