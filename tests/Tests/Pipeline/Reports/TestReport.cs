using System.Text;
using RseReports.Metrics;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Notes;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Reports;

/// <summary>A folder of templates over a market that is empty unless a test fills it.</summary>
internal sealed class TestReport : IDisposable
{
    private MetricSession session;

    public TempFolder Folder { get; } = new();

    public TestMarket Market { get; } = new("2025-Q1");

    public bool Synthetic { get; init; }

    public bool Word { get; init; }

    private MetricSession Session => session ??= Market.Session();

    public TestReport With(string file, string text)
    {
        Folder.Write(file, text);
        return this;
    }

    public RenderedReport Render(string template, NotesFile notes = null) =>
        ReportRenderer.Render(Request(template), Session, Market.Log, notes);

    public ReportDocument Read(string template)
    {
        var request = Request(template);
        var library = new TemplateLibrary(request.TemplateFile);
        var rendered = new TemplateRun(library, Session, request).Render();
        return new DocumentReader(rendered, TemplateScan.Of(library).Headings, Market.Log).Read("Q1 2025", request);
    }

    /// <summary>The text of a template that makes one paragraph, with ordinary spaces.</summary>
    public string Sentence(string template) =>
        Span.TextOf(Assert.IsType<Paragraph>(Assert.Single(Read(template).Blocks)).Text).Replace('\u00A0', ' ');

    /// <param name="form">The figure's chart, table or heat key, with its value.</param>
    public Figure Figure(string query, string form) =>
        (Figure)WithFigure(query, form).Read("{% figure 'f' %}").Blocks.Single();

    public TestReport WithFigure(string query, string form) =>
        With("figures/f.yaml",
            $"caption: Caption\nempty: Nothing.\n{form}\nquery: |\n  {query.ReplaceLineEndings("\n  ")}\n");

    public string Error(string template) => Assert.Throws<InputException>(() => Read(template)).Message;

    public static string Text(RenderedReport report, string file) => Encoding.UTF8.GetString(report.Files[file]);

    public void Dispose()
    {
        Market.Dispose();
        Folder.Dispose();
    }

    private ReportRequest Request(string template) =>
        new(Folder.Write("t.md", template), "r", new DateOnly(2025, 4, 15), Synthetic) { Word = Word };
}
