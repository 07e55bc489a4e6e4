using RseReports.Metrics;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class PartNameTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_template_that_is_not_UTF_8_is_refused()
    {
        var library = new TemplateLibrary(folder.Write("t.md", [.. "Café or caf"u8, 0xE9]));

        Assert.Equal(
            "t.md is not UTF-8 text. Save it as UTF-8.", Assert.Throws<InputException>(library.Template).Message);
    }

    [Theory]
    [InlineData("failure-trends", "other", "parts/failures/failure-trends.md", true)]
    [InlineData("failure-trends", "failure-trends", "parts/failure-trends.md", false)]
    [InlineData("failure-trends", "failures/failure-trends", "parts/failures/failure-trends.md", false)]
    [InlineData("area/summary", "other", "parts/area/area-summary.md", true)]
    [InlineData("area-summary", "area/summary", "parts/area/summary.md", false)]
    [InlineData("summary", "area/summary", "parts/summary/summary.md", true)]
    [InlineData("mine", "subject/mine", "parts/subject/mine.md", false)]
    public void A_part_is_found_by_its_file_name_and_the_users_goes_first(
        string name, string own, string found, bool isBuiltIn)
    {
        folder.Write($"parts/{own}.md", "Mine");

        var part = new TemplateLibrary(folder["t.md"]).Part(name);

        Assert.Equal((found, isBuiltIn), (part.Name, part.IsBuiltIn));
    }

    [Fact]
    public void No_two_built_in_parts_share_a_name() => Assert.Distinct(Directory
        .GetFiles(Path.Combine(BuiltInTemplates.Folder, "parts"), "*.md", SearchOption.AllDirectories)
        .Select(Path.GetFileName));

    [Fact]
    public void A_new_part_of_the_users_makes_an_earlier_report_out_of_date()
    {
        string[] read = ["parts/failures/failure-trends.md"];
        var before = OwnTemplate.CurrentHashes(folder["t.md"], read);

        folder.Write("parts/failure-trends.md", "Mine");

        Assert.NotEqual(before, OwnTemplate.CurrentHashes(folder["t.md"], read));
    }
}
