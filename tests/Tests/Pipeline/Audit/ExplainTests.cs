using RseReports.Tests.Compatibility;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Audit;

[Trait("Suite", "Full")]
public sealed class ExplainTests : IDisposable
{
    private readonly Workplace place = new Workplace().WithOneFailure();

    [Fact]
    public void An_assistance_cost_is_each_five_minutes_and_their_raw_rows()
    {
        var text = place.Run("--target=Explain --result=assistance --key=north --period=2025-Q1").Succeeded().Output;

        Assert.Matches(@"\n  cost +15000 +\$ +The estimated charge", text);
        Assert.Contains("cost = quantity x bid cap / 12", text);
        Assert.Contains("from assistance_intervals", text);
        Assert.Matches(@"2025-03-05T08:05:00Z +120 +160 +100 +150 +10 +60 +0 +60 +1000 +5000\n", text);
        Assert.Matches(@"Sum of the working\n-+\ncost\n15000\n", text);
        Assert.Matches(@"rse_tests.csv +3 +NORTH", text);
        Assert.Matches(@"markets.csv +3 +NORTH +FMM +2025-03-05T07:45:00Z +150", text);
        Assert.Contains("Input rows of markets (5 rows)", text);
        Assert.Contains("Built on capped_last_transfers", place.Read("artifacts/explain/explain-assistance.txt"));
    }

    [Theory]
    [InlineData("--result=assistence --key=NORTH", "Did you mean assistance?")]
    [InlineData("--result=assistance-intervals --key=NORTH", "NORTH,2025-03-05T08:05:00Z")]
    [InlineData("--result=assistance --key=x'--", "0 rows of assistance")]
    [InlineData("--number=1", "need --report")]
    [InlineData("--key=NORTH", "Give --result")]
    [InlineData("--result=limiter --key=NORTH", "infeasibility_mw")]
    public void A_row_that_cannot_be_found_gets_help(string options, string message) =>
        place.Run($"--target=Explain {options}").Refused(message);

    [Fact]
    public void A_reports_own_settings_and_raw_files_apply()
    {
        const string explain = "--target=Explain --report=out --result=assistance --key=NORTH";
        place.WithShortTemplate()
            .Run("--target=MonthlyReport --template=mine/short.md --out=out --period=2025-03-05 "
                + "--method_default_bid_cap=2000")
            .Succeeded();

        var text = place.Run(explain).Succeeded().Output;

        Assert.Matches(@"for 2025-03-05\S*, with default_bid_cap 2000\n", text);
        Assert.Matches(@"\n  cost +30000 ", text);
        place.Edit("data/raw/markets.csv", ",160,", ",161,");
        place.Run(explain).Refused("markets.csv");
    }

    [Fact]
    public void A_corrected_row_comes_with_the_rule_that_chose_it()
    {
        place.Files.Write(
            "data/raw/corrections/fix.csv",
            "area,market,interval_start,transfer_mw\nNORTH,RTD,2025-03-05T08:05:00Z,172\n");

        var text = place.Run("--target=Explain --result=assistance --key=NORTH").Succeeded().Output;

        Assert.Contains("markets.csv\nWhere two rows of one key differ, the one under corrections/ counts", text);
    }

    [Theory]
    [InlineData("--result=assistance --key=north_power")]
    [InlineData("--result=assistance-summary --key=all")]
    [InlineData("--result=assistance-intervals --key=North_Power,2025-03-05_00:00")]
    public void A_row_is_found_by_name_and_Pacific_time_and_opens_with_its_failure(string options)
    {
        place.Files.Write("data/raw/areas.csv", "area,name\nNORTH,North Power\n");

        var text = place.Run("--target=Explain", [.. options.Split(' ').Select(option => option.Replace('_', ' '))])
            .Succeeded().Output;

        Assert.Contains("2025-03-05 00:00 PST  North Power (NORTH)  T-40 capacity up  short by 120 MW", text);
    }

    [Fact]
    public void A_failing_interval_comes_before_an_earlier_one_that_passed()
    {
        var text = place.Run("--target=Explain --result=failure-totals --key=capacity,up").Succeeded().Output;

        Assert.Matches(@"\n2025-03-05 00:00 PST +rse_tests.csv +3 .*\n2025-03-04 23:45 PST +rse_tests.csv +2 ", text);
    }

    [Theory]
    [InlineData("NORTH")]
    [InlineData("=N,1")]
    public void A_number_of_the_text_is_explained_and_checked_against_the_folder(string area)
    {
        const string explain = "--target=Explain --report=out --number=15000";
        place.WithOneFailure(area);
        Report("It cost {{ metrics.assistance.first.cost | money }}.");

        var text = place.Run(explain).Succeeded().Output;

        Assert.Contains($"\nFor {area}, cost is 15000 ($).\nMeaning: The estimated charge", text);
        Assert.Contains("The folder's results/assistance.csv has the same values.", text);
        Assert.DoesNotContain("WARNING", text);

        place.Edit("out/results/assistance.csv", ",15000,", ",14000,");
        place.Edit("out/numbers.csv", "15,000", "14,000");
        text = place.Run($"--target=Explain --report=out --number={place.Read("out/numbers.csv").Split('\n')[1][..11]}")
            .Succeeded().Output;

        Assert.Contains($"{area}] cost: 14000 -> 15000 (+1000)", text);
        Assert.Contains("WARNING: That value does not round to \"$14,000\".", text);
        Assert.Contains("WARNING: numbers.csv was altered", text);
        place.Run("--target=Explain --report=out --number=2").Refused("no number with the id or the text '2'");
    }

    [Fact]
    public void A_number_from_a_working_table_is_explained_and_several_alike_are_listed()
    {
        Report("{{ metrics.assistance.first.cost | money }} or {{ metrics.assistance_summary.first.cost | number }}.");

        var text = place.Run("--target=Explain --report=out --number=15,000").Succeeded().Output;

        Assert.Contains("Explanation of the working table assistance-summary", text);
        Assert.Contains("of rse_tests, from rse_tests.csv", text);
        Assert.DoesNotContain("WARNING", text);
        Assert.False(File.Exists(place.Files["out/results/assistance-summary.csv"]));
        place.Edit("out/numbers.csv", "\"15,000\"", "\"15,000 dollars\"");
        place.Run("--target=Explain --report=out --number=15000")
            .Refused("2 numbers are printed as", "cost of assistance NORTH", "cost of assistance-summary");
    }

    [Fact]
    public void A_figure_and_a_table_may_share_a_number()
    {
        Report("{% figure 'assistance/cost' %}\n\n{% figure 'failures/rate', test: 'capacity', direction: 'up' %}");
        string Explain(string options) => place.Run($"--target=Explain --report=out {options}").Succeeded().Output;

        var figure = Explain("--figure=1.1");

        Assert.Contains("Figure 1.1. Frequency of upward capacity test failures. (There is also", figure);
        Assert.Contains("--result=failure-grid --key=\"NORTH,2025-03,capacity,up\"", figure);
        Assert.Contains("It is drawn from assistance and assistance-claims.", Explain("--figure=table1.1"));
        Assert.Matches(@"\n  cost +15000 ", Explain("--figure=table1.1 --key=NORTH"));
        place.Run("--target=Explain --report=out --figure=9.9").Refused("It has: Table 1.1, Figure 1.1.");
    }

    [Fact]
    public void A_report_of_release_1_0_1_is_explained_as_made_by_another_program()
    {
        var (report, raw) = (OldRelease.Stored("quarterly.zip"), OldRelease.Stored("raw-data.zip"));
        Outcome Explain(string options) =>
            place.Run($"--target=Explain {options}", $"--report={report}", $"--data={raw}");

        var text = Explain("--result=failure-rates --key=KEWI,2025-03,capacity,up").Succeeded().Output;

        Assert.Contains("WARNING: The report was made by RseReports 1.0.1", text);
        Assert.Contains("The folder's results/failure-rates.csv has the same values", text);
        Assert.Contains("It is drawn from failure-grid.", Explain("--figure=2.1").Succeeded().Output);
        Explain("--number=1").Refused("has no numbers.csv");
    }

    private void Report(string body)
    {
        place.Files.Write("mine/short.md", $"---\ntitle: Short\nsubtitle: Test\n---\n# Cost\n\n{body}\n");
        place.Run("--target=QuarterlyReport --template=mine/short.md --period=2025-Q1 --out=out").Succeeded();
    }

    public void Dispose() => place.Dispose();
}
