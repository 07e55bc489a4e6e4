namespace RseReports.Pipeline.Reports;

/// <param name="Files">Each file's content, by its relative path with forward slashes.</param>
/// <param name="MissingData">The tables and columns for lack of which parts were left out.</param>
/// <param name="TemplateFiles">
/// The full path of each template, part, figure and palette that was read, by relative name.
/// </param>
internal sealed record RenderedReport(
    IReadOnlyDictionary<string, byte[]> Files,
    IReadOnlyList<string> MissingData,
    IReadOnlyDictionary<string, string> TemplateFiles);
