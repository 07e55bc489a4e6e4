namespace RseReports.Pipeline.Reports.Templates;

internal static class BuiltInTemplates
{
    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "templates");
}
