using RseReports.Pipeline.Reports;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Reports;

/// <summary>A report that uses every mark and every kind of block, rendered once for all tests.</summary>
internal static class Gallery
{
    private static readonly Lazy<RenderedReport> Rendered = new(() => Render());

    public static RenderedReport Report => Rendered.Value;

    /// <summary>Renders it afresh, from a folder of its own.</summary>
    public static RenderedReport Render(bool word = false)
    {
        var source = Path.Combine(ReferenceData.Checkout, "tests", "Tests", "Pipeline", "Reports", "Gallery");
        using var report = new TestReport { Synthetic = true, Word = word };
        foreach (var file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
        {
            report.With(Path.GetRelativePath(source, file), File.ReadAllText(file));
        }

        return report.Render(File.ReadAllText(Path.Combine(source, "gallery.md")));
    }
}
