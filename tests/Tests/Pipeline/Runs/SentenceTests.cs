using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

/// <summary>Where data is thin, the reports must not say more than it supports.</summary>
public sealed class SentenceTests : IDisposable
{
    private readonly Workplace place = new();

    [Fact]
    public void A_list_of_failures_is_not_taken_for_a_rate_and_a_lifted_limit_not_for_a_set_one()
    {
        place.WithOneFailure().Files.Write(
            "data/raw/earlier.csv",
            "area,interval_start,test,direction,failed\nNORTH,2024-03-05T08:00:00Z,capacity,up,true\n");

        var text = Report("QuarterlyReport");

        Assert.Contains("It rests on only 2 intervals with a result.", text);
        Assert.DoesNotContain("The largest change", text);
        Assert.Contains("For 1 of them, one of the two years has results for less than 99%", text);
        Assert.Contains("A rate of this area rests on less than 99% of the intervals.", text);
        Assert.Contains("A failure there counts as one of that test alone.", text);

        place.Files.Write("own.md", "{% include 'limit-highlights' %}\n");
        Assert.Contains(
            "or without an opt-in would have set, an import limit in 1 interval",
            Report("QuarterlyReport --template=own.md"));
    }

    [Fact]
    public void No_result_is_not_no_failure()
    {
        place.WithOneFailure();
        File.Delete(place.Files["data/raw/rse_tests.csv"]);
        place.Files.Write("data/raw/rse_inputs.csv", "area,interval_start,load_mw\nNORTH,2025-03-05T08:00:00Z,1000\n");

        var text = Report("MonthlyReport");

        Assert.Contains("The data holds no result of a final upward test for March 2025.", text);
        Assert.DoesNotContain("No area failed", text);
        Assert.DoesNotContain("There was no upward failure", text);
    }

    [Fact]
    public void Other_rules_are_not_told_as_history()
    {
        place.WithOneFailure();

        Assert.Contains(
            "The programme did not exist on July 1, 2022, whose rules apply here",
            Report("QuarterlyReport --rules=2022-07-01"));
    }

    [Fact]
    public void Recomputed_advisory_results_are_disclosed()
    {
        place.WithOneFailure().Files.Write("data/raw/rse_inputs.csv", """
            area,interval_start,run,load_mw,base_generation_mw,base_import_mw,base_export_mw,bid_range_up_mw
            NORTH,2025-03-05T08:00:00Z,T-55,1000,800,0,0,150

            """);

        Assert.Contains("for 1 test of a first interval with no reported result", Report("QuarterlyReport"));
    }

    public void Dispose() => place.Dispose();

    private string Report(string target)
    {
        place.Run($"--out=out --target={target}").Succeeded();
        return place.Read("out/report.md");
    }
}
