namespace RseReports.Pipeline.Reports;

internal static class BuiltInTemplates
{
    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "templates");
}
