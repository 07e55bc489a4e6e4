using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Assistance;

public class AssistanceTests
{
    /// <summary>Two failures in a row, 08:00 and 08:15, on an opted-in day.</summary>
    private static TestMarket TwoFailures(string period = "2025-01") => new TestMarket(period)
        .With("assistance_optins", "area,start_date,end_date\nA,2025-01-04,2025-01-06\nA,2025-01-05,2025-01-07")
        .With("rse_tests", """
            area,interval_start,test,direction,failed,shortfall_mw
            A,2025-01-05 08:00:00,capacity,up,true,60
            A,2025-01-05 08:00:00,flexibility,up,true,120
            A,2025-01-05 08:15:00,flexibility,up,true,48
            """)
        .With("markets", """
            area,market,interval_start,transfer_mw,base_transfer_mw,assistance_credit_mw,bid_cap
            A,FMM,2025-01-05 07:45:00,150,100,,
            A,FMM,2025-01-05 08:00:00,400,100,24,
            A,FMM,2025-01-05 08:15:00,140,100,,2000
            A,RTD,2025-01-05 08:00:00,270,,,
            A,RTD,2025-01-05 08:05:00,160,,,
            A,RTD,2025-01-05 08:10:00,90,,,
            A,RTD,2025-01-05 08:15:00,150,,,
            A,RTD,2025-01-05 08:20:00,150,126,,
            A,RTD,2025-01-05 08:25:00,200,,,1500
            """);

    [Fact]
    public void A_case_worked_by_hand()
    {
        using var market = TwoFailures();

        // The limit is 150 in both intervals: the 400 MW of 08:00 would have been capped.
        // Quantities: the larger shortfall, 60 - 24 of credit, none;
        // the shortfall, 24 above RTD's own base, the shortfall.
        Assert.Equal(
            ["120,120,10000", "10,36,3000", "0,0,0", "0,48,8000", "0,24,4000", "50,48,6000"],
            market.Rows("select added_mw, quantity_mw, cost from assistance_intervals order by interval_start"));
        Assert.Equal(["A,4,2,50,30,120,15,31000,2066.6667,5,383"], market.Rows("from assistance"));
        Assert.Equal(["A,2,0,2,0,0,50,83.3333,0"], market.Rows("from import_limits"));
        Assert.Equal(["A,2025-01-04,2025-01-07,4"], market.Rows("from assistance_periods"));
    }

    [Theory]
    [InlineData("opted_in_last_transfer", "actual", "150 400")]
    [InlineData("last_transfer", "before_hour", "150 150")]
    public void Settings_change_the_last_transfer(string setting, string value, string limits)
    {
        using var market = TwoFailures().WithMethod("opted_in_last_transfer", "actual").WithMethod(setting, value);

        Assert.Equal(limits.Split(' '), market.Rows("select limit_mw from transfer_limits order by interval_start"));
    }

    [Fact]
    public void A_missing_last_transfer_empties_the_added_imports_but_not_the_cost()
    {
        using var market = TwoFailures();
        market.Database.Execute("delete from markets where interval_start = '2025-01-05 07:45:00'");

        Assert.Equal(["A,4,2,,,,,31000,,,383"], market.Rows("from assistance"));
        Assert.Equal(["A,2,0,0,0,2,,,0"], market.Rows("from import_limits"));
    }

    [Fact]
    public void A_missing_five_minutes_empties_every_total()
    {
        using var market = TwoFailures();
        market.Database.Execute("delete from markets where interval_start = '2025-01-05 08:10:00'");

        Assert.Equal(["A,4,2,,,,,,,,383"], market.Rows("from assistance"));
    }

    [Fact]
    public void An_area_that_never_failed_owes_nothing_and_an_untested_one_is_unknown()
    {
        using var market = new TestMarket("2025-01")
            .With("assistance_optins", "area,start_date\nPASSED,2025-01-30\nUNTESTED,2024-01-01")
            .With("rse_tests",
                "area,interval_start,test,direction,failed\nPASSED,2025-01-31 08:00:00,capacity,up,false");

        Assert.Equal(
            ["PASSED,2,0,,,,0,0,,,191", "UNTESTED,31,,,,,,,,,2976"], market.Rows("from assistance order by area"));
    }

    [Fact]
    public void Assistance_does_not_exist_under_earlier_rules()
    {
        using var market = TwoFailures();
        market.Settings = market.Settings with { RulesDate = new DateOnly(2023, 6, 30) };

        Assert.Empty(market.Rows("from assistance"));
        Assert.Equal(["150", "400"], market.Rows("select limit_mw from transfer_limits order by interval_start"));
    }

    [Theory]
    [InlineData("up", "100,100,500", "100,by_base_transfer")]
    [InlineData("up", "-30,-80,500", "-30,by_last_transfer")]
    [InlineData("up", "500,100,500", "500,above_capacity")]
    [InlineData("up", "200,,500", ",unknown")]
    [InlineData("down", "-30,-80,500", "-80,by_base_transfer")]
    public void The_limit_and_its_source(string direction, string lastBaseCapacity, string expected)
    {
        var given = lastBaseCapacity.Split(',');
        using var market = new TestMarket("2025-01")
            .With("rse_tests",
                $"area,interval_start,test,direction,failed\nA,2025-01-01 08:00:00,capacity,{direction},true")
            .With("markets", $"""
                area,market,interval_start,transfer_mw,base_transfer_mw,import_capacity_mw
                A,FMM,2025-01-01 07:45:00,{given[0]},,
                A,FMM,2025-01-01 08:00:00,0,{given[1]},{given[2]}
                """);

        Assert.Equal([expected], market.Rows("select limit_mw, limit_source from transfer_limits"));
    }

    [Fact]
    public void Reruns_see_the_limits_of_the_hour_after_the_period_and_results_do_not()
    {
        using var market = TwoFailures("2025-01-04");

        Assert.Equal(["150", "150"], market.Rows("select limit_mw from transfer_limits"));
        Assert.Equal(["0,0,0"], market.Rows(
            "select (select count(*) from failure_rates), (select count(*) from assistance_intervals), "
            + "count(*) from failures_by_day"));
    }

    [Fact]
    public void Limits_under_an_opt_in_equal_those_of_a_market_that_really_capped_the_transfers()
    {
        var random = new Random(20250105);
        List<string> tests = [], transfers = ["A,FMM,2025-01-05 07:45:00,0,0"], expected = [];
        var last = 0;
        for (var start = new DateTime(2025, 1, 5, 8, 0, 0); start.Day < 10; start = start.AddMinutes(15))
        {
            var (failed, wanted, baseMw) = (random.Next(3) > 0, random.Next(-300, 300), random.Next(-100, 100));
            tests.Add($"A,{start:s},capacity,up,{failed}");
            transfers.Add($"A,FMM,{start:s},{wanted},{baseMw}");
            expected.AddRange(failed ? [$"{Math.Max(baseMw, last)}"] : []);
            last = failed ? Math.Min(wanted, Math.Max(baseMw, last)) : wanted;
        }

        using var market = new TestMarket("2025-01")
            .With("assistance_optins", "area,start_date\nA,2025-01-01")
            .With("rse_tests", string.Join('\n', tests.Prepend("area,interval_start,test,direction,failed")))
            .With("markets",
                string.Join('\n', transfers.Prepend("area,market,interval_start,transfer_mw,base_transfer_mw")));

        Assert.Equal(expected, market.Rows("select limit_mw from transfer_limits order by interval_start"));
    }
}
