using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Templates;

/// <param name="FileStem">The name of the PDF, HTML and workbook files, without the extension.</param>
/// <param name="Date">The date that the report bears.</param>
internal sealed record ReportRequest(string TemplateFile, string FileStem, DateOnly Date, bool Synthetic)
{
    public string? Publisher { get; init; }

    public string Disclaimer { get; init; } = ReportDocument.UsualDisclaimer;

    public Logo? Logo { get; init; }

    /// <summary>Follows the subtitle, if the data covers only some days of the period.</summary>
    public string? PartialDates { get; init; }

    /// <summary>Whether to write a Word file too.</summary>
    public bool Word { get; init; }

    public QueryBudget Budget { get; init; } = new();
}
