using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Support;

namespace RseReports.Tests.Sample;

/// <summary>The classes that read the small market, which is then made only once.</summary>
[CollectionDefinition(nameof(SmallSample))]
public sealed class SmallSample : ICollectionFixture<IngestedSample>;

/// <summary>A synthetic market, by default three areas in the last quarter, loaded by the real ingest.</summary>
public sealed class IngestedSample : IDisposable
{
    private readonly Workplace place;
    private readonly WarehouseFile warehouse;
    private readonly IngestResult ingested;
    private (string Period, MetricSession Session)? latest;

    public IngestedSample()
        : this(SharedSetUp.SmallSample.Copy())
    {
    }

    /// <param name="place">Has the market in data/raw, and is disposed with this.</param>
    internal IngestedSample(Workplace place)
    {
        this.place = place;
        warehouse = WarehouseFile.Open(place.Files["artifacts/warehouse.duckdb"], Log);
        ingested = Ingestor.Run(warehouse, new IngestRequest(place.Files["data/raw"]) { Strict = true }, Log);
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

        return latest.Value.Session.Query(sql).Lines();
    }

    public double[] Numbers(string sql) => [.. Rows(sql).SelectMany(row => row.Split(',')).Select(double.Parse)];

    /// <summary>Every number of the query, which must have some, is above zero.</summary>
    public void AssertOccur(string sql) =>
        Assert.True(Numbers(sql) is [_, ..] counts && counts.Min() > 0, string.Join('\n', Rows(sql)));

    public void Dispose()
    {
        warehouse.Dispose();
        place.Dispose();
    }
}
