using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Engine;

public sealed class LookaheadTests : IDisposable
{
    private static readonly string[] Results = ["plain", "total"];

    private readonly TestMarket market = new("2025-Q1");

    [Fact]
    public void Every_long_metric_reads_only_what_another_connection_can_see()
    {
        var catalog = MetricCatalog.BuiltIn;
        var read = catalog.All.OfType<ComputedMetric>().Where(metric => metric.IsLong)
            .SelectMany(metric => metric.Mentions).Select(catalog.Maker).OfType<SqlMetric>().ToList();

        Assert.NotEmpty(read);
        Assert.Empty(read.Where(step => step.Storage != Storage.Warehouse).Select(step => step.Name).Distinct());
    }

    [Fact]
    public void The_last_long_metric_runs_beside_the_work_and_each_is_made_once()
    {
        using var workHasBegun = new ManualResetEventSlim();
        var session = Session(second: _ => Assert.True(workHasBegun.Wait(TimeSpan.FromMinutes(1))));

        var sum = session.LookingAhead(Results, () =>
        {
            workHasBegun.Set();
            return session.Query("from total").Rows[0][0];
        });

        Assert.Equal(23m, sum);
        Assert.Equal(
            ["Metric seed", "Metric plain", "Metric first", "Metric second", "Metric total"],
            market.Log.Stages.Select(stage => stage.Name));
        Assert.Equal(["first is done", "second is done"], market.Log.Lines);
        Assert.Equal(23m, Session().LookingAhead(Results, () => Session().Query("from total").Rows[0][0]));
        Assert.Equal(5, market.Log.Stages.Count);
    }

    [Fact]
    public void A_fault_in_the_work_stops_the_long_metric_and_nothing_of_it_is_kept()
    {
        var failing = Session(second: store =>
        {
            for (var turn = 0; turn < 60_000; turn++)
            {
                store.Progress(0, 1);
                Thread.Sleep(1);
            }
        });

        Assert.Throws<InputException>(() => failing.LookingAhead<int>(Results, () => throw new InputException("No.")));

        Assert.Equal(0, market.Database.Scalar<long>("select count(*) from duckdb_tables where table_name = 'second'"));
        Assert.Equal(23m, Session().Query("from total").Rows[0][0]);
    }

    [Fact]
    public void A_fault_in_a_long_metric_stops_the_run_even_if_the_work_never_reads_it()
    {
        var session = Session(second: _ => throw new InputException("A bad offer."));

        var fault = Assert.Throws<InputException>(() => session.LookingAhead(Results, () => 0));

        Assert.Equal("A bad offer.", fault.Message);
    }

    public void Dispose() => market.Dispose();

    private MetricSession Session(Action<IMetricStore> second = null) => new(
        market.Database,
        new MetricCatalog(
        [
            new SqlMetric("seed", "select 10 as n"),
            new SqlMetric("plain", "-- keys: n\nselect 0 as n"),
            new SqlMetric("total", "-- keys: n\nselect a.n + b.n as n from \"first\" as a, \"second\" as b"),
            new OneMore("first", "seed", null),
            new OneMore("second", "first", second),
        ]),
        market.Settings,
        new Dictionary<string, string>(),
        market.Log);

    private sealed class OneMore(string name, string source, Action<IMetricStore> midway) : ComputedMetric
    {
        public override string Name => name;

        public override string Definition => "One more than its source.";

        public override IReadOnlyCollection<string> Mentions => [source];

        public override bool IsLong => true;

        public override void Compute(IMetricStore store, MetricSettings settings)
        {
            var given = 0;
            store.Read($"from \"{source}\"", row => given = row.GetInt32(0));
            using var table = store.Create(name, "n integer");
            table.Row().Add(given + 1).End();
            midway?.Invoke(store);
            store.Note($"{name} is done");
        }
    }
}
