using RseReports.Tests.Pipeline.Reports;

namespace RseReports.Tests.Metrics.Summary;

/// <summary>The first quarter of 2025 has 8,636 intervals, the one before 8,836, and that of 2024 8,732.</summary>
public sealed class VerdictTests : IDisposable
{
    private const string YearBefore = "2024-01-01 08:00";
    private const string Before = "2024-10-01 07:00";
    private const string Start = "2025-01-01 08:00";
    private const string End = "2025-04-01 07:00";

    private readonly TestReport report = new();

    public void Dispose() => report.Dispose();

    [Fact]
    public void A_new_member_counts_in_the_rate_but_in_no_comparison()
    {
        Tested("A", YearBefore, Before, failures: 25);
        Tested("A", Before, Start, failures: 12);
        Tested("A", Start, End, failures: 24);
        Tested("B", Start, End, failures: 200);

        // 224 of 17,272. For A, 24 of 8,636 against 12 of 8,836 and 25 of 8,732.
        Assert.Equal(
            "Areas failed the market's supply tests this quarter more often than the quarter before, and about as "
            + "often as a year before, when the same areas are compared. "
            + "Taken together, they failed in 1.30% of the fifteen-minute intervals tested. "
            + "Among the areas with full results then and now, the rate was 0.14% the quarter before and 0.28% now. "
            + "Among the areas with full results then and now, the rate was 0.29% a year before and 0.28% now. "
            + "The data has no results of the upward flexibility, downward capacity and downward flexibility tests.",
            Verdict());
        Assert.Equal(
            ["2024-10,1,12,false", "2025-01,2,224,true"],
            report.Market.Rows("""
                select month, area_count, failure_intervals, is_in_period from market_failures_by_month
                where month in ('2024-10', '2025-01') order by month
                """));
    }

    [Fact]
    public void An_interval_counts_once_and_a_missing_year_is_named()
    {
        foreach (var test in (string[])["capacity", "flexibility"])
        {
            Tested("A", Before, Start, failures: 48, test);
            Tested("A", Start, End, failures: 24, test);
        }

        Assert.Equal(
            "Areas rarely failed the market's supply tests this quarter, and did so less often than the quarter "
            + "before. Taken together, they failed in 0.28% of the fifteen-minute intervals tested. The quarter "
            + "before, the failure rate was 0.54%. A fair comparison with a year before would take fuller results "
            + "than the data holds. The data has no results of the downward capacity and downward flexibility tests.",
            Verdict());
    }

    [Theory]
    [InlineData("2024-12-31 08:00", "capacity")]
    [InlineData(Before, "flexibility")]
    public void A_quarter_before_with_one_day_or_another_test_is_not_compared(string from, string test)
    {
        Tested("A", from, Start, failures: 0, test);
        Tested("A", Start, End, failures: 24);

        Assert.Contains("A fair comparison with the quarter before or a year before would take", Verdict());
        Assert.Empty(report.Market.Rows("from market_failure_changes"));
    }

    [Theory]
    [InlineData(2, "The results are too incomplete to say how often areas failed")]
    [InlineData(0, "No area is known to have failed the market's supply tests this quarter, but the results are")]
    public void One_day_gives_no_rate(int failures, string opening)
    {
        Tested("A", Start, "2025-01-02 08:00", failures);

        // 96 of 8,636 intervals have a result.
        Assert.StartsWith(opening, Verdict());
        Assert.Contains("A result is missing for 99% of intervals", Verdict());
        Assert.DoesNotContain("Taken together", Verdict());
    }

    private void Tested(string area, string from, string until, int failures, string test = "capacity") =>
        report.Market.Database.Execute($"""
            insert into rse_tests (area, interval_start, test, direction, failed)
            select '{area}', start, '{test}', 'up', start < timestamp '{from}' + to_minutes(15 * {failures})
            from range(timestamp '{from}', timestamp '{until}', interval 15 minute) as each_one (start)
            """);

    private string Verdict() => report.Sentence("{% include 'verdict', rate: metrics.market_failure_rate.first %}");
}
