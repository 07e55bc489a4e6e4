using CsCheck;
using RseReports.Metrics;
using RseReports.Metrics.Base;

namespace RseReports.Tests.Metrics.Market;

public class PeriodTests
{
    [Theory]
    [InlineData("2025-Q1", "2025-01-01T08:00:00", "2025-04-01T07:00:00", "Q1 2025")]
    [InlineData("2024q4", "2024-10-01T07:00:00", "2025-01-01T08:00:00", "Q4 2024")]
    [InlineData("2024-02", "2024-02-01T08:00:00", "2024-03-01T08:00:00", "February 2024")]
    [InlineData("2021-07-08..2021-07-10", "2021-07-08T07:00:00", "2021-07-11T07:00:00", "July 8 to July 10, 2021")]
    [InlineData("2024-11-03", "2024-11-03T07:00:00", "2024-11-04T08:00:00", "November 3, 2024")]
    [InlineData("2024-10..2025-03", "2024-10-01T07:00:00", "2025-04-01T07:00:00", "October 1, 2024 to March 31, 2025")]
    [InlineData("2024-Q1..2024-02", "2024-01-01T08:00:00", "2024-03-01T08:00:00", "January 1 to February 29, 2024")]
    public void A_period_is_whole_Pacific_days(string text, string start, string end, string label)
    {
        var period = Period.Parse(text);

        Assert.Equal((start, end, label), ($"{period.Start:s}", $"{period.End:s}", period.Label));
    }

    [Theory]
    [InlineData("2025-Q5")]
    [InlineData("2025-13")]
    [InlineData("0001-Q1")]
    [InlineData("2025-02-30")]
    [InlineData("2025-03-02..2025-03-01")]
    [InlineData("2025-03-01..2025-03-02..2025-03-03")]
    [InlineData("last quarter")]
    [InlineData("2025-03..2024-10")]
    [InlineData("2025-03..")]
    public void Anything_else_is_refused(string text) => Assert.Throws<InputException>(() => Period.Parse(text));

    [Fact]
    public void A_name_parses_back_to_its_period()
    {
        var random = new PCG(1, 1);
        var day = Gen.Int[new DateOnly(2014, 1, 1).DayNumber, new DateOnly(2030, 1, 1).DayNumber]
            .Select(DateOnly.FromDayNumber);
        for (var trial = 0; trial < 500; trial++)
        {
            var first = day.Generate(random, null, out _);
            var days = new Period(first, first.AddDays(trial));
            Assert.All([Period.MonthOf(first), Period.QuarterOf(first), days], period =>
            {
                Assert.Equal(period, Period.Parse(period.Name));
                Assert.True(period.Contains(first));
            });
        }
    }
}
