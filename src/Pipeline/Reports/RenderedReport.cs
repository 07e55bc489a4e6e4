using RseReports.Pipeline.Reports.Templates;

namespace RseReports.Pipeline.Reports;

/// <param name="Files">Each file's content, by its relative path with forward slashes.</param>
/// <param name="MissingData">The tables and columns for lack of which parts were left out.</param>
/// <param name="TemplateFiles">Each template, part, figure and palette, as it was read.</param>
internal sealed record RenderedReport(
    IReadOnlyDictionary<string, byte[]> Files,
    IReadOnlyList<string> MissingData,
    IReadOnlyList<TemplateFile> TemplateFiles);
