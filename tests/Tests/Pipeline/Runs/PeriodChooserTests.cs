using RseReports.Metrics.Base;
using RseReports.Pipeline.Runs;

namespace RseReports.Tests.Pipeline.Runs;

public class PeriodChooserTests
{
    [Theory]
    [InlineData("2024-10-01..2025-02-10", "2024-Q4", "2025-01")]
    [InlineData("2024-10-02..2025-03-30", "2025-Q1", "2025-02")]
    [InlineData("2024-03-16..2024-04-08", "2024-Q2", "2024-04")]
    public void The_default_is_the_latest_complete_period_else_the_latest(string data, string quarter, string month)
    {
        var days = Period.Parse(data).Days.ToHashSet();

        string Chosen(ReportKind kind) => PeriodChooser.Choose(null, kind, days).Name;
        Assert.Equal((quarter, month), (Chosen(ReportKind.Quarterly), Chosen(ReportKind.Monthly)));
    }
}
