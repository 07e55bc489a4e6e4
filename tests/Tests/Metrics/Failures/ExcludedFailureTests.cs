using RseReports.Tests.Pipeline.Audit;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Failures;

public sealed class ExcludedFailureTests
{
    private const string Tests = """
        area, interval_start, test, direction, failed, shortfall_mw, invalid
        A, 2025-02-20 20:00, capacity, up, true, 5,
        A, 2025-03-05 19:45, capacity, up, true, 10,
        A, 2025-03-05 20:00, capacity, up, true, 20,
        A, 2025-03-05 20:00, flexibility, up, true, 30,
        A, 2025-03-05 20:15, capacity, up, false, 0,
        A, 2025-03-05 20:30, capacity, up, true, 40,
        A, 2025-03-06 20:00, capacity, up, true, 50, true
        B, 2025-03-05 20:00, capacity, up, true, 60,
        """;

    private const string Exclusions = """
        area, start, end, test, reason
        A, 2025-03-05 19:50, 2025-03-05 20:30, capacity, Defect
        A, 2025-02-01 08:00, 2025-03-01 08:00, all,
        """;

    [Fact]
    public void A_failure_that_starts_in_a_range_is_listed_and_bridged()
    {
        using var market = new TestMarket("2025-03").With("rse_tests", Tests).With("exclusions", Exclusions);

        Assert.Equal(
            ["A,2025-03-05T20:00:00Z,capacity,up,20,Defect", "A,2025-03-06T20:00:00Z,capacity,up,50,"],
            market.Rows("from excluded_failures order by all"));
        Assert.Equal(
            ["A,capacity,up,4,2,2", "A,flexibility,up,1,0,1", "B,capacity,up,1,0,1"],
            market.Rows("from failure_bridge order by all"));
        Assert.Equal(
            ["2025-02,No reason given,1", "2025-03,Defect,1", "2025-03,Marked invalid in the data,1"],
            market.Rows("select month, reason, failures from exclusions_by_month order by all"));
        Assert.Equal(["2,25"], market.Rows(
            "select failures, average_shortfall_mw from failure_rates where (area, month, test) = ('A', '2025-03', 'capacity')"));
        Assert.Equal(["6,0,6"], market.WithMethod("invalid_failures", "fail")
            .Rows("select reported, excluded, counted from bridge_totals where area = 'all'"));
    }

    [Fact]
    public void A_recomputed_failure_is_excluded_too_and_is_no_usual_pass()
    {
        // The requirement is load less base generation: 100 MW on each day. The bid range is 150, 40 and 10 MW.
        using var market = new TestMarket("2025-03").With("rse_inputs", """
            area, interval_start, load_mw, base_generation_mw, base_import_mw, base_export_mw, bid_range_up_mw
            A, 2025-03-04 20:00, 1000, 900, 0, 0, 150
            A, 2025-03-05 20:00, 1000, 900, 0, 0, 40
            A, 2025-03-06 20:00, 1000, 900, 0, 0, 10
            """).With("exclusions", "area, start, end\nA, 2025-03-05 08:00, 2025-03-06 08:00");
        const string usual = "select usual_mw from failure_causes where term = 'bid_range'";

        Assert.Equal(
            ["2,1,1"], market.Rows("select reported, excluded, counted from failure_bridge where reported > 0"));
        Assert.Equal(["150"], market.Rows(usual));
        market.Settings = market.Settings with { IsRelease1 = true };
        Assert.Equal(["95"], market.Rows(usual));
    }

    [Fact]
    [Trait("Suite", "Full")]
    public void Every_public_result_is_as_if_the_data_had_marked_those_failures()
    {
        using var traced = new TracedMarket();
        var random = new Random(23);
        string[] tests = ["all", "capacity", "flexibility"];
        traced.Database.Execute("delete from exclusions");
        foreach (var area in (string[])["KEWI", "MALO", "SOMA"])
        {
            var start = new DateTime(2025, 3, 27, 1, random.Next(30), 0);
            traced.Database.Execute($"""
                insert into exclusions (area, start, "end", test)
                values ('{area}', '{start:s}', '{start.AddMinutes(25):s}', '{tests[area == "KEWI" ? 0 : random.Next(2)]}')
                """);
        }

        string[] Results()
        {
            var session = traced.Session();
            return
            [
                .. session.SupportedResults.Where(result => result.IsPublic && result.Name != "exclusions_by_month"
                        && session.Upstream(result).Any(step => step.Name == "excluded_tests"))
                    .SelectMany(result => session.Read(result).Lines().Select(line => $"{result.Name} {line}")),
            ];
        }

        var excluded = Results();
        traced.Database.Execute("""
            update rse_tests set invalid = true from exclusions
            where failed and rse_tests.area = exclusions.area and exclusions.test in ('all', rse_tests.test)
              and interval_start >= start and interval_start < "end";
            delete from exclusions
            """);

        Assert.True(excluded.Count(line => line.StartsWith("excluded_failures ")) >= 3);
        Assert.Equal(Results(), excluded);
    }
}
