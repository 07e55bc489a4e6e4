using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Writers;
using RseReports.Pipeline.Results;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class WorkbookTests
{
    private static readonly ReportDocument Document = new(
        "Title", "Subtitle", "Q1 2025", new DateOnly(2025, 4, 15), Synthetic: true, []);

    [Fact]
    public async Task Cells_keep_their_types_under_frozen_names_and_units()
    {
        var instant = new DateTime(2025, 1, 1, 8, 15, 0, DateTimeKind.Utc);
        var book = await WorkbookWriter.WriteAsync(Document, [Result(
            "some_result", ["area", "interval_start", "day", "failed", "gap_mw", "percent"],
                ["=1+1 _x0041_", instant, new DateOnly(2025, 3, 9), true, -1.2345m, null])]);

        var sheet = Read(book)["some-result"];
        Assert.Equal("some-result. Title: Subtitle (synthetic data)", sheet[0][0]);
        Assert.Equal(["", "UTC", "", "", "MW", "%"], sheet[1].Select(unit => unit ?? ""));
        Assert.Equal("gap_mw", sheet[2][4]);
        Assert.Equal(["=1+1 _x0041_", instant, new DateTime(2025, 3, 9), true, -1.2345, null], sheet[3]);

        using var zip = new ZipArchive(new MemoryStream(book));
        using var xml = new StreamReader(zip.GetEntry("xl/worksheets/sheet2.xml").Open());
        Assert.Matches("<pane [^>]*ySplit=\"3\"[^>]*state=\"frozen\"", await xml.ReadToEndAsync());
        Assert.All(zip.Entries, entry => Assert.Equal(new DateTime(1980, 1, 1), entry.LastWriteTime.DateTime));
    }

    [Fact]
    public async Task A_long_result_continues_on_further_sheets_whose_names_fit()
    {
        var book = await WorkbookWriter.WriteAsync(
            Document,
            [Result("a_result_with_a_name_that_is_too_long", ["n"], [1m], [2m], [3m]), Result("empty", ["n"])],
            rowsPerSheet: 2);

        var sheets = Read(book);
        Assert.Equal(
            ["About", "a-result-with-a-name-that-is-to", "a-result-with-a-name-that-i (2)", "empty", "Columns"],
            sheets.Keys);
        Assert.Equal(["n 1 2", "n 3", "n"],
            sheets.Values.Skip(1).SkipLast(1).Select(rows => string.Join(' ', rows.Skip(2).Select(row => row[0]))));
        Assert.Equal(["empty", "results/empty.csv", 0.0, "What it means."], sheets["About"][^1]);
    }

    [Fact]
    public async Task Units_and_meanings_are_those_beside_the_query()
    {
        var result = new PublishedResult(
            (SqlMetric)MetricCatalog.BuiltIn.Maker("assistance"),
            new ResultTable(["area", "days_opted_in", "added_mwh", "cost", "cost_per_added_mwh"], []));

        var sheets = Read(await WorkbookWriter.WriteAsync(Document, [result]));

        Assert.Equal(["", "count", "MWh", "$", "$/MWh"], sheets["assistance"][1].Select(unit => unit ?? ""));
        Assert.Equal(
            ["assistance", "cost_per_added_mwh", "$/MWh", "The estimated cost over the added energy."],
            sheets["Columns"][^1]);
    }

    [Fact]
    public void A_report_publishes_the_results_that_it_drew_on_and_no_others()
    {
        using var report = new TestReport();
        report.Market.With(
            "rse_tests", "area, interval_start, test, direction, failed\nA, 2025-01-02 08:00, capacity, up, true");

        Assert.DoesNotContain(report.Render("Text").Files.Keys, path => path.StartsWith("results/"));
        var rendered = report.Render("{{ metrics.failure_concurrence.first.capacity_only }}");
        Assert.Contains("\nA,up,1,0,0\n", TestReport.Text(rendered, "results/failure-concurrence.csv"));
        Assert.Contains(
            Read(rendered.Files["r.xlsx"])["failure-concurrence"], row => row is ["A", "up", 1.0, 0.0, 0.0, ..]);
    }

    private static PublishedResult Result(string name, string[] columns, params object[][] rows) =>
        new(new SqlMetric(name, "-- What it means.\n"), new ResultTable(columns, rows));

    private static Dictionary<string, List<object[]>> Read(byte[] book)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(book));
        var sheets = new Dictionary<string, List<object[]>>();
        do
        {
            var rows = sheets[reader.Name] = [];
            while (reader.Read())
            {
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
            }
        }
        while (reader.NextResult());
        return sheets;
    }
}
