using RseReports.Metrics;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Warehouse;
using static RseReports.Tests.Pipeline.Ingest.TestData;

namespace RseReports.Tests.Pipeline.Ingest;

public sealed class RerunTests : IDisposable
{
    private const string Loads = "select area, load_mw from forecasts";

    private readonly TestData data =
        new TestData().With("a.csv", Load("A", 1)).With("areas.csv", "area,name", "A,Alpha");

    public void Dispose() => data.Dispose();

    [Fact]
    public void Only_changed_content_is_loaded_again_and_the_log_says_why()
    {
        var first = data.Ingest();
        Assert.Equal([("Ingest", "first run, 2 files")], data.Log.Stages);

        var written = DateTime.UtcNow.AddDays(-1);
        File.SetLastWriteTimeUtc(Path.Combine(data.Folder, "a.csv"), written);
        Assert.Equal(first.Fingerprints, data.Ingest().Fingerprints);
        Assert.Empty(data.Log.Stages);

        File.SetLastWriteTimeUtc(
            Path.Combine(data.With("a.csv", Load("A", 2)).With("b/b.csv", Load("B", 3)).Folder, "a.csv"), written);
        var second = data.Ingest();
        Assert.Equal([("Ingest", "a.csv changed; b/b.csv added")], data.Log.Stages);
        Assert.Equal(["A,2", "B,3"], data.Rows(Loads));
        Assert.Equal(["a.csv", "areas.csv", "b/b.csv"], second.Files.Select(file => file.File.Path));
        Assert.Equal(["forecasts", "revisions", "doubted_days", "doubts", "answers", "source_files"],
            second.Fingerprints.Except(first.Fingerprints).Select(table => table.Key));
    }

    [Fact]
    public void Files_added_since_can_be_left_out()
    {
        var first = data.Ingest();
        data.With("b.csv", Load("B", 2)).Ingest();

        var again = Ingestor.Run(data.Warehouse,
            data.Request with { OnlyFiles = first.Files.Select(file => file.File.Path).ToHashSet() },
            data.Log);

        Assert.Equal(first.Fingerprints, again.Fingerprints);
        Assert.Equal(["A,1"], data.Rows(Loads));
    }

    [Fact]
    public void A_failed_run_leaves_the_warehouse_as_it_was()
    {
        data.Ingest();
        var before = Contents(data);

        data.Without("areas.csv").With("b.csv", Load("B", 2)).With("c.csv", Load("A", 3)).Refusal();
        Assert.Equal(before, Contents(data));
        data.With("c.csv", ForecastHeader, "C,FMM,never,1").Refusal();
        Assert.Equal(before, Contents(data));
        Assert.Equal(["A,1", "B,2"], data.Without("c.csv").Load(Loads));
    }

    [Fact]
    public void Rows_that_a_killed_run_left_are_never_seen()
    {
        data.Ingest();
        data.Warehouse.Database.Execute(
            "insert into store.forecasts by name select * replace ('LEFT' as area, 3 as source_id) from raw.forecasts");

        Assert.Equal(["A,1"], data.Load(Loads));
        Assert.Equal(["A,1", "B,2"], data.With("b.csv", Load("B", 2)).Load(Loads));
    }

    [Fact]
    public void Inspect_goes_past_faults_and_does_not_hide_them_from_later_runs()
    {
        var inspection = data.With("b.csv", ForecastHeader, "B,FMM,never,1").With("c.csv", Load("A", 2)).Inspect();

        Assert.True(inspection.HasFaults);
        Assert.StartsWith(
            "a.csv\n  Table: forecasts, in its own layout\n  Rows: 1\n"
            + "  Trade dates: 2024-12-31 to 2024-12-31\n  Areas: A\n",
            inspection.Text);
        Assert.Contains("but 2 in c.csv", inspection.Text);
        Assert.Equal(["Alpha"], data.Rows("select name from areas"));
        Assert.Contains("b.csv, row 2", data.Refusal());
        data.Without("b.csv").Inspect();
        Assert.Contains("but 2 in c.csv", data.Refusal());
        Assert.Equal(["A,1"], data.Without("c.csv").Load(Loads));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [Trait("Suite", "Full")]
    public void Any_history_of_changes_ends_as_a_new_warehouse_does(int seed)
    {
        var random = new Random(seed);
        string[] paths = ["a.csv", "corrections/b.csv", "c_20250105_00_00_00_v1.csv", "d_20250106_00_00_00_v1.csv"];
        for (var step = 0; step < 8; step++)
        {
            var file = random.Next(paths.Length);
            var days = Enumerable.Range(random.Next(1, 4), random.Next(1, 4));

            // Only the unstamped file could conflict, so it gives another column.
            data.With(paths[file], [
                file == 0 ? ForecastHeader.Replace("load", "wind") : ForecastHeader,
                .. days.Select(day => $"A,FMM,2025-01-0{day}T08:00:00Z,{random.Next(3)}")]);
            if (step % 3 == 2)
            {
                data.Without(paths[random.Next(1)]).With("bad.csv", ForecastHeader, "A,FMM,never,1").Inspect();
                data.Without("bad.csv");
            }

            data.Ingest();
        }

        using var fresh = new TestData();
        var expected = Ingestor.Run(fresh.Warehouse, data.Request, fresh.Log);

        Assert.Equal(expected.Fingerprints, data.Ingest().Fingerprints);
        Assert.Equal(Contents(fresh), Contents(data));
        Assert.Equal(fresh.Warnings, data.Warnings);
        Assert.NotEmpty(data.Rows("from revisions"));
    }

    [Fact]
    public void A_missing_folder_is_an_error() => Assert.Contains("does not exist", Assert.Throws<InputException>(
        () => Ingestor.Run(data.Warehouse, new IngestRequest(Path.Combine(data.Folder, "none")), data.Log)).Message);

    private static string[] Load(string area, int load) => [ForecastHeader, $"{area},FMM,2025-01-01T07:45:00Z,{load}"];

    private static string[] Contents(TestData loaded) =>
    [
        .. InputTables.All.SelectMany(table => loaded.Rows($"from {table.Name}")),
        .. loaded.Rows("select * exclude (source_id) from raw.forecasts join source_files using (source_id)"),
        .. loaded.Rows("select * exclude (source_id) from source_files"),
        .. loaded.Rows("from revisions"),
    ];
}
