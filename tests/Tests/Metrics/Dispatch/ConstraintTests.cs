using RseReports.Metrics.Base;
using RseReports.Metrics.Steps.Dispatch.Model;

namespace RseReports.Tests.Metrics.Dispatch;

/// <summary>Each constraint family, on a case small enough to solve by eye.</summary>
public class ConstraintTests
{
    private static readonly DispatchSettings Settings = new(MethodSettings.Default);

    [Fact]
    public void Offers_stack_on_the_minimum_in_order_of_price_up_to_the_maximum()
    {
        // 20 + 30 at $10 + 25 of the $30 step reaches the maximum of 75. The $40 unit is marginal.
        var stepped = new CaseResource("a", 0, ResourceKind.Generator, [new(20, 75, [new(50, 30), new(30, 10)])]);
        var solution = SolveAlone([100], stepped, Unit("b", 40, 100, 1));

        Assert.Equal([[75], [25]], solution.LevelsMw);
        Assert.Equal(40, solution.Areas[0][0].Price);
        Assert.Equal(30, SolveAlone([60], stepped, Unit("b", 40, 100, 1)).Areas[0][0].Price);
    }

    [Fact]
    public void A_level_ramps_from_its_start_and_backs_down_early_for_a_fall()
    {
        // The cheap unit could reach 50, 80 and 110, but must be down to 40 in the last interval.
        var solution = SolveAlone(
            [200, 200, 200, 40], Unit("a", 10, 200, 4) with { RampMw = 30, StartMw = 20 }, Unit("b", 40, 200, 4));

        Assert.Equal([50, 80, 70, 40], solution.LevelsMw[0]);

        // One more MW at the end costs $10, and saves $30 in the interval before.
        Assert.Equal([40, 40, 40, -20], solution.Areas[0].Select(outcome => outcome.Price));
    }

    [Fact]
    public void Limits_win_over_the_ramp_rate_in_a_start_and_a_derate()
    {
        ResourceInterval off = ResourceInterval.Absent, on = new(80, 180, [new(100, 10)]),
        derated = new(0, 15, [new(100, 10)]);
        var unit = new CaseResource("a", 0, ResourceKind.Generator, [off, on, on, derated])
        {
            RampMw = 10,
            StartMw = 100,
        };

        Assert.Equal([0, 80, 90, 15], SolveAlone([200, 200, 200, 200], unit, Unit("b", 40, 200, 4)).LevelsMw[0]);
    }

    [Fact]
    public void An_hourly_import_clears_against_the_average_price_of_the_hour()
    {
        // Up to 10 MW it displaces $20, $20, $60 and $60;
        // above that $20 three times and $60 once, which averages under its $35.
        var import = Unit("i", 35, 100, 4) with { Kind = ResourceKind.Import, Hourly = true };
        var solution = SolveAlone([80, 90, 110, 150], Unit("a", 20, 100, 4), Unit("b", 60, 100, 4), import);

        Assert.Equal([10, 10, 10, 10], solution.LevelsMw[2]);
        Assert.Equal([0, 0, 0, 40], solution.LevelsMw[1]);
    }

    [Theory]
    [InlineData(50, 10, 10, 0)]
    [InlineData(55, 5, 10, 0)]
    [InlineData(65, 0, 5, 0)]
    [InlineData(95, 0, 0, 25)]
    public void Exports_are_cut_by_priority_and_the_firm_ones_outlast_the_balance(
        double load, double economic, double realTime, double relaxed)
    {
        var exports = Enum.GetValues<Priority>().Select(priority => SelfScheduled(ResourceKind.Export, priority, 1000));
        var solution = SolveAlone([load], [.. exports, Unit("g", 30, 100, 1)]);

        Assert.Equal([economic, realTime, 10, 10, 10], solution.LevelsMw.Take(5).Select(levels => levels[0]));
        Assert.Equal(relaxed, solution.Areas[0][0].RelaxationMw);
    }

    [Theory]
    [InlineData(155, 0, 10, 10, 10, 10, -35, -155)]
    [InlineData(425, 0, 0, 10, 10, 10, -25, -425)]
    [InlineData(475, 0, 0, 0, 10, 10, -15, -475)]
    [InlineData(550, 0, 0, 0, 0, 10, -5, -550)]
    public void Oversupply_is_relaxed_before_any_self_schedule_that_is_worth_more(
        double oversupplyPrice, double economic, double realTime, double high, double dayAhead, double tor,
        double relaxed, double price)
    {
        var supply = Enum.GetValues<Priority>().Select(priority => SelfScheduled(ResourceKind.Import, priority, -150));
        var solution = Solve(
            new([new("A", [new(5)])], [.. supply], [new(1000, [])]),
            Settings with { OversupplyPrice = oversupplyPrice });

        Assert.Equal([economic, realTime, high, dayAhead, tor], solution.LevelsMw.Select(levels => levels[0]));
        Assert.Equal(new AreaOutcome(0, relaxed, price), solution.Areas[0][0]);
    }

    [Theory]
    [InlineData(500, double.NegativeInfinity, double.PositiveInfinity, 100, 20)]
    [InlineData(60, double.NegativeInfinity, double.PositiveInfinity, 60, 50)]
    [InlineData(60, double.NegativeInfinity, 25, 25, 50)]
    [InlineData(60, double.NegativeInfinity, -30, -30, 50)]
    [InlineData(500, 120, double.PositiveInfinity, 120, -155)]
    public void Ties_and_failure_limits_bound_the_transfer_and_part_the_prices(
        double tie, double least, double most, double transfer, double price)
    {
        var solution = Solve(TwoAreas(50, tie, new AreaInterval(100, 0, least, most)), Settings);

        Assert.Equal((transfer, price), (solution.Areas[0][0].TransferMw, solution.Areas[0][0].Price));
        Assert.Equal(new AreaOutcome(-transfer, 0, 20), solution.Areas[1][0]);
    }

    [Fact]
    public void Equal_prices_clear_at_home_first_and_then_in_order()
    {
        Assert.Equal([[100], [100]], Solve(TwoAreas(20, 500, new AreaInterval(100)), Settings).LevelsMw);
        Assert.Equal([[100], [50], [0]],
            SolveAlone([150], Unit("a", 20, 100, 1), Unit("b", 20, 100, 1), Unit("c", 20, 100, 1)).LevelsMw);
    }

    private static DispatchCase TwoAreas(double priceInA, double tieMw, AreaInterval a) => new(
        [new("A", [a]), new("B", [new(100)])],
        [Unit("a", priceInA, 300, 1), Unit("b", 20, 300, 1) with { Area = 1 }],
        [new(1000, [new(0, 1, tieMw), new(1, 0, tieMw)])]);

    private static CaseResource Unit(string name, double price, double sizeMw, int intervals) =>
        new(name, 0, ResourceKind.Generator,
            [.. Enumerable.Repeat(new ResourceInterval(0, sizeMw, [new(sizeMw, price)]), intervals)]);

    private static CaseResource SelfScheduled(ResourceKind kind, Priority priority, double economicPrice) =>
        new($"{priority}", 0, kind, [new(0, 10, [new(10, economicPrice, priority)])]);

    private static DispatchSolution SolveAlone(double[] loads, params CaseResource[] resources) => Solve(
        new([new("A", [.. loads.Select(load => new AreaInterval(load))])], resources,
            [.. loads.Select(_ => new CaseInterval(1000, []))]), Settings);

    private static DispatchSolution Solve(DispatchCase market, DispatchSettings settings)
    {
        using var model = new DispatchModel(market, settings);
        return model.Solve(Scenario.Benchmark);
    }
}
