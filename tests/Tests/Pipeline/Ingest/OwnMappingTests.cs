using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Ingest;

public sealed class OwnMappingTests : IDisposable
{
    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    [Fact]
    public void The_example_in_the_manual_gives_the_rows_that_it_shows()
    {
        var blocks = Manual().Split("```").Where((_, index) => index % 2 == 1)
            .Select(block => block[(block.IndexOf('\n') + 1)..]).ToList();
        data.With("ems/ems-2025-01.csv", blocks[0]).With("ems/ems.yaml", blocks[1]);

        Assert.Equal(
            blocks[2].Trim().Split('\n')[1..],
            data.Load("select area, market, interval_start, conformance_mw, transfer_mw from markets"));
        Assert.Empty(data.Warnings);
    }

    [Fact]
    public void The_manual_lists_every_built_in_mapping_with_its_evidence() =>
        Assert.All(MappingLibrary.BuiltIn, mapping => Assert.Contains(
        Manual().Split('\n'),
        line => line.StartsWith($"| `{mapping.Name}` |")
            && line.Contains($"| {mapping.Evidence.ToString().ToLowerInvariant()} |")));

    [Fact]
    public void A_mapping_applies_in_its_own_folder_and_an_edit_reloads_only_that()
    {
        const string starts = "select area, interval_start from forecasts";
        data.With("utc/a.csv", TestData.ForecastHeader, "A,FMM,2025-01-01 08:00,1")
            .With("b.csv", TestData.ForecastHeader, "B,FMM,2025-01-01 08:00,1")
            .With("utc/zone.yaml", "time_zone: UTC");

        Assert.Equal(["A,2025-01-01T08:00:00Z", "B,2025-01-01T16:00:00Z"], data.Load(starts));
        Assert.Equal(["A,2025-01-01T15:00:00Z", "B,2025-01-01T16:00:00Z"],
            data.With("utc/zone.yaml", "table: forecasts", "time_zone: UTC-07").Load(starts));
        Assert.Equal([("Ingest", "utc/a.csv under a changed mapping; utc/zone.yaml changed")], data.Log.Stages);
    }

    [Fact]
    public void Settings_for_one_table_do_not_draw_in_a_file_of_another() => Assert.Equal(
        ["forecasts,"],
        data.With("a.csv", TestData.ForecastHeader, "A,FMM,2025-01-01,1")
            .With("a.yaml", "table: rse_inputs", "time_zone: UTC")
            .Load("select table_name, mapping from source_files where path = 'a.csv'"));

    [Fact]
    public void A_mapping_that_nearly_fits_a_file_says_what_it_misses()
    {
        data.With("a.csv", "BA,interval_start,Demand", "A,2025-01-01,1")
            .With("a.yaml", "Table: RSE_inputs", "columns: { Area: BA, load_mw: Load }").Ingest();

        Assert.Contains("The mapping a.yaml finds no column for Load.", data.Warnings);
    }

    [Fact]
    public void A_mapping_decides_what_a_file_leaves_ambiguous()
    {
        data.With("a.csv", "area;End;load_mw", "A;01/02/2025 24:00;1.234", "A;09/03/2025 02:00;2.000")
            .With("a.yaml", "table: forecasts", "dates: day-first", "decimal_mark: comma", "minutes: 60",
                "columns: { source: { value: HASP }, interval_end: End }");

        Assert.Equal(
            ["1234,2025-02-02T07:00:00Z,4", "2000,2025-03-09T09:00:00Z,4"],
            data.Load("select load_mw, min(interval_start), count(*) from forecasts group by all"));
        Assert.DoesNotContain("a.csv", data.Warnings);
    }

    [Fact]
    public void A_fault_in_a_mapping_names_its_line()
    {
        var message = data
            .With("1.yaml", "table: forecast")
            .With("2.yaml", "table: forecasts", "columns:", "  load: MW")
            .With("3.yaml", "table: forecasts", "timezone: UTC")
            .With("4.yaml", "table: forecasts", "time_zone: Pacific")
            .With("5.yaml", "table: forecasts", "files: *.csv")
            .With("6.yaml", "table: forecasts", "columns: { area: { from: A, scale: -1 } }")
            .With("7.yaml", "extends: oasis-transfer")
            .With("8.yaml", "table: forecasts", "files: x.csv", "columns: { area: BA, interval_start: Tim }")
            .With("x.csv", "BA,Time,source,load_mw")
            .Refusal();

        Assert.All(
            [
                "1.yaml, line 1: \"forecast\" is not one of", "2.yaml, line 3: \"load\"", "Did you mean time_zone?",
                "4.yaml, line 2: \"Pacific\" is no time zone", "5.yaml, line 2:",
                "6.yaml, line 2: Only a number can be scaled",
                "Did you mean oasis-transfers?",
                "x.csv: The mapping 8.yaml finds no column for Tim. The header is: BA, Time, source, load_mw.",
            ],
            expected => Assert.Contains(expected, message));
    }

    private static string Manual() => File.ReadAllText(Path.Combine(ReferenceData.Checkout, "docs", "mappings.md"));
}
