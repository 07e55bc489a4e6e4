using RseReports.Metrics;
using RseReports.Pipeline.Outputs;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

[Trait("Suite", "Full")]
public sealed class NothingLostTests : IDisposable
{
    private const string Report = "--target=MonthlyReport --period=2025-03 --template=mine/short.md --out=out";

    private readonly Workplace place = new Workplace().WithOneFailure().WithNoCredit().WithShortTemplate();

    public void Dispose() => place.Dispose();

    [Theory]
    [InlineData("monthly-2025-03.xlsx", "")]
    [InlineData("monthly-2025-03.xlsx", "--method_default_bid_cap=500")]
    [InlineData("report.md", "")]
    [InlineData("results/assistance.csv", "--method_default_bid_cap=500")]
    public void An_edited_output_stops_the_run_and_nothing_is_replaced(string file, string options)
    {
        place.Run(Report).Succeeded();
        File.AppendAllText(place.Files[$"out/{file}"], "mine");
        var edited = place.Contents("out");

        place.Run($"{Report} {options}").Refused("edited after", file);

        Assert.Equal(edited, place.Contents("out"));
        File.Delete(place.Files[$"out/{file}"]);
        place.Run($"{Report} {options}").Succeeded();
    }

    [Fact]
    public void A_file_outside_a_report_is_replaced_until_it_is_edited()
    {
        void Write(string text) => AtomicFile.Replace(place.Files["out/a.md"], [.. text.Select(c => (byte)c)], "# A");
        Write("# A\none");
        Write("# A\ntwo");
        place.Edit("out/a.md", "two", "mine");

        Assert.Contains("was edited", Assert.Throws<InputException>(() => Write("# A\nthree")).Message);
        Assert.Equal("# A\nmine", place.Read("out/a.md"));
    }

    [Theory]
    [InlineData("Ingest:")]
    [InlineData("Report: no earlier")]
    [InlineData("Report: writing")]
    public void A_template_that_is_saved_during_a_run_reaches_the_next(string moment)
    {
        place.RunAnd(Report, moment, () => place.Edit("mine/short.md", "# Cost", "# Saved")).Succeeded();

        place.Run(Report).Succeeded();

        Assert.Contains("Saved", place.Read("out/report.md"));
    }

    [Fact]
    public void A_raw_file_that_changes_during_a_load_stops_the_run_and_leaves_nothing_under_its_old_hash()
    {
        const string tests = "data/raw/rse_tests.csv";
        place.RunAnd(Report, "Ingest:", () => place.Edit(tests, "true,120", "true,30")).Refused("rse_tests.csv");
        place.Edit(tests, "true,30", "true,120");

        place.Run(Report).Succeeded();

        Assert.Contains("$15,000", place.Read("out/report.md"));
    }
}
