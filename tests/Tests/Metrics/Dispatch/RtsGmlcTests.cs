using System.Text;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Metrics.Steps.Dispatch.Cases;
using RseReports.Metrics.Steps.Dispatch.Model;
using RseReports.Metrics.Steps.Dispatch.Reruns;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Dispatch;

public sealed class RtsGmlcTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly TestLog log = new();
    private readonly WarehouseFile warehouse;
    private readonly MetricSession session;

    public RtsGmlcTests()
    {
        warehouse = WarehouseFile.Open(folder["warehouse.duckdb"], log);
        var ingested = Ingestor.Run(warehouse, new IngestRequest(ReferenceData.At("rts-gmlc/input")), log);
        var settings = new MetricSettings(Period.Parse("2020-07-13..2020-07-18")) { Area = "RTS1" };
        session = new MetricSession(warehouse.Database, MetricCatalog.BuiltIn, settings, ingested.Fingerprints, log);
    }

    [ReferenceFact]
    public void The_reruns_agree_with_another_solvers()
    {
        var found = Encoding.UTF8.GetString(ResultCsv.Write(session.Query("from conformance_counterfactual"))).TrimEnd()
            .Split('\n');
        var expected = File.ReadAllLines(ReferenceData.At("rts-gmlc/expected/conformance-counterfactual.csv"));
        var byStart = found.Select(row => row.Split(',')).ToDictionary(cells => cells[2]);

        Assert.Equal((expected[0], 54, 168), (found[0], expected.Length - 1, found.Length - 1));
        Assert.All(expected.Skip(1).Select(row => row.Split(',')), cells =>
            Assert.Equal(cells[3..].Select(double.Parse), byStart[cells[2]][3..].Select(double.Parse),
                (a, b) => Math.Abs(a - b) < 0.011));
    }

    [ReferenceFact]
    public void No_bit_depends_on_the_order_of_the_cases_or_the_number_of_threads()
    {
        session.Query("select count(*) from rerun_intervals");
        var cases = CaseReader.Days(new MetricStore(warehouse.Database, log))
            .SelectMany(day => day.ReadCases())
            .ToList();

        List<double> Solve(IEnumerable<MarketCase> ordered, int threads) =>
            [.. CaseOutcome.Solve(ordered, _ => [Scenario.Benchmark, Scenario.WithoutConformance],
                new DispatchSettings(MethodSettings.Default), threads)
                .OrderBy(outcome => outcome.Case.Start).SelectMany(outcome => outcome.Runs)
                .SelectMany(run => run.Solution.LevelsMw.SelectMany(levels => levels)
                    .Concat(run.Solution.Areas[0].Select(area => area.Price)))];

        var inOrder = Solve(cases, 1);
        Assert.NotEmpty(inOrder);
        Assert.Equal(inOrder, Solve(Enumerable.Reverse(cases), 8));
    }

    public void Dispose()
    {
        warehouse.Dispose();
        folder.Dispose();
    }
}
