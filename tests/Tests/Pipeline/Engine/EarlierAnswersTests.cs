using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Engine;

public sealed class EarlierAnswersTests : IDisposable
{
    private readonly Database database = Database.InMemory();
    private decimal asked;

    public EarlierAnswersTests() => database.Execute(
        "create schema store; create table store.answers (report varchar, made_from varchar, content blob)");

    [Theory]
    [InlineData("quarterly", "data", "select $x", "1", 1)]
    [InlineData("monthly", "data", "select $x", "1", 2)]
    [InlineData("quarterly", "other data", "select $x", "1", 2)]
    [InlineData("quarterly", "data", "select -$x", "1", 2)]
    [InlineData("quarterly", "data", "select $x", "2", 2)]
    [InlineData("quarterly", "data", "select $x", 1, 2)]
    public void A_query_is_run_again_unless_everything_is_the_same(
        string report, string madeFrom, string sql, object value, int expected)
    {
        Run("quarterly", "data", "select $x", "1");

        Assert.Equal(expected, Run(report, madeFrom, sql, value));
    }

    [Fact]
    public void Only_each_reports_last_run_is_kept_and_no_long_answer()
    {
        Assert.Equal([1, 2, 3, 4], [Run("q", "d", "a"), Run("q", "d", "b"), Run("m", "d", "b"), Run("q", "d", "a")]);
        Assert.Equal(3, Run("m", "d", "b"));
        Assert.Equal([5, 6], [Run("q", "d", "c", rows: 50_001), Run("q", "d", "c", rows: 50_001)]);
        Assert.Equal(2, database.Scalar<long>("select count(*) from store.answers"));
    }

    [Fact]
    public void A_template_prints_what_a_first_run_would_after_each_kind_of_change()
    {
        using var place = new Workplace().WithOneFailure();
        place.Files.Write("mine.md", """
            ---
            title: Mine
            ---
            {% assign extra = 1 %}
            {% query rows %}
              select concat_ws(' ', (select max(shortfall_mw)::integer + $extra::integer from rse_tests),
                (select default_bid_cap::integer from method_settings), (select last_day from report_period),
                (select max(path) from source_files)) as facts
            {% endquery %}
            Facts: {{ rows.first.facts }}.
            """);
        string Facts(string options = "--period=2025-03")
        {
            place.Run($"--target=MonthlyReport --template=mine.md --out=out {options}").Succeeded();
            return place.Read("out/report.md").Replace("\\", "");
        }

        Assert.Contains("Facts: 121 1000 2025-03-31 rse_tests.csv.", Facts());
        place.Edit("mine.md", "Facts:", "Found:");
        Assert.Contains("Found: 121 1000 2025-03-31 rse_tests.csv.", Facts());
        place.Edit("mine.md", "extra = 1", "extra = 2");
        Assert.Contains("122 1000 2025-03-31 rse_tests.csv.", Facts());
        place.Edit("data/raw/rse_tests.csv", "true,120", "true,900");
        Assert.Contains("902 1000 2025-03-31 rse_tests.csv.", Facts());
        File.Move(place.Files["data/raw/rse_tests.csv"], place.Files["data/raw/rse_tests-b.csv"]);
        Assert.Contains("902 1000 2025-03-31 rse_tests-b.csv.", Facts());
        Assert.Contains("902 500 2025-03-31", Facts("--period=2025-03 --method_default_bid_cap=500"));
        Assert.Contains("902 500 2025-03-05", Facts("--period=2025-03-01..2025-03-05 --method_default_bid_cap=500"));
    }

    public void Dispose() => database.Dispose();

    /// <summary>One run with one query, whose answer is how many queries had really been run when it was.</summary>
    private int Run(string report, string madeFrom, string sql, object value = null, int rows = 1)
    {
        var answers = new EarlierAnswers(database, report, madeFrom);
        var table = answers.To(
            sql, [("x", value)], () => new(["n"], [.. Enumerable.Repeat<object[]>([++asked], rows)]));
        answers.Save();
        return (int)(decimal)table.Rows[0][0];
    }
}
