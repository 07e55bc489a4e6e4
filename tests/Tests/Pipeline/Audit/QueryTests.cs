using System.Text;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;
using RseReports.Metrics.Base.Catalog;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Audit;

[Trait("Suite", "Full")]
public sealed class QueryTests : IDisposable
{
    private readonly Workplace place = new Workplace().WithOneFailure();

    [Fact]
    public void With_no_query_it_lists_every_table_and_reads_no_data()
    {
        var text = place.Run("--target=Query").Succeeded().Output;

        Assert.Matches(@"(?s)Input tables.*\nrse_tests .*Public results.*\nintervals .*Working tables", text);
        Assert.All(MetricCatalog.BuiltIn.Results, result => Assert.Contains($"\n{result.Name} ", text));
        Assert.False(Directory.Exists(place.Files["artifacts"]));
    }

    [Fact]
    public void It_prints_the_rows_for_the_period_and_the_settings_in_a_fixed_order()
    {
        const string sql = "select cost, interval_start from assistance_intervals;";

        Assert.EndsWith(
            """
            cost  interval_start
            0     2025-03-05T08:10:00Z
            2500  2025-03-05T08:05:00Z
            5000  2025-03-05T08:00:00Z

            3 rows

            """,
            Query(sql, "--period=latest --method_default_bid_cap=500").Succeeded().Output);
        Assert.Matches(@"\n0 rows\n$", Query(sql, "--period=2025-03-04").Succeeded().Output);
        Assert.Contains("The first 100 of 2,972 rows.", Query("intervals", "--period=2025-03").Succeeded().Output);
    }

    [Fact]
    public void It_writes_a_table_as_a_result_file_spells_it_and_never_over_a_file_of_the_users()
    {
        place.Run("--target=Metrics --period=2025-03 --out=all").Succeeded();
        place.Files.Write("mine.csv", "keep");

        Query("failure-rates", "--period=2025-03 --out=rates.csv").Succeeded();
        Query("failure-rates", "--period=2025-03 --out=rates.csv").Succeeded();

        Assert.Equal(place.Read("all/results/failure-rates.csv"), place.Read("rates.csv"));
        Query("select 1", "--out=mine.csv").Refused("was not written by this program");
        place.Edit("rates.csv", "NORTH", "SOUTH");
        Query("select 1", "--out=rates.csv").Refused("was edited");
        Assert.Equal("keep", place.Read("mine.csv"));
    }

    [Fact]
    public void Each_format_keeps_the_order_the_types_and_text_as_text()
    {
        const string sql = "select '=1+1' as \"é, x\", transfer_mw from markets where market = 'RTD' order by 2 desc";
        place.Files.Write("my query.sql", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(sql)]);
        foreach (var file in new[] { "a.csv", "a.xlsx", "a.parquet", "b.xlsx", "b.parquet" })
        {
            Query("my query.sql", $"--out=out/{file}").Succeeded();
        }

        Assert.Equal("\"é, x\",transfer_mw\n'=1+1,270\n'=1+1,160\n'=1+1,90\n", place.Read("out/a.csv"));
        using var database = RseReports.Pipeline.Warehouse.Database.InMemory();
        Assert.Equal(
            [270m, 160m, 90m],
            database.Query(
                $"from read_parquet({SqlText.Literal(place.Files["out/a.parquet"])})", row => row.GetDecimal(1)));
        using var book = SpreadsheetDocument.Open(place.Files["out/a.xlsx"], isEditable: false);
        var cells = book.WorkbookPart.WorksheetParts.Single().Worksheet.Descendants<Cell>().ToList();
        Assert.Empty(new OpenXmlValidator().Validate(book));
        Assert.Equal(["é, x", "transfer_mw", "=1+1", "270"], cells.Take(4).Select(cell => cell.InnerText));
        Assert.All(cells, cell => Assert.Null(cell.CellFormula));
        var hashes = place.Contents("out");
        Assert.Equal((hashes["a.xlsx"], hashes["a.parquet"]), (hashes["b.xlsx"], hashes["b.parquet"]));
    }

    [Fact]
    public void What_cannot_be_answered_is_an_error_that_leaves_no_file()
    {
        Query("select count(*) from conformance").Refused("has no table conformance", "conformance_mw");
        Query("from rse_test").Refused("rse_test does not exist", "rse_tests");
        Query("selec 1").Refused("The query failed.", "syntax error");
        Query("delete from store.rse_tests").Refused("Only SELECT");
        Query("select 1); drop view rse_tests; from (select 1").Refused("syntax error");
        Query("from checkpoint()").Refused("cannot call checkpoint");
        Query("from metric_cache.assistance").Refused("tables of earlier runs");
        Query("absent.sql").Refused("absent.sql, which is no file");
        Query("select 1", "--strict").Refused("--strict refuses incomplete data");
        Query("select 1", "--out=out/a.json").Refused(".csv, .xlsx or .parquet");
        Query("select 1", "--out=data/raw/a.csv").Refused("inside the data folder");
        Query("select [1]", "--out=out/a.csv").Refused("Cast it");
        Query("from range(1048576)", "--out=out/a.xlsx").Refused("more than Excel takes");
        Assert.Empty(Directory.Exists(place.Files["out"]) ? Directory.GetFiles(place.Files["out"]) : []);
    }

    [Fact]
    public void Latest_is_the_last_date_with_a_test_result_and_the_manifest_has_that_date()
    {
        place.Files.Write("data/raw/later.csv", "area,market,interval_start,price\nNORTH,FMM,2025-03-09T08:00:00Z,5\n");

        place.Run("--target=Metrics --period=Latest --out=out").Succeeded();

        Assert.Contains("\"period\": \"2025-03-05..2025-03-05\"", place.Read("out/manifest.json"));
        place.Run("--target=Release --period=latest").Refused("Give the dates");
        File.Delete(place.Files["data/raw/rse_tests.csv"]);
        place.Run("--target=Metrics --period=latest").Refused("needs test results");
    }

    public void Dispose() => place.Dispose();

    private Outcome Query(string sql, string options = "") => place.Run($"--target=Query {options}", $"--sql={sql}");
}
