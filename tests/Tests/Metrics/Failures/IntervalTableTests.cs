using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Failures;

public sealed class IntervalTableTests : IDisposable
{
    private readonly TestMarket market = new TestMarket("2025-03-05")
        .With("rse_tests", """
            area, interval_start, test, direction, failed, shortfall_mw
            A, 2025-03-05 08:00, capacity, up, false, -40
            A, 2025-03-05 08:00, flexibility, up, false,
            A, 2025-03-05 08:00, capacity, down, true, 7
            A, 2025-03-05 08:15, capacity, up, true, 120
            A, 2025-03-05 08:15, flexibility, up, false,
            A, 2025-03-05 08:30, capacity, up, false,
            A, 2025-03-05 08:45, flexibility, up, true,
            """)
        .With("markets", """
            area, market, interval_start, transfer_mw, base_transfer_mw, price
            A, FMM, 2025-03-05 08:00, 150, 100, 99
            A, FMM, 2025-03-05 08:15, 400, 100, 99
            A, RTD, 2025-03-05 08:00, 150, 100, 10
            A, RTD, 2025-03-05 08:15, 270, 100, 10
            A, RTD, 2025-03-05 08:20, 160, 100, 20
            A, RTD, 2025-03-05 08:25, 90, 100, 60
            """);

    [Fact]
    public void Each_quarter_hour_has_its_tests_and_what_is_missing_stays_unknown()
    {
        market.With("assistance_optins", "area, start_date\nA, 2025-03-01");

        // The limit is the last transfer, 150 MW. The cost is (120 + 60 + 0) MW x $1,000 / 12.
        Assert.Equal(
            [
                "A,2025-03-05T08:00:00Z,2025-03-05,1,1,false,true,0,0,7,,150,100,,,true,0",
                "A,2025-03-05T08:15:00Z,2025-03-05,1,2,true,,120,0,,,400,100,150,30,true,15000",
                "A,2025-03-05T08:30:00Z,2025-03-05,1,3,,,0,,,,,,,,true,",
                "A,2025-03-05T08:45:00Z,2025-03-05,1,4,true,,,,,,,,,,true,",
                "A,2025-03-05T09:00:00Z,2025-03-05,2,1,,,,,,,,,,,true,",
            ],
            market.Rows("from intervals order by interval_start limit 5"));
    }

    [Fact]
    public void A_failure_costs_nothing_without_an_opt_in_and_is_unknown_without_the_list_of_them()
    {
        const string failure = "select opted_in, cost from intervals where interval_start = '2025-03-05 08:15'";
        Assert.Equal([","], market.Rows(failure));

        market.With("assistance_optins", "area, start_date\nB, 2025-03-01");

        Assert.Equal(["false,0"], market.Rows(failure));
    }

    [Theory]
    [InlineData("2025-03-09", "92,24")]
    [InlineData("2024-11-03", "100,25")]
    public void A_day_on_which_the_clocks_change_has_all_its_intervals(string day, string expected)
    {
        using var changing = new TestMarket(day)
            .With("rse_tests", $"area, interval_start, test, direction, failed\nA, {day} 20:00, capacity, up, false");

        Assert.Equal([expected], changing.Rows("select count(*), max(hour_ending) from intervals"));
    }

    public void Dispose() => market.Dispose();
}
