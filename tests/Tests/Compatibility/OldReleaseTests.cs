using System.Text.RegularExpressions;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Runs;
using RseReports.Tests.Support;

namespace RseReports.Tests.Compatibility;

/// <summary>What users stored with release 1.0.1, or wrote against it, works on this program.</summary>
public sealed class OldReleaseTests(OldRelease old) : IClassFixture<OldRelease>
{
    /// <summary>Each number that was corrected since, as "result column", or as "result" for whole rows.</summary>
    private static readonly string[] Corrected = [];

    public static TheoryData<string, string> Reports { get; } = new()
    {
        { "QuarterlyReport", "quarterly" },
        { "MonthlyReport", "monthly" },
        { "ConformanceStudy", "conformance-study" },
    };

    [Fact]
    public void Its_warehouse_is_taken_over_and_its_mappings_read_as_they_did()
    {
        old.FirstRun.Succeeded();
        Assert.DoesNotContain("damaged", old.FirstRun.Errors);

        // The raw files give -56.8 for this shortfall, and in Mountain time a net export for this transfer.
        Assert.Equal(
            "56.8|-1052.5|900",
            InSession(session => session.Query("""
                select concat_ws('|',
                  (select max(shortfall_mw)::double from rse_tests where area = 'SOMA' and test = 'capacity'),
                  (select transfer_mw::double from markets
                   where area = 'KEWI' and market = 'FMM' and interval_start = '2025-03-26 07:00'),
                  (select conformance_mw::integer from markets
                   where area = 'SOMA' and market = 'RTD' and interval_start = '2025-03-26 20:00'))
                """).Rows[0][0]));
    }

    [Fact]
    public void Its_result_files_are_written_with_their_columns_first()
    {
        var stored = old.Unpack("metrics.zip", "stored-metrics");

        Assert.All(Manifest.Read(stored).Outputs.Keys, file => Assert.StartsWith(
            $"{File.ReadLines(Path.Combine(stored, file)).First()},",
            $"{File.ReadLines(old.Place.Files[$"metrics/{file}"]).First()},"));
    }

    [Fact]
    public void Its_numbers_are_reproduced_from_its_zip_files_apart_from_corrections()
    {
        var outcome = old.Place.Run(
            "--target=Reproduce --numbers --out=numbers",
            $"--report={OldRelease.Stored("metrics.zip")}",
            $"--data={OldRelease.Stored("raw-data.zip")}");

        var file = old.Place.Files["numbers/differences.csv"];
        var differences = File.Exists(file) ? File.ReadLines(file).Skip(1).Select(line => line.Split(',')) : [];
        Assert.Equal(Corrected, differences.Select(cells => $"{cells[0]} {cells[3]}".Trim()).Distinct());
        Assert.True(outcome.ExitCode == (Corrected.Length == 0 ? 0 : 1), outcome.Output + outcome.Errors);
    }

    [Fact]
    public void Its_report_is_not_byte_identical_for_its_program_alone()
    {
        var outcome = old.Place.Run("--target=Reproduce", $"--report={OldRelease.Stored("quarterly.zip")}");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches(@"made by RseReports 1\.0\.1 .*different program.*\n  That is the cause", outcome.Output);
    }

    [Fact]
    public void Its_report_can_be_compared()
    {
        var edited = old.Unpack("quarterly.zip", "edited");
        old.Place.Edit("edited/report.md", "**Failures.** ", "**Failures.** None. ");

        var diff = old.Place.Run("--target=Diff", $"--old={OldRelease.Stored("quarterly.zip")}", $"--new={edited}");

        Assert.Equal(1, diff.ExitCode);
        Assert.Matches(@"Changed findings:\n  was:  Failures\. .*\n  now:  Failures\. None\. .*\nCauses", diff.Output);
    }

    [Fact]
    public void Its_tables_columns_and_macros_can_still_be_queried() => InSession(session =>
    {
        Assert.All(File.ReadLines(OldRelease.Stored("tables.txt")).Select(line => line.Split(": ")), table =>
            Assert.Empty(table[1].Split(' ').Except(session.Query($"from {table[0]} limit 0").Columns)));
        var macros = session.Query("select function_name || ' ' || len(parameters) from duckdb_functions()").Rows;
        Assert.Empty(File.ReadLines(OldRelease.Stored("macros.txt")).Except(macros.Select(row => (string)row[0])));
        return true;
    });

    [Theory]
    [MemberData(nameof(Reports))]
    public void Its_template_alone_finds_the_built_in_parts(string target, string name)
    {
        old.Unpack("templates.zip", "templates");
        old.Place.Files.Write($"alone/{name}.md", old.Place.Read($"templates/{name}.md"));

        var (was, now) = Render(target, name, "alone");

        Assert.Empty(Files(was, "results/").Except(Files(now, "results/")));
        Assert.Empty(Lines(was, @"(?<=^## \d+ ).*").Except(Lines(now, @"(?<=^## \d+ ).*")));
    }

    [Theory]
    [MemberData(nameof(Reports))]
    public void Its_template_with_its_own_parts_and_figures_gives_the_same_findings(string target, string name)
    {
        old.Unpack("templates.zip", "templates");

        var (was, now) = Render(target, name, "templates");

        Assert.Empty(Files(was, "results/").Except(Files(now, "results/")));
        Assert.Equal(Files(was, "figures/"), Files(now, "figures/"));
        Assert.Equal(Lines(was, @"^- \*\*.*"), Lines(now, @"^- \*\*.*"));
    }

    [Theory]
    [MemberData(nameof(Reports))]
    public void Its_figure_files_that_are_still_written_have_their_columns_first(string target, string name)
    {
        old.Unpack("templates.zip", "templates");
        var (stored, redrawn) = Render(target, name, "templates");
        old.Place.Run($"--target={target} --out=built-in/{name} {OldRelease.Options}").Succeeded();
        var now = old.Place.Files[$"built-in/{name}"];

        var kept = Files(stored, "figures/").Intersect(Files(now, "figures/")).Where(file => file.EndsWith(".csv"));

        // Only the quarterly report's files were stored. For others the old figure gives the columns, less the two
        // that its select * has gained since.
        var quarterly = old.Unpack("quarterly.zip", "stored-quarterly");
        Assert.NotEmpty(kept);
        Assert.All(kept, file => Assert.StartsWith(
            File.Exists(Path.Combine(quarterly, file))
                ? Header(quarterly, file)
                : Header(redrawn, file).Replace("stdev_below_mw,stdev_above_mw,", ""),
            Header(now, file)));
    }

    private static string Header(string folder, string file) =>
        $"{File.ReadLines(Path.Combine(folder, file)).First()},";

    private static IEnumerable<string> Files(string folder, string start) =>
        Manifest.Read(folder).Outputs.Keys.Where(file => file.StartsWith(start));

    private static List<string> Lines(string folder, string pattern)
    {
        var text = File.ReadAllText(Path.Combine(folder, "report.md"));
        List<string> found = [.. Regex.Matches(text, pattern, RegexOptions.Multiline).Select(match => match.Value)];
        Assert.NotEmpty(found);
        return found;
    }

    private (string Was, string Now) Render(string target, string name, string templates)
    {
        var folder = $"from-{templates}/{name}";
        old.Place.Run($"--target={target} --template={templates}/{name}.md --out={folder} {OldRelease.Options}")
            .Succeeded();
        return (old.Unpack($"{name}.zip", $"stored-{name}"), old.Place.Files[folder]);
    }

    private T InSession<T>(Func<MetricSession, T> work)
    {
        var files = old.Place.Files;
        var options = Manifest.Read(files["metrics"]).Settings.ApplyTo(
            new RunOptions(files["data/raw"], files["artifacts/warehouse.duckdb"], files["artifacts"]), files.Root);
        return LoadedMarket.Use(options, new TestLog(), market => work(market.OpenSession(ReportKind.Metrics)));
    }
}
