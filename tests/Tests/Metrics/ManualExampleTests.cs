using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics;

/// <summary>
/// The worked examples in section 11.3.2 of the California ISO's Business Practice Manual for the Energy Imbalance
/// Market, version 16, typed into the input tables on 2025-01-15.
/// </summary>
public class ManualExampleTests
{
    // The manual prints -25 for the third hour's second downward test, but 1,100 - 1,075 - 100 is -75.
    [Fact]
    public void Capacity_test()
    {
        using var market = Example("capacity-test");

        Assert.Equal(
            [
                "down,25 -50 -125 -25 25 50 -110 -225 -50 -75 -125 -150,3",
                "up,'-225 -150 -75 -175 -225 -250 -90 25 -150 -125 -75 -50,1",
            ],
            market.Rows($"""
                select direction, {InOrder("requirement_mw - available_mw")}, how_many(failed)
                from recomputed_tests where test = 'capacity' group by all order by all
                """));
    }

    // The two cases are an hour each. The manual gives no import capabilities, so ours are too large to bind.
    [Fact]
    public void Flexibility_test()
    {
        using var market = Example("flexibility-test");

        Assert.Equal(
            [
                "ONE,25 40 65 75 25 40 65 75,30 60 85 90 30 60 85 90,0 0 0 0 0 0 0 0",
                "TWO,30 45 65 75 30 55 75 75,30 50 65 80 30 50 65 80,0 0 0 0 0 1 1 0",
            ],
            UpwardFlexibility(market));
    }

    // TWO can import only 10 MW more, which caps its diversity benefit of 15. The manual's 75 ignores that cap.
    [Fact]
    public void Flexibility_test_with_credit_and_capability_derived_from_ties()
    {
        using var market = Example("flexibility-test-from-ties").WithMethod("missing_transfer_terms", "derived");

        Assert.Equal(
            [
                "ONE,25 40 65 75 25 40 65 75,30 60 85 90 30 60 85 90,0 0 0 0 0 0 0 0",
                "TWO,30 45 65 80 30 55 75 80,30 50 65 80 30 50 65 80,0 0 0 0 0 1 1 0",
            ],
            UpwardFlexibility(market));
    }

    [Fact]
    public void Import_limit()
    {
        using var market = Example("import-limit");

        Assert.Equal(
            ["2025-01-15T18:00:00Z,250", "2025-01-15T18:30:00Z,330", "2025-01-15T18:45:00Z,330"],
            market.Rows("select interval_start, limit_mw from transfer_limits order by all"));
    }

    private static TestMarket Example(string name) => new TestMarket("2025-01-15")
        .WithFolder(Path.Combine(ReferenceData.Checkout, "tests", "Tests", "Metrics", "ManualExamples", name));

    private static string InOrder(string value) =>
        $"string_agg(format('{{:g}}', ({value})::double), ' ' order by interval_start)";

    private static string[] UpwardFlexibility(TestMarket market) => market.Rows($"""
        select area, {InOrder("requirement_mw")}, {InOrder("available_mw")}, {InOrder("failed")}
        from recomputed_tests where test = 'flexibility' and direction = 'up' group by all order by all
        """);
}
