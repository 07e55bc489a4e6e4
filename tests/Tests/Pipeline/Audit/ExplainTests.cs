using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Audit;

public sealed class ExplainTests : IDisposable
{
    private readonly Workplace place = new Workplace().WithOneFailure();

    [Fact]
    public void An_assistance_cost_is_each_five_minutes_and_their_raw_rows()
    {
        var text = place.Run("--target=Explain --result=assistance --key=north --period=2025-Q1").Succeeded().Output;

        Assert.Matches(@"\n  cost +15000\n", text);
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
    [InlineData("--result=limiter --key=NORTH", "infeasibility_mw")]
    public void A_row_that_cannot_be_found_gets_help(string options, string message) =>
        place.Run($"--target=Explain {options}").Refused(message);

    [Fact]
    public void A_reports_own_settings_and_raw_files_apply()
    {
        const string explain = "--target=Explain --report=out --result=assistance --key=NORTH";
        place.Run("--target=Metrics --out=out --period=2025-03-05 --method_default_bid_cap=2000").Succeeded();

        var text = place.Run(explain).Succeeded().Output;

        Assert.Matches(@"for 2025-03-05\S*, with default_bid_cap 2000\n", text);
        Assert.Matches(@"\n  cost +30000\n", text);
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

    public void Dispose() => place.Dispose();
}
