using CsCheck;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Assistance;

public class CostBoundTests
{
    private const string Day = "2025-03-05";

    [Fact]
    [Trait("Suite", "Full")]
    public void A_claim_about_part_of_the_data_is_true_of_the_whole() =>
        Gen.Select(Gen.Int[0, 1000], Gen.Bool, Gen.Bool, Gen.Bool).Check(12, drawn =>
        {
            var (seed, lacksTests, lacksCredit, lacksTransfers) = drawn;
            using var market = Market(seed);

            // The surcharge: the shortfall if imports above the base cover it, else those imports less the credit.
            var truth = market.Database.Scalar<double>("""
                select sum(1000 / 12 * if(transfer_mw - base_transfer_mw >= shortfall_mw, shortfall_mw,
                  greatest(0, transfer_mw - base_transfer_mw - assistance_credit_mw)))::double
                from markets join rse_tests
                  on rse_tests.interval_start = time_bucket(interval 15 minute, markets.interval_start)
                where failed and market = 'RTD'
                """);
            market.Database.Execute($"""
                delete from rse_tests where {lacksTests} and minute(interval_start) = 15;
                update markets set assistance_credit_mw = null where {lacksCredit};
                delete from markets where {lacksTransfers} and minute(interval_start) = 35
                """);

            var row = Assert.Single(
                market.Rows("select claim, cost_low, cost_high from assistance_summary where area = 'A'")).Split(',');

            var isWhole = !lacksTests && !lacksTransfers;
            Assert.Equal(!isWhole ? "at least" : lacksCredit ? "at most" : "exact", row[0]);
            Assert.InRange(truth, double.Parse(row[1]) - 0.01, isWhole ? double.Parse(row[2]) + 0.01 : double.MaxValue);
        });

    /// <summary>A whole day under an opt-in, in which about half of the tests fail.</summary>
    private static TestMarket Market(int seed)
    {
        var market = new TestMarket(Day).With("assistance_optins", $"area,start_date\nA,{Day}");
        market.Database.Execute($"""
            create or replace temp table times as
            from range(timestamp '{Day} 08:00', timestamp '2025-03-06 08:00', interval 5 minute) as starts (start_at);
            insert into rse_tests (area, interval_start, test, direction, failed, shortfall_mw)
            select 'A', start_at, 'capacity', 'up', mw > 0, mw
            from (select *, greatest(0, (hash(start_at, {seed}) % 200)::integer - 100) as mw from times)
            where minute(start_at) % 15 = 0;
            insert into markets
              (area, market, interval_start, transfer_mw, base_transfer_mw, assistance_credit_mw, bid_cap)
            select 'A', 'RTD', start_at, hash(start_at, 1, {seed}) % 200, 50, hash(start_at, 2, {seed}) % 40, 1000
            from times
            """);
        return market;
    }
}
