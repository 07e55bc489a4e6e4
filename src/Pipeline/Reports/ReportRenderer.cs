using System.Text;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Notes;
using RseReports.Pipeline.Reports.Pdf;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Pipeline.Reports.Writers;
using RseReports.Pipeline.Reports.Writers.Html;
using RseReports.Pipeline.Reports.Writers.Word;

namespace RseReports.Pipeline.Reports;

/// <summary>Template, to document, to every format.</summary>
internal sealed class ReportRenderer : IDisposable
{
    private readonly ReportRequest request;
    private readonly MetricSession session;
    private readonly IRunLog log;
    private readonly TemplateLibrary library;
    private readonly TemplateRun run;
    private readonly ChartDrawings drawings = new();
    private readonly NotesFile? notes;

    public ReportRenderer(ReportRequest request, MetricSession session, IRunLog log, NotesFile? notes = null)
    {
        (this.request, this.session, this.log, this.notes) = (request, session, log, notes);
        library = new TemplateLibrary(request.TemplateFile);
        run = new TemplateRun(library, session, request) { OnChart = drawings.DrawAhead };
    }

    /// <summary>What the template and the notes give.</summary>
    public ReportDocument Document => field ??= Compose();

    private TemplateScan Scan => field ??= TemplateScan.Of(library);

    public static RenderedReport Render(
        ReportRequest request, MetricSession session, IRunLog log, NotesFile? notes = null)
    {
        using var renderer = new ReportRenderer(request, session, log, notes);
        return renderer.Write(renderer.Document);
    }

    /// <summary>A document's text, numbers, figure or result as it would be written; null if it has no such.</summary>
    public byte[]? Preview(ReportDocument document, string path) =>
        path == "report.md" ? Encoding.UTF8.GetBytes(MarkdownWriter.Write(document))
        : path == NumbersWriter.FileName ? NumbersWriter.Write(document)
        : document.Blocks.OfType<Figure>().FirstOrDefault(figure => figure.CsvPath == path) is { } shown
            ? ResultCsv.Write(shown.Rows)
        : session.Catalog.Result(Path.GetFileNameWithoutExtension(path)) is { } result && session.IsSupported(result)
            ? ResultCsv.Write(session.Read(result))
        : null;

    public void Dispose() => drawings.Dispose();

    /// <param name="document">The <see cref="Document"/>, with anything that an edition adds.</param>
    public RenderedReport Write(ReportDocument document, OutputCache? cache = null)
    {
        // The session has one thread, so the PDF is made while it reads the results.
        using var background = new BackgroundTasks();
        var pdf = background.Add(Task.Run(() => PdfWriter.Write(document, drawings)));
        var word = request.Word ? background.Add(Task.Run(() => WordWriter.Write(document))) : null;
        var results = session.PublicResultsBehind(run.NamedTables).ExceptBy(Withheld(document), result => result.Name)
            .Select(result =>
                new PublishedResult(result, () => session.Read(result)) { RestsOn = session.Upstream(result) })
            .ToList();
        var madeFrom = results.ConvertAll(result => session.Fingerprint(result.Metric));
        cache ??= new OutputCache("", new Dictionary<string, string>());

        var book = (
            Path: $"{request.FileStem}.xlsx",
            MadeFrom: ProgramVersion.Fingerprint + string.Concat(madeFrom)
                + WorkbookWriter.TakenFrom(document, results));
        var cachedBook = cache.Find(book.Path, book.MadeFrom);
        var newBook = cachedBook is null ? background.Add(StartWorkbook(document, results)) : null;
        log.Stage("Report", "writing every format");

        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal);
        foreach (var (result, source) in results.Zip(madeFrom))
        {
            var path = result.CsvPath;
            files.Add(path, cache.Find(path, source) ?? cache.Add(path, source, ResultCsv.Write(result.Table)));
        }

        foreach (var figure in document.Blocks.OfType<Figure>().DistinctBy(figure => figure.FileStem))
        {
            files.Add(figure.CsvPath, ResultCsv.Write(figure.Rows));
            if (figure.Content is Chart chart)
            {
                AddText(figure.SvgPath, SvgWriter.Write(figure, drawings.Of(chart), document.Synthetic));
            }
        }

        AddText($"{request.FileStem}.html", new HtmlWriter(document, files).Write());
        AddText("report.md", MarkdownWriter.Write(document));
        files.Add(NumbersWriter.FileName, NumbersWriter.Write(document));
        session.Checkpoint();
        files.Add($"{request.FileStem}.pdf", pdf.GetAwaiter().GetResult());
        files.Add(book.Path, cachedBook ?? cache.Add(book.Path, book.MadeFrom, newBook!.GetAwaiter().GetResult()));
        if (word is not null)
        {
            files.Add($"{request.FileStem}.docx", word.GetAwaiter().GetResult());
        }

        return new RenderedReport(files, run.Missing.Data, library.FilesRead);

        void AddText(string path, string text) => files.Add(path, Encoding.UTF8.GetBytes(text));
    }

    /// <summary>The results of dropped sections, but for those that the rest names or prints from.</summary>
    private IEnumerable<string?> Withheld(ReportDocument document) => Scan.Sections
        .Where(section => session.Settings.OmittedSections.Contains(section.Name))
        .SelectMany(section => section.Results)
        .Select(name => session.Catalog.Result(name)?.Name)
        .Except(run.Published)
        .Except(document.Numbers.Select(number => number.Source?.Table.Name));

    private ReportDocument Compose()
    {
        var headings = Scan.Headings;
        var document = new DocumentReader(run.Render(), headings, log).Read(session.Settings.Period.Label, request);
        run.Missing.Warnings.ToList().ForEach(log.Warn);
        document = notes is null ? document : NotePlacement.Insert(notes, document, headings, log);
        var areas = session.Query("select area, area_name from area_directory").Rows;
        return document with { AreaNames = areas.ToDictionary(row => (string)row[0]!, row => (string)row[1]!) };
    }

    private static Task<byte[]> StartWorkbook(ReportDocument document, List<PublishedResult> results)
    {
        // Read here, on the session's thread.
        results.ForEach(result => _ = result.Table);
        return Task.Run(() => WorkbookWriter.WriteAsync(document, results));
    }
}
