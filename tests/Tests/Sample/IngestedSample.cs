using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Runs;
using RseReports.Pipeline.Warehouse;
using RseReports.Sample;
using RseReports.Tests.Support;

namespace RseReports.Tests.Sample;

/// <summary>The classes that read the small market, which is then made only once.</summary>
[CollectionDefinition(nameof(SmallSample))]
public sealed class SmallSample : ICollectionFixture<IngestedSample>;

/// <summary>A synthetic market, by default three areas in the last quarter, loaded by the real ingest.</summary>
public sealed class IngestedSample : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly WarehouseFile warehouse;
    private readonly IngestResult ingested;
    private (string Period, MetricSession Session)? latest;

    public IngestedSample()
        : this(new SampleOptions(Areas: 3, Months: 3))
    {
    }

    internal IngestedSample(SampleOptions options)
    {
        SampleFolder.Write(folder["data"], options, Log);
        warehouse = WarehouseFile.Open(folder["warehouse.duckdb"], Log);
        ingested = Ingestor.Run(warehouse, new IngestRequest(folder["data"]) { Strict = true }, Log);
    }

    internal TestLog Log { get; } = new();

    /// <summary>The rows of a query over input tables and metrics, as results spell them.</summary>
    public string[] Rows(string sql, string period = "2025-Q1")
    {
        if (latest?.Period != period)
        {
            var settings = new MetricSettings(Period.Parse(period));
            latest = (period,
                new MetricSession(warehouse.Database, MetricCatalog.BuiltIn, settings, ingested.Fingerprints, Log));
        }

        return System.Text.Encoding.UTF8.GetString(ResultCsv.Write(latest.Value.Session.Query(sql))).Split('\n')[1..^1];
    }

    public double[] Numbers(string sql) => [.. Rows(sql).SelectMany(row => row.Split(',')).Select(double.Parse)];

    /// <summary>Every number of the query, which must have some, is above zero.</summary>
    public void AssertOccur(string sql) =>
        Assert.True(Numbers(sql) is [_, ..] counts && counts.Min() > 0, string.Join('\n', Rows(sql)));

    public void Dispose()
    {
        warehouse.Dispose();
        folder.Dispose();
    }
}
