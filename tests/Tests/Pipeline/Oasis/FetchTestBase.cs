using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Oasis;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Oasis;

public abstract class FetchTestBase : IDisposable
{
    private protected MockOasis Server { get; } = new();

    private protected TempFolder Folder { get; } = new();

    private protected TestLog Log { get; } = new();

    protected string Data => Folder["data"];

    /// <summary>What ingest would read.</summary>
    protected string[] Files => [.. DataFolder.Paths(Data, _ => false).Order(StringComparer.Ordinal)];

    protected string[] AskedDays => [.. Server.Requests.Select(asked => asked.Days)];

    protected string[] DaysOf(string report) =>
        [.. Server.Requests.Where(asked => asked.Report == report).Select(asked => asked.Days)];

    public void Dispose()
    {
        Server.Dispose();
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static TimeProvider At(string instant) => new StoppedClock(DateTimeOffset.Parse(instant));

    private protected FetchRequest Request(string period = "2025-01-06") =>
        new(Period.Parse(period), Data, Server.Address)
        {
            Pause = TimeSpan.Zero,
            Reports = ["SLD_FCST"],
            Clock = At("2025-06-01T17:00Z"),
        };

    private protected FetchResult Fetch(FetchRequest request) => OasisFetcher.Run(request, Log).Whole();

    private protected string Failure(FetchRequest request) =>
        Assert.Throws<InputException>(() => Fetch(request)).Message;

    private sealed class StoppedClock(DateTimeOffset now) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => now;
    }
}
