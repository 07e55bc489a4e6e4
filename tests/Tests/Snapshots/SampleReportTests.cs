using System.IO.Compression;
using System.Text.RegularExpressions;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline;
using RseReports.Pipeline.Audit.Explain;
using RseReports.Pipeline.Audit.Explain.Footings;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;
using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Pipeline.Reports;
using RseReports.Tests.Support;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Outline;

namespace RseReports.Tests.Snapshots;

[Trait("Suite", "Full")]
public class SampleReportTests(SampleReports sample) : IClassFixture<SampleReports>
{
    private const string Day = "2025-03-26";

    /// <summary>For some results, the column that counts the rows which Explain must show.</summary>
    private static readonly Dictionary<string, string> WorkingRows = new()
    {
        ["conformance"] = "intervals",
        ["conformance_effects"] = "intervals",
        ["demand_changes"] = "intervals",
        ["failure_rates"] = "intervals",
        ["import_limits"] = "failure_intervals",
        ["lost_ramp_by_horizon"] = "hours",
        ["market_deltas"] = "intervals",
        ["monthly_distributions"] = "intervals",
        ["reconciliation"] = "reported_tests",
        ["rerun_fit"] = "observations",
        ["uncertainty_adder"] = "intervals",
        ["what_if_failures"] = "intervals",
    };

    public static TheoryData<string> Reports => ["QuarterlyReport", "MonthlyReport", "ConformanceStudy", "AreaReport"];

    [Theory]
    [MemberData(nameof(Reports))]
    public Task Text(string target) =>
        Verify(File.ReadAllText(Path.Combine(sample.Folder(target), "report.md")), "md")
            .UseFileName(target)
            .DisableDiff();

    [Theory]
    [InlineData(
        "QuarterlyReport", @"^\*\*Areas .*failed .*, in [\d.]+% of the fifteen-minute intervals tested\.\*\*.* before")]
    [InlineData("MonthlyReport", @"^\*\*Areas .*failed .*\.\*\* Taken together, they failed in [\d.]+%.* before")]
    [InlineData("AreaReport", @"^\*\* failed .*% of those tested\.\*\* .*before")]
    [InlineData("ConformanceStudy", @"^\*\*In a model of the market, .*load conformance.*\.\*\*")]
    public void A_Summary_is_one_page_that_opens_with_the_verdict_and_has_few_numbers_and_no_abbreviation(
        string target, string verdict)
    {
        var prose = AssertOnePageWithFewNumbers(sample.Pdf(target));

        Assert.Matches(verdict, prose);
        Assert.DoesNotMatch(@"\b[A-Z]{2,}|\bT-\d|\bQ\d", prose);
    }

    [Fact]
    public void A_Summary_keeps_to_its_page_and_its_numbers_with_gaps_exclusions_and_doubts()
    {
        using var place = SharedSetUp.SmallSample.Copy();
        foreach (var table in new[] { "rse_tests", "rse_inputs" })
        {
            var file = $"data/raw/synthetic-{table}-2025-03.csv";
            place.Files.Write(file, Regex.Replace(place.Read(file), "(?m)^.*2025-03-0[67]T.*\n", ""));
        }

        place.Files.Write(
            "data/raw/exclusions.csv", "area,start,end,reason\nSOMA,2025-03-26,2025-03-26,Software fault\n");
        place.Files.Write(
            "data/raw/corrections/synthetic-forecasts.csv",
            "area,source,interval_start,load_mw\nSOMA,RTD,2025-03-05T18:00:00Z,3000\n");

        var summaries = Array.ConvertAll(
            ["QuarterlyReport", "MonthlyReport", "ConformanceStudy", "AreaReport"],
            target => AssertOnePageWithFewNumbers(place.Run($"--target={target}").Succeeded().LastLine));

        Assert.All(summaries, prose => Assert.Contains("Doubtful data", prose));
        Assert.Equal(3, summaries.Count(prose => prose.Contains("A result is missing") && prose.Contains("invalid")));
    }

    [Theory]
    [MemberData(nameof(Reports))]
    public void It_is_in_American_English_and_claims_nothing_as_the_publishers_own(string target) =>
        Assert.DoesNotMatch(
            @"(?i)\b(ours?|we|programme|autumn|colour|neighbour\w*|\w+[lmn]is(ed|ation)|modelled|grey)\b",
            File.ReadAllText(Path.Combine(sample.Folder(target), "report.md")));

    /// <summary>One day keeps every file short enough to be kept, and reviewed, whole.</summary>
    [Fact]
    public async Task Results_and_figures_of_one_day()
    {
        using var locked = new TempFolder();
        foreach (var target in Reports)
        {
            sample.Place.Run($"--target={target} --period={Day}..{Day} --out=day/{target}").Succeeded();
            foreach (var file in FolderPaths.FilesBelow(sample.Place.Files[$"day/{target}"]))
            {
                if (file.EndsWith(".csv"))
                {
                    var name = file.StartsWith("results/") ? file : $"{target}/{Path.GetFileName(file)}";
                    locked.Write(name, sample.Place.Read($"day/{target}/{file}"));
                }
            }
        }

        await VerifyDirectory(locked.Root).UseFileName("OneDay").DisableDiff();
    }

    [Theory]
    [MemberData(nameof(Reports))]
    public void Every_page_says_that_it_is_synthetic(string target)
    {
        using var pdf = PdfDocument.Open(sample.Pdf(target));

        Assert.EndsWith("-synthetic.pdf", sample.Pdf(target));
        Assert.All(pdf.GetPages(), page => Assert.Contains("synthetic", page.Text, StringComparison.OrdinalIgnoreCase));
        Assert.True(pdf.TryGetBookmarks(out var bookmarks) && bookmarks.Roots.Count > 8);
    }

    /// <summary>Not an area's: the ISO has no balancing test, and one area need not have opted in.</summary>
    [Theory]
    [InlineData("QuarterlyReport")]
    [InlineData("MonthlyReport")]
    [InlineData("ConformanceStudy")]
    public void Every_result_has_data(string target) => Assert.All(
        // The sample revises nothing.
        Directory.GetFiles(Path.Combine(sample.Folder(target), "results")).Where(file => !file.Contains("revisions")),
        file => Assert.True(File.ReadLines(file).Skip(1).Any(), file));

    [Theory]
    [MemberData(nameof(Reports))]
    public void Every_number_from_the_data_is_tied_to_the_cell_that_holds_it(string target) =>
        TracedNumbers.AssertComplete(sample.Folder(target));

    [Theory]
    [InlineData("AreaReport", "area", "would have owed", "never paid")]
    [InlineData("ConformanceStudy", "study", @"without it|margin by|met \d", "model")]
    public void Each_chart_states_a_finding_and_what_did_not_happen_says_so_in_its_sentence(
        string target, string figures, string claim, string caveat)
    {
        var report = File.ReadAllText(Path.Combine(sample.Folder(target), "report.md"));
        var claims = Regex.Split(report.Split("\n## ")[1], @"(?<=\.\**)\s").Where(each => Regex.IsMatch(each, claim));

        // A chart with a title has its caption between the title and the picture.
        Assert.Contains($"](figures/{figures}-", report);
        Assert.DoesNotMatch($@"(?m)^\*\*Figure.*figures/{figures}-.*\n\n!\[", report);
        Assert.NotEmpty(claims);
        Assert.All(claims, sentence => Assert.Contains(caveat, sentence));
    }

    /// <summary>One without a name would be missing from the table of what rests on our choices.</summary>
    [Fact]
    public void Every_headline_that_is_compared_has_a_printed_name()
    {
        var compared = MetricCatalog.BuiltIn.Results.Where(result => result.ComparesReadings)
            .Select(result => $"select headline from {result.Name}");

        var headlines = sample.Place.Query(Day, string.Join(" union ", compared));

        Assert.NotEmpty(headlines);
        Assert.Empty(headlines.Except(sample.Place.Query(Day, "select headline from headline_labels")));
    }

    [ProgramFact("qpdf")]
    public async Task Every_PDF_is_sound()
    {
        foreach (var target in Reports)
        {
            var printed = await ExternalProgram.RunAsync("qpdf", "--check", sample.Pdf(target));
            Assert.Contains("No syntax or stream encoding errors", printed);
        }
    }

    [ProgramFact("soffice")]
    public async Task From_two_zips_LibreOffice_recalculates_sentences_a_cell_and_a_point_to_the_printed_values()
    {
        using var auditor = new Workplace();
        using var report = ReportFolder.Open(sample.Folder("QuarterlyReport"));
        await ZipFile.CreateFromDirectoryAsync(report.Root, auditor.Files["report.zip"]);
        await ZipFile.CreateFromDirectoryAsync(sample.Place.Files["data/raw"], auditor.Files["raw-data.zip"]);
        string Prove(params string[] options)
        {
            var run = auditor.Run("--target=Explain --report=report.zip --data=raw-data.zip", options).Succeeded();
            Assert.DoesNotContain("WARNING", run.Output);
            Assert.InRange(run.Output[run.Output.IndexOf("Explanation of")..].TrimEnd().Split('\n').Length, 6, 12);
            return run.LastLine;
        }

        string[] Cell(string file, string key, string column, int decimals)
        {
            var data = report.Contents.Table(file);
            var row = data.Rows.Last(row => ResultFile.Number(row[Array.IndexOf(data.Header, column)]) > 0);
            var value = decimal.Parse(row[Array.IndexOf(data.Header, column)]);
            return
            [
                $"--figure={report.Contents.Text.Figures.First(figure => figure.CsvPath == file).Label}",
                $"--key={string.Join(',', key.Split(',').Select(name => row[Array.IndexOf(data.Header, name)]))}",
                $"--number={Math.Round(value, decimals, MidpointRounding.AwayFromZero)}",
            ];
        }

        // The first count, percentage and cost of the text, whatever its words.
        var sentences = new[] { "^(intervals|failures)$", "percent$", "^cost" }
            .Select(column => report.Contents.Numbers.First(number => Regex.IsMatch(number.Column, column)))
            .ToList();
        string[][] cells =
        [
            Cell("figures/failures-rate-flexibility-up.csv", "area_name,month", "failure_percent", 1),
            Cell("figures/failures-concurrence-up.csv", "area_name", "flexibility_only_percent", 2),
        ];
        List<string> files = [.. sentences.Select(number => Prove($"--number={number.Id}")), .. cells.Select(Prove)];

        var papers = await Workpaper.RecalculateAsync(files, auditor.Files);

        Assert.Equal(
            sentences.Select(number => number.Text).Concat(cells.Select(options => options[^1]))
                .Select(text => double.Parse(Regex.Match(text, @"[\d,]+(\.\d+)?").Value)),
            papers.Select(paper => (double)paper["Rounded as printed"]));
        Assert.All(papers, paper => Assert.Equal(0.0, paper["Difference"]));
        Assert.Equal(new Workpaper(files[0])["Failures counted"], papers[0]["Failures counted"]);
    }

    [Fact]
    public void Every_result_can_be_explained_down_to_raw_rows()
    {
        var options = new RunOptions(
            sample.Place.Files["data/raw"], sample.Place.Files["artifacts/warehouse.duckdb"], sample.Place.Files.Root)
        {
            Period = RseReports.Metrics.Base.Period.Parse($"{Day}..{Day}"),
        };
        var explained = LoadedMarket.Use(options, new TestLog(), market =>
        {
            var session = market.OpenSession(ReportKind.Metrics);
            var results = session.SupportedResults.ToList();
            Assert.All(
                session.Catalog.Results.Except(results), result => Assert.True(session.Catalog.IsOptional(result)));
            var rows = results.Select(result => (Result: result, Table: session.Read(result)))
                .Where(found => found.Table.Rows.Count > 0)
                .Select(found => new ResultRow(found.Result, found.Table.Columns, found.Table.Rows[^1]))
                .ToLookup(row => row.Result.IsPublic || WorkingRows.ContainsKey(row.Result.Name));

            // Listing the rows is slow and the same for every table, so most working tables are only traced.
            var lineage = new Lineage(session);
            Assert.Empty(rows[false]
                .Where(row => !Trace.Of(lineage, row).Counts.Keys.Any(table => InputTables.Find(table) is not null))
                .Where(row => !row.Cells.OfType<decimal>().Distinct().SequenceEqual([0m]))
                .Select(row => row.Result.Name));
            var tree = new SqlTree(session);
            return rows[true].Select(row => Explanation.Of(tree, row, subject: null)).ToList();
        });

        Assert.Empty(WorkingRows.Keys.Except(explained.Select(each => each.Row.Result.Name)));
        Assert.All(explained.Where(each => WorkingRows.ContainsKey(each.Row.Result.Name)), each => Assert.Equal(
            each.Row.Cells[each.Row.Columns.ToList().IndexOf(WorkingRows[each.Row.Result.Name])],
            (decimal)each.Trace.NearestFirst()
                .Where(table => InputTables.Find(table) is null)
                .Where(table => each.Trace.Lineage.Table(table).Columns.Contains("interval_start"))
                .Select(table => each.Trace.Counts[table])
                .FirstOrDefault()));

        // Only a row in which every number is 0, such as a count of no failures, may rest on no raw row.
        Assert.Empty(explained
            .Where(each => each.Inputs.Count == 0 && !each.Row.Cells.OfType<decimal>().Distinct().SequenceEqual([0m]))
            .Select(each => each.Row.Result.Name));
    }

    /// <returns>The Summary's prose.</returns>
    private static string AssertOnePageWithFewNumbers(string pdfFile)
    {
        var text = File.ReadAllText(Path.Combine(Path.GetDirectoryName(pdfFile), "report.md")).Split("\n## ")[1];
        var paragraphs = text.Split("**Figure")[0].Split('\n').Skip(1).Where(line => line is not ([] or ['|', ..]));

        // Links, references, dates and the names of areas and resources are neither numbers nor abbreviations.
        var prose = Regex.Replace(
            string.Join('\n', paragraphs),
            @"\(#.*?\)|Table\s\w\.\d+|\w+ \d+, \d{4}|Solmara ISO|[A-Z]{4}\\?_[\w\\]+",
            "");
        using var pdf = PdfDocument.Open(pdfFile);
        pdf.TryGetBookmarks(out var bookmarks);
        var summary = bookmarks.Roots.OfType<DocumentBookmarkNode>().Single(each => each.Title.EndsWith("Summary"));
        var page = Regex.Replace(pdf.GetPage(summary.PageNumber).Text, @"\s", "");

        Assert.InRange(Regex.Count(prose, @"\d+([.,]\d+)*"), 8, 20);
        Assert.Contains(string.Concat(prose.Split(' ')[^3..]).TrimEnd('(', ')', '.'), page);
        Assert.Equal(text.Contains("**Figure 1.1."), page.Contains("Figure1.1."));
        return prose;
    }
}
