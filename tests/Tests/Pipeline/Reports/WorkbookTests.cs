using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using ExcelDataReader;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Writers;
using RseReports.Tests.Support;
using Formula = DocumentFormat.OpenXml.Spreadsheet.CellFormula;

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
        Assert.Equal(["", "UTC", "", "", "MW", "%", "", "Pacific", "Pacific"], sheet[1].Select(unit => unit ?? ""));
        Assert.Equal("gap_mw", sheet[2][4]);
        Assert.Equal(["=1+1 _x0041_", instant, new DateTime(2025, 3, 9), true, -1.2345, null], sheet[3][..6]);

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
            ["About", "a-result-with-a-name-that-is-t…", "a-result-with-a-name-that-… (2)", "empty", "Columns"],
            sheets.Keys);
        Assert.Equal(["n 1 2", "n 3", "n"],
            sheets.Values.Skip(1).SkipLast(1).Select(rows => string.Join(' ', rows.Skip(2).Select(row => row[0]))));
        Assert.Equal(["empty", "results/empty.csv", 0.0, "What it means."], sheets["About"][^1][..4]);

        using var zip = new ZipArchive(new MemoryStream(book));
        var names = XElement.Load(zip.GetEntry("xl/workbook.xml").Open()).Descendants()
            .Where(element => element.Attribute("name")?.Value == "_xlnm._FilterDatabase")
            .Select(name => $"{name.Attribute("localSheetId").Value} {name.Value}");
        Assert.Equal(
            [
                $"1 '{sheets.Keys.ElementAt(1)}'!$A$3:$A$5", $"2 '{sheets.Keys.ElementAt(2)}'!$A$3:$A$4",
                "3 'empty'!$A$3:$A$3",
            ],
            names);
    }

    [Fact]
    public async Task No_public_result_has_its_sheets_name_cut()
    {
        var results = MetricCatalog.BuiltIn.Results.Where(result => result.IsPublic)
            .Select(result => Result(result.Name, ["n"]));

        var names = Read(await WorkbookWriter.WriteAsync(Document, [.. results])).Keys;

        Assert.Contains("load-unc-interval-coverage", names);
        Assert.DoesNotContain(names, name => name.Contains('…'));
    }

    [Fact]
    public async Task Units_and_meanings_are_those_beside_the_query()
    {
        var result = new PublishedResult(
            (SqlMetric)MetricCatalog.BuiltIn.Maker("assistance"),
            () => new ResultTable(["area", "days_opted_in", "added_mwh", "cost", "cost_per_added_mwh"], []));

        var sheets = Read(await WorkbookWriter.WriteAsync(Document, [result]));

        Assert.Equal(["", "count", "MWh", "$", "$/MWh", ""], sheets["assistance"][1].Select(unit => unit ?? ""));
        Assert.Equal(
            ["assistance", "cost_per_added_mwh", "$/MWh", "The estimated cost over the added energy."],
            sheets["Columns"][^2]);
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

    [Fact]
    public async Task Names_trade_dates_and_hours_follow_the_results_own_columns()
    {
        static DateTime Utc(string time) => DateTime.SpecifyKind(DateTime.Parse(time), DateTimeKind.Utc);
        var result = Result(
            "r",
            ["area", "interval_start", "alert_end"],
            ["A", Utc("2025-01-02 07:45"), Utc("2025-01-02 08:00")],
            ["B", Utc("2025-03-09 10:00"), null],
            ["A", Utc("2025-11-02 08:15"), null],
            ["A", Utc("2025-11-02 09:15"), null],
            [null, null, null]);
        var named = Document with { AreaNames = new Dictionary<string, string> { ["A"] = "Alder" } };

        var sheet = Read(await WorkbookWriter.WriteAsync(named, [result]))["r"];

        Assert.Equal(["area", "interval_start", "alert_end", "area_name", "trade_date", "hour_ending"], sheet[2]);
        Assert.Equal(
            ["Alder Jan 1 24", " Mar 9 4", "Alder Nov 2 2", "Alder Nov 2 25"],
            sheet[3..7].Select(row => $"{row[3]} {row[4]:MMM d} {row[5]}"));
    }

    [Fact]
    public async Task A_number_is_formatted_by_its_unit_and_none_looks_like_zero()
    {
        var result = new PublishedResult(
            (SqlMetric)MetricCatalog.BuiltIn.Maker("assistance"),
            () => new ResultTable(
                ["days_opted_in", "added_mwh", "max_added_mw", "cost", "hour_ending"],
                [[1200m, 1.2345m, 0.0049m, 15000m, 7m]]));

        using var reader = Open(await WorkbookWriter.WriteAsync(Document, [result]));
        reader.NextResult();
        Assert.True(reader.Read() && reader.Read() && reader.Read() && reader.Read());

        Assert.Equal(
            ["#,##0", "#,##0.00", "General", @"\$#,##0.00", "General"],
            Enumerable.Range(0, 5).Select(reader.GetNumberFormatString));
        Assert.Equal(1.2345, reader.GetDouble(1));
    }

    [Fact]
    [Trait("Suite", "Full")]
    public void The_contents_link_to_each_sheet_in_the_reports_order_and_the_file_is_valid()
    {
        using var place = new Workplace().WithOneFailure();
        place.Files.Write("mine/t.md", """
            # Summary
            {{ metrics.assistance.first.cost | money }} and {{ metrics.failure_rates.first.failures | number }}.
            # Which test
            {{ metrics.failure_concurrence.first.capacity_only | number }}
            # Cost
            {% figure 'assistance/cost' %}
            """);
        place.Run("--target=MonthlyReport --period=2025-03 --template=mine/t.md --out=out").Succeeded();
        var file = place.Files["out/monthly-2025-03.xlsx"];

        var sheets = Read(File.ReadAllBytes(file));
        var contents = sheets["About"].SkipWhile(row => row[0] is not "Sheet").Skip(1).ToList();
        Assert.Equal(
            ["failure-rates 1 Summary ", "failure-concurrence 2 Which test ", "assistance 3 Cost Table 3.1"],
            contents.Where(row => row[0] is "failure-rates" or "failure-concurrence" or "assistance")
                .Select(row => $"{row[0]} {row[4]} {row[5]}"));
        Assert.Contains(contents, row => row is ["assistance-intervals", _, _, _, "3 Cost", _]);
        Assert.Equal(sheets.Keys.Skip(1).SkipLast(1).Order(), contents.Select(row => (string)row[0]).Order());
        using var book = SpreadsheetDocument.Open(file, isEditable: false);
        Assert.Equal(
            contents.Select(row => $"HYPERLINK(\"#'{row[0]}'!A1\",\"{row[0]}\")"),
            book.WorkbookPart.WorksheetParts.SelectMany(part => part.Worksheet.Descendants<Formula>())
                .Select(link => link.Text));
        Assert.Empty(new OpenXmlValidator(DocumentFormat.OpenXml.FileFormatVersions.Microsoft365).Validate(book)
            .Select(fault => $"{fault.Part.Uri}: {fault.Description}"));
    }

    private static PublishedResult Result(string name, string[] columns, params object[][] rows) =>
        new(new SqlMetric(name, "-- What it means.\n"), () => new ResultTable(columns, rows));

    private static IExcelDataReader Open(byte[] book)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(book));
    }

    internal static Dictionary<string, List<object[]>> Read(byte[] book)
    {
        using var reader = Open(book);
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
