using System.Text;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Audit.Diffs;
using RseReports.Pipeline.Editions;
using RseReports.Pipeline.Outputs;

namespace RseReports.Tests.Pipeline.Audit;

public sealed class DiffRankingTests
{
    private const string Rates = "area,month,test,direction,intervals,failures,percent";

    [Fact]
    public void Changes_are_ranked_by_their_share_and_not_by_their_unit()
    {
        var changes = ResultComparison.Compare(
            Result("assistance", "area,cost,percent_with_added_imports,max_added_mw", "A,1000000,10,0.1"),
            Result("assistance", "area,cost,percent_with_added_imports,max_added_mw,later", "A,1050000,20,0.3,7"),
            tolerance: 0);

        Assert.Equal(
            ["percent_with_added_imports", "cost", "max_added_mw"],
            ValueChange.Largest(changes, 10).Select(change => change.Column));
    }

    [Fact]
    public void One_result_does_not_crowd_out_the_others()
    {
        static ValueChange Change(string result, double weight) => new(result, "changed", "", "x", "1", "2", 1, weight);

        var largest = ValueChange.Largest([.. Enumerable.Repeat(Change("many", 1), 9), Change("one", 0.1)], 4);

        Assert.Equal(["many", "many", "many", "one"], largest.Select(change => change.Result));
    }

    [Fact]
    public void Findings_are_paired_by_subject_and_only_in_the_summary()
    {
        static ReportContents Report(params string[] blocks) =>
            new(null, _ => Encoding.UTF8.GetBytes(string.Join("\n\n", blocks)));
        var before = Report("## 1 Summary", "For Q1. Alike.", "- **A.** Same. One.\n- **B.** 2.", "## 2 X", "One.");
        var after = Report("## 1 Summary", "For Q2. Alike.", "- **C.** 3.\n- **A.** Same. Up \\$4.", "## 2 X", "Two.");

        Assert.Equal(
            [new("Summary", "C", "", "3."), new("Summary", "A", "One.", "Up $4."), new("Summary", "B", "2.", "")],
            new PrintedChanges(before, after, finding => finding.Replace("Q1", "Q2")).Findings);
    }

    [Fact]
    public void A_verdict_in_bold_is_a_sentence_and_no_label()
    {
        static ReportContents Report(string how) => new(
            null, _ => Encoding.UTF8.GetBytes($"## 1 Summary\n\n**Areas failed {how} often.** The rate was 1%."));

        Assert.Equal(
            [new("Summary", "", "Areas failed more often.", "Areas failed less often.")],
            new PrintedChanges(Report("more"), Report("less")).Findings);
    }

    [Fact]
    public void Quarters_are_compared_by_pooled_rates_and_shared_months_as_themselves()
    {
        var periods = Compare(
            "2024-Q4",
            Result("failure-rates", Rates,
                "A,2024-09,c,up,100,50,50", "A,2024-10,c,up,820,82,10", "A,2024-12,c,up,100,10,10"),
            "2025-Q1",
            Result("failure-rates", Rates,
                "A,2024-12,c,up,100,11,11", "A,2025-01,c,up,800,0,0", "A,2025-02,c,up,100,45,45"));

        // 92 failures in 920 intervals and 92 days, then 45 in 900 intervals and 90 days.
        Assert.Equal(
            [
                "failure-rates [area=A; test=c; direction=up] failures per day: 1 -> 0.5 (-0.5)",
                "failure-rates [area=A; test=c; direction=up] percent: 10 -> 5 (-5)",
            ],
            periods.Changes.Select(change => change.Describe()));
        Assert.Equal(["failures 10 11", "percent 10 11"], Brief(periods.Revisions));
    }

    [Fact]
    public void Two_parts_of_one_month_are_no_revision_and_their_totals_are_left_out()
    {
        var periods = Compare(
            "2025-03-01..2025-03-10", Result("failure-rates", Rates, "A,2025-03,c,up,100,1,1"),
            "2025-03-11..2025-03-31", Result("failure-rates", Rates, "A,2025-03,c,up,300,6,2"));

        Assert.Empty(periods.Revisions);
        Assert.Equal(["percent 1 2"], Brief(periods.Changes));
    }

    [Theory]
    [InlineData("2025-03", "cost 310 620", "max_added_mw 5 6")]
    [InlineData("2025-04", "cost per day 10 20.6667", "max_added_mw 5 6")]
    public void Totals_are_per_day_only_where_lengths_differ(string later, params string[] expected) => Assert.Equal(
        expected,
        Brief(Compare(
            "2025-01", Result("assistance", "area,cost,max_added_mw", "A,310,5"),
            later, Result("assistance", "area,cost,max_added_mw", "A,620,6")).Changes));

    [Fact]
    public void Intervals_are_pooled_in_pacific_time_and_an_unknown_part_leaves_a_sum_unknown()
    {
        const string header = "area,interval_start,added_mw,cost";

        var periods = Compare(
            "2025-01",
            Result("assistance-intervals", header, "A,2025-01-05T08:00:00Z,10,1", "A,2025-02-01T07:55:00Z,20,2"),
            "2025-03",
            Result("assistance-intervals", header, "A,2025-03-05T08:00:00Z,30,", "A,2025-03-06T08:00:00Z,50,4"));

        Assert.Equal(["added_mw (mean of its rows) 15 40", "sum of cost 3 "], Brief(periods.Changes));
    }

    private static IEnumerable<string> Brief(IEnumerable<ValueChange> changes) =>
        changes.Select(change => $"{change.Column} {change.Old} {change.New}");

    private static ResultFile Result(string name, params string[] lines) =>
        ResultFile.Read(name, name, () => new StringReader(string.Join('\n', lines)), onlyColumns: null);

    private static PeriodComparison Compare(string oldPeriod, ResultFile before, string newPeriod, ResultFile after)
    {
        var periods = new PeriodComparison(Period.Parse(oldPeriod), Period.Parse(newPeriod), tolerance: 0);
        periods.Add(before, after);
        return periods;
    }
}
