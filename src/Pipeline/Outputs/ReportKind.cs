using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Outputs;

/// <param name="Name">Starts the names of its folder and files.</param>
/// <param name="Template">The built-in template; null for a run that writes results and renders nothing.</param>
/// <param name="PeriodAround">The quarter or month that holds a day, for choosing a default period.</param>
internal sealed record ReportKind(string Name, string? Template, Func<DateOnly, Period> PeriodAround)
{
    public static ReportKind Metrics { get; } = new("metrics", null, Period.QuarterOf);

    public static ReportKind Quarterly { get; } = new("quarterly", "quarterly.md", Period.QuarterOf);

    public static ReportKind Monthly { get; } = new("monthly", "monthly.md", Period.MonthOf);

    public static ReportKind Study { get; } = new("conformance-study", "conformance-study.md", Period.QuarterOf);

    public static ReportKind Area { get; } = new("area", "area.md", Period.QuarterOf);

    public static IReadOnlyList<ReportKind> All { get; } = [Metrics, Quarterly, Monthly, Study, Area];
}
