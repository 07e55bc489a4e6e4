using RseReports.Metrics.Base;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Tests.Pipeline.Runs;

public class PeriodChooserTests
{
    [Theory]
    [InlineData("2024-10-01..2025-02-10", "2024-Q4", "2025-01")]
    [InlineData("2024-10-02..2025-03-28", "2025-Q1", "2025-03")]
    [InlineData("2024-10-02..2025-03-21", "2024-Q4", "2025-02")]
    [InlineData("2025-01-01..2025-03-31 2025-04-01", "2025-Q1", "2025-03")]
    [InlineData("2024-03-16..2024-04-08", "2024-03-16..2024-04-08", "2024-03-16..2024-04-08")]
    [InlineData("2025-03-03..2025-03-05 2025-03-13 2027-01-01", "2025-03-03..2025-03-13", "2025-03-03..2025-03-13")]
    public void The_default_is_the_latest_period_with_nine_tenths_of_its_days_else_the_dates_with_data(
        string data, string quarter, string month)
    {
        var days = data.Split(' ').SelectMany(range => Period.Parse(range).Days).ToHashSet();

        string Chosen(ReportKind kind) => PeriodChooser.Choose(null, kind, days).Period.Name;
        Assert.Equal((quarter, month), (Chosen(ReportKind.Quarterly), Chosen(ReportKind.Monthly)));
    }

    [Fact]
    public void The_choice_is_explained_with_the_later_dates_that_it_leaves_out() => Assert.Equal(
        "With no --period, this is 2025-Q1: the latest quarter with data on nine tenths of its days. "
        + "It leaves out the data of 2025-04-01.",
        PeriodChooser.Choose(null, ReportKind.Quarterly, Period.Parse("2025-01-01..2025-04-01").Days.ToHashSet()).Why);
}
