using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Warehouse;
using static RseReports.Tests.Pipeline.Ingest.TestData;

namespace RseReports.Tests.Pipeline.Ingest;

public class TableChoiceTests
{
    [Fact]
    public void A_file_belongs_to_the_table_whose_keys_it_has_and_whose_columns_it_matches_most()
    {
        using var data = new TestData()
            .With("1.csv", "area,source,interval_start,load_mw,solar", "A,FMM,2025-01-01,1,2")
            .With("answers.yaml", "ignore: [solar, actual_mw, load_mw]")
            .With("2.csv", "area,interval_start,load_mw", "A,2025-01-01,1")
            .With("3.csv", "area,start_date", "A,2025-01-01")
            .With("4.csv", "area,name", "A,Alpha")
            .With("5.csv", "resource,area", "R,A")
            .With("rse_inputs/6.csv", "area,interval_start,load_mw,actual_mw", "B,2025-01-01,1,2")
            .With("intertie_schedules-7.csv", "area,interval_start,load_mw,actual_mw", "B,2025-01-01,1,2");

        Assert.Equal(
            ["1.csv,forecasts", "2.csv,rse_inputs", "3.csv,assistance_optins", "4.csv,areas", "5.csv,resources",
                "intertie_schedules-7.csv,intertie_schedules", "rse_inputs/6.csv,rse_inputs"],
            data.Load("select path, table_name from source_files where path like '%.csv'"));
        Assert.Contains("fit rse_inputs and intertie_schedules equally",
            data.With("8.csv", "area,interval_start,load_mw,actual_mw").Refusal());
    }

    [Fact]
    public void A_file_that_lacks_a_key_is_not_taken_for_another_table()
    {
        using var data = new TestData()
            .With("forecasts.csv", "area,interval_start,load_mw", "A,2025-01-01,1")
            .With("notes.pdf", "%PDF-1.7").With("empty.csv", Array.Empty<byte>());

        Assert.Contains("The nearest table is forecasts, but it lacks source.", data.Refusal());
        Assert.Empty(data.Without("forecasts.csv").Load("from source_files where table_name is not null"));
        Assert.Equal(3, data.Refusal(strict: true).Split('\n').Length);
    }

    [Fact]
    public void Tables_have_the_declared_columns_with_defaults_filled_in()
    {
        using var data = new TestData()
            .With("offers.csv", "resource,interval_start,segment,mw", "R,2025-01-01T08:00:00Z,1,-0.5")
            .With("states.csv", "resource,interval_start,online",
                "R,2025-01-01T08:00:00Z,", "S,2025-01-01T08:00:00Z,false")
            .With("more states.csv", "resource,interval_start,max_mw", "S,2025-01-01T08:00:00Z,5")
            .With("ties.csv", "from_area,to_area,interval_start,limit_mw", "A,B,,1",
                "A,B,,1", "A,B,2025-01-01T08:00:00Z,2");

        Assert.Equal(["-0.5,economic"], data.Load("select mw, priority from offers"));
        Assert.Equal(["R,true,", "S,false,5"], data.Rows("select resource, online, max_mw from resource_states"));
        Assert.Equal(["1,", "2,2025-01-01T08:00:00Z"], data.Rows("select limit_mw, interval_start from ties"));
        Assert.All(InputTables.All, table => Assert.Equal(
            table.Columns.Select(column => $"{column.Name} {column.SqlType.Replace(" ", "")}"),
            data.Warehouse.Database.Query(
                $"describe main.{table.Name}", row => $"{row[0]} {row[1]}".ToLowerInvariant())));
    }

    [Fact]
    public void Hostile_names_and_odd_paths_stay_text()
    {
        string[] names = ["'); drop table forecasts; --", "<b>{{ x }}</b> *y*", "=1+1"];
        var folder = OperatingSystem.IsWindows() ? "it's [a] $x" : "it's \"[a]*?\" $x";
        using var data = new TestData(folder)
            .With("area=B/[1].csv", [ForecastHeader,
                .. names.Select(name => $"{name},FMM,2025-01-01T08:00:00Z,1"), "=1+1,FMM,2025-01-01T09:00:00Z,1"])
            .With("area=B/1.csv", ForecastHeader, "e\u0301,FMM,2025-01-01T08:00:00Z,1")
            .With("a.zip", Zip(("../../escaped.csv", Bytes($"{ForecastHeader}\nZ,FMM,2025-01-01T08:00:00Z,1\n"))));
        data.Ingest();

        Assert.Equal(
            [.. names, "Z", "É"],
            data.Warehouse.Database.Query(
                "select distinct area from forecasts order by area", row => row.GetString(0)));
        Assert.Empty(
            Directory.GetFiles(Path.GetDirectoryName(data.Folder)!, "escaped.csv", SearchOption.AllDirectories));
    }

    [Fact]
    public void Litter_and_report_output_are_not_data()
    {
        using var data = new TestData().With("README.md", "x").With(".fetch/state.json", "{}").With("a/~$b.xlsx", "x")
            .With("out/manifest.json", """{"program": {"source_sha256": ""}, "outputs": {}}""")
            .With("out/results/limiter.csv", "area,market,interval_start,conformance_mw");

        Assert.False(Ingestor.HasData(data.Folder));
        Assert.False(Ingestor.HasData(Path.Combine(data.Folder, "none")));
        Assert.True(Ingestor.HasData(data.With("a/b.csv", "x").Folder));
    }
}
