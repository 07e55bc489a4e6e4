using System.Text.RegularExpressions;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

[Trait("Suite", "Full")]
public sealed class DataInspectionTests
{
    private static readonly Dictionary<string, string> Targets = new()
    {
        ["quarterly"] = "QuarterlyReport",
        ["monthly"] = "MonthlyReport",
        ["conformance-study"] = "ConformanceStudy",
        ["area"] = "AreaReport",
    };

    [Theory]
    [InlineData("rse_tests")]
    [InlineData("forecasts")]
    [InlineData("markets")]
    [InlineData("rse_tests|markets|assistance_optins")]
    [InlineData("rse_tests|rse_inputs|forecasts|emergencies")]
    public void The_reports_have_the_sections_that_Inspect_promises_and_none_that_it_denies(string tables)
    {
        using var place = SharedSetUp.SmallSample.Copy();
        Directory.GetFiles(place.Files["data/raw"], "*.csv")
            .Where(file => !Regex.IsMatch(Path.GetFileName(file), $@"-(areas|{tables})(-2025-03)?\.csv"))
            .ToList().ForEach(File.Delete);

        var said = place.Run("--target=Inspect --period=2025-03").Succeeded().Output.Split("Sections of the ");

        List<string> wrong = [];
        foreach (var (kind, target) in Targets)
        {
            place.Run($"--target={target} --period=2025-03 --out={kind}").Succeeded();
            var report = place.Read($"{kind}/report.md");
            var lines = Regex.Matches(said.Single(text => text.StartsWith(kind)), @"\n  (yes|part|no) +([^:\n]+)");
            Assert.NotEmpty(lines);
            wrong.AddRange(
                from line in lines
                let heading = Regex.Escape(line.Groups[2].Value).Replace("…", ".*")
                let isThere = Regex.IsMatch(report, $@"\n##+ (Appendix \w|[\dA-Z](\d|\.\d+)*)?\W*{heading}\n")
                where isThere == (line.Groups[1].Value == "no")
                select $"{kind}: {line.Value.Trim()}");
        }

        Assert.True(wrong is [], string.Join('\n', wrong));
    }
}
