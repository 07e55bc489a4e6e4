using System.Text.RegularExpressions;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Tests.Support;

namespace RseReports.Tests.Build;

public class ManualTests
{
    private static readonly string Docs = Path.Combine(ReferenceData.Checkout, "docs");

    [Fact]
    public void Every_part_figure_and_table_that_it_calls_stable_exists()
    {
        var page = File.ReadAllText(Path.Combine(Docs, "commands.md"));
        var library = new TemplateLibrary(Path.Combine(BuiltInTemplates.Folder, "quarterly.md"));
        void AssertAll(string kind, Func<string, object> find)
        {
            var names = Found(Assert.Single(Found(page, $@"^\| {kind} \|(.*)")), "`(.+?)`");
            Assert.NotEmpty(names);
            Assert.All(names, name => Assert.NotNull(find(name)));
        }

        AssertAll("Parts", library.FindPart);
        AssertAll("Figures", library.FindFigure);
        AssertAll("Other tables", MetricCatalog.BuiltIn.Maker);
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        var pages = Directory.GetFiles(Docs, "*.md").Concat(Directory.GetFiles(ReferenceData.Checkout, "*.md"));
        var links = (
            from page in pages
            let prose = Regex.Replace(File.ReadAllText(page), "(?s)```.*?```|`[^`\n]*`", "")
            from link in Found(prose, @"\]\((?!http)(.+?)\)")
            let parts = link.Split('#')
            select (File: parts[0] == "" ? page : Path.Combine(Path.GetDirectoryName(page), parts[0]), parts)).ToList();

        Assert.True(links.Count > 100);
        Assert.All(links, link => Assert.True(Path.Exists(link.File), link.File));
        Assert.All(links.Where(link => link.parts.Length > 1), link => Assert.Contains(
            link.parts[1],
            Found(File.ReadAllText(link.File), "^#+ (.*)")
                .Select(heading => Regex.Replace(heading.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'))));
    }

    private static List<string> Found(string text, string pattern) =>
        [.. Regex.Matches(text, pattern, RegexOptions.Multiline).Select(match => match.Groups[1].Value)];
}
