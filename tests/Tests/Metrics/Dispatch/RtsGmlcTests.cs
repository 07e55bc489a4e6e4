using RseReports.Metrics.Dispatch.Cases;
using RseReports.Metrics.Dispatch.Model;
using RseReports.Metrics.Dispatch.Reruns;
using RseReports.Pipeline.Results;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Dispatch;

public sealed class RtsGmlcTests
{
    [ReferenceFact]
    public void The_reruns_agree_with_another_solvers()
    {
        using var data = Load();
        Assert.Equal(["true,,42"], data.Rows("select solved, reason, count(*) from rerun_cases group by all"));
        var found = data.Rows("from conformance_counterfactual").Select(row => row.Split(',')).ToDictionary(cells => cells[2]);
        var expected = File.ReadAllLines(ReferenceData.At("rts-gmlc/expected/conformance-counterfactual.csv"));

        Assert.Equal(expected[0], string.Join(',', data.Session().Query("from conformance_counterfactual").Columns));
        Assert.Equal((54, 168), (expected.Length - 1, found.Count));
        Assert.All(expected.Skip(1).Select(row => row.Split(',')), cells =>
            Assert.Equal(cells[3..].Select(double.Parse), found[cells[2]][3..].Select(double.Parse), (a, b) => Math.Abs(a - b) < 0.011));
    }

    [ReferenceFact]
    public void No_bit_depends_on_the_order_of_the_cases_or_the_number_of_threads()
    {
        using var data = Load();
        data.Rows("select count(*) from rerun_intervals");
        var cases = CaseReader.Days(new MetricStore(data.Database, data.Log)).SelectMany(day => day.ReadCases()).ToList();

        List<double> Solve(IEnumerable<MarketCase> ordered, int threads) =>
            [.. CaseOutcome.Solve(ordered, _ => [Scenario.Benchmark, Scenario.WithoutConformance], new DispatchSettings(data.Settings.Method), threads)
                .OrderBy(outcome => outcome.Case.Start).SelectMany(outcome => outcome.Runs)
                .SelectMany(run => run.Solution.LevelsMw.SelectMany(levels => levels).Concat(run.Solution.Areas[0].Select(area => area.Price)))];

        var inOrder = Solve(cases, 1);
        Assert.NotEmpty(inOrder);
        Assert.Equal(inOrder, Solve(Enumerable.Reverse(cases), 8));
    }

    private static TestMarket Load()
    {
        var data = new TestMarket("2020-07-13..2020-07-18").WithFolder(ReferenceData.At("rts-gmlc/input"));
        data.Settings = data.Settings with { Area = "RTS1" };
        return data;
    }
}
