using System.Text;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Notes;
using RseReports.Pipeline.Reports.Pdf;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Pipeline.Reports.Writers;
using RseReports.Pipeline.Reports.Writers.Html;
using RseReports.Pipeline.Results;

namespace RseReports.Pipeline.Reports;

/// <summary>Template, to document, to every format.</summary>
internal static class ReportRenderer
{
    public static RenderedReport Render(
        ReportRequest request, MetricSession session, IRunLog log, NotesFile? notes = null)
    {
        var library = new TemplateLibrary(request.TemplateFile);
        using var drawings = new ChartDrawings();
        var run = new TemplateRun(library, session, request) { OnChart = drawings.DrawAhead };
        var (rendered, scan) = (run.Render(), TemplateScan.Of(library));
        var document = new DocumentReader(rendered, scan.Headings, log).Read(session.Settings.Period.Label, request);
        run.Missing.Warnings.ToList().ForEach(log.Warn);
        if (notes is not null)
        {
            document = document with { Blocks = NotePlacement.Insert(notes, document.Blocks, scan.Headings, log) };
        }

        var areas = session.Query("select area, area_name from area_directory").Rows;
        document = document with { AreaNames = areas.ToDictionary(row => (string)row[0]!, row => (string)row[1]!) };

        // The session has one thread, so the pages are made while it reads the results.
        var pages = Task.Run(() => WritePages(document, drawings, request.FileStem));
        var results = session.ResultsBehind(scan.Tables)
            .Select(result => new PublishedResult(result, session.Read(result)) { RestsOn = session.Upstream(result) })
            .ToList();
        log.Stage("Report", "writing every format");
        var workbook = Task.Run(() => WorkbookWriter.WriteAsync(document, results));

        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal);
        foreach (var result in results)
        {
            files.Add(result.CsvPath, ResultCsv.Write(result.Table));
        }

        foreach (var figure in document.Blocks.OfType<Figure>())
        {
            files.TryAdd(figure.CsvPath, ResultCsv.Write(figure.Rows));
        }

        files.Add($"{request.FileStem}.html", Encoding.UTF8.GetBytes(new HtmlWriter(document, results, files).Write()));
        foreach (var (path, content) in pages.GetAwaiter().GetResult())
        {
            files.Add(path, content);
        }

        files.Add($"{request.FileStem}.xlsx", workbook.GetAwaiter().GetResult());
        return new RenderedReport(files, run.Missing.Data, library.FilesRead);
    }

    private static Dictionary<string, byte[]> WritePages(ReportDocument document, ChartDrawings drawings, string stem)
    {
        var files = new Dictionary<string, byte[]>();
        foreach (var figure in document.Blocks.OfType<Figure>().DistinctBy(figure => figure.FileStem))
        {
            if (figure.Content is Chart chart)
            {
                files[figure.SvgPath] = Encoding.UTF8.GetBytes(
                    SvgWriter.Write(figure, drawings.Of(chart), document.Synthetic));
            }
        }

        files[NumbersWriter.FileName] = NumbersWriter.Write(document);
        files["report.md"] = Encoding.UTF8.GetBytes(MarkdownWriter.Write(document));
        files[$"{stem}.pdf"] = PdfWriter.Write(document, drawings);
        return files;
    }
}
