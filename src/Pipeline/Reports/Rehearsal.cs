using Fluid;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Pdf;

namespace RseReports.Pipeline.Reports;

/// <summary>
/// Loads the catalogue and the fonts, and has the libraries compiled, on a second core. Opening the warehouse and
/// running the template keep only one busy. Any fault comes again in the real work.
/// </summary>
internal static class Rehearsal
{
    private static readonly Lazy<Task> Once = new(() => Task.Run(Run));

    /// <summary>Waits for its end too, so that the program never exits with a thread inside a native library.</summary>
    public static T During<T>(Func<T> work)
    {
        var rehearsal = Once.Value;
        try
        {
            return work();
        }
        finally
        {
            Task.WaitAny(rehearsal);
        }
    }

    private static void Run()
    {
        MetricNotes.Of(MetricCatalog.BuiltIn.Results.First().Name);
        new FluidParser().Parse("{% if text %}{{ text | size }}{% endif %}").Render();
        var table = new TextTable([new("Title", Align.Left, "Group")], [[new TableCell("Text", Rgb.Wash)]]);
        using var drawings = new ChartDrawings();
        Block[] blocks = [new Paragraph([new Span("Text")]), table];
        PdfWriter.Write(new ReportDocument("Title", "Subtitle", "", new(2025, 1, 1), false, blocks), drawings);
    }
}
