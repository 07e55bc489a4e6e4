using BenchmarkDotNet.Attributes;
using RseReports.Build;
using RseReports.Metrics.Catalog;
using RseReports.Metrics.Market;
using RseReports.Metrics.Uncertainty;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Results;
using RseReports.Pipeline.Sample;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Benchmarks;

/// <summary>Every uncertainty table for 23 synthetic areas and a quarter, from a warehouse file and back into it.</summary>
public class UncertaintyStageBenchmarks
{
    private readonly ConsoleLog log = new(TextWriter.Null, Console.Error, showsProgress: false);
    private string folder = "";
    private WarehouseFile warehouse = null!;
    private Dictionary<string, string> fingerprints = [];

    [GlobalSetup]
    public void Load()
    {
        folder = Directory.CreateTempSubdirectory("rse-benchmark-").FullName;
        var raw = Path.Combine(folder, "raw");
        SampleMarket.Write(raw, new SampleOptions(Areas: 23, Months: 1), log);
        warehouse = WarehouseFile.Open(Path.Combine(folder, "warehouse.duckdb"), log);
        fingerprints = Ingestor.Run(warehouse, new IngestRequest(raw), log).Fingerprints.ToDictionary();
    }

    [GlobalCleanup]
    public void Delete()
    {
        warehouse.Dispose();
        Directory.Delete(folder, recursive: true);
    }

    [Benchmark(Baseline = true)]
    public void OneSolverThread() => Compute(threads: 1);

    [Benchmark]
    public void AllCores() => Compute(Environment.ProcessorCount);

    private void Compute(int threads)
    {
        // A new fingerprint, or the warehouse would keep the tables of the last run.
        fingerprints["forecasts"] = Guid.NewGuid().ToString();
        var catalog = new MetricCatalog(
            MetricCatalog.BuiltIn.All.Select(metric => metric is UncertaintyBands ? new UncertaintyBands(threads) : metric));
        var settings = new MetricSettings(Period.Parse("2025-Q1"));
        var session = new MetricSession(warehouse.Database, catalog, settings, fingerprints, log);
        foreach (var result in catalog.Results.Where(result => result.Name.StartsWith("uncertainty_")))
        {
            session.Query($"select count(*) from {result.Name}");
        }
    }
}
