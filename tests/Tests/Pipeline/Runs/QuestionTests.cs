using System.Text.RegularExpressions;
using RseReports.Pipeline.Outputs;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

/// <summary>
/// Made-up folders that read two ways. Most are one edit to <c>good</c>: four failures of 100 MW in one hour of an
/// opted-in day, all covered by imports, which at $1,000/MWh cost $100,000.
/// </summary>
[Trait("Suite", "Full")]
public sealed class QuestionTests : IDisposable
{
    private const string Day = "2025-03-05", Days = "2025-03-05..2025-03-06";
    private const string Cost = "select area, failure_intervals, cost from assistance";
    private const string Failures = "select sum(failures) from failure_changes";
    private const string Rate = "select round(failure_percent, 2) from failure_changes";
    private const string Conformance = "select average_mw from conformance where market = 'FMM'";

    private readonly Workplace place = new();

    public void Dispose() => place.Dispose();

    [Theory]
    [InlineData("column-end-date", "row 2, column end_dt", "columns: { end_date: end_dt }", Day, Cost, "")]
    [InlineData("column-invalid", "column is_invalid", "columns: { invalid: is_invalid }", Day, Cost, "PACE,1,25000")]
    [InlineData("column-run", "column snapshot: \"T-75\"", "columns: { run: snapshot }", Day, "from tested_areas", "")]
    [InlineData("withdrawn-optin", "column status: \"Withdrawn\"", "keep: { status: [VALUE] }", Day, Cost, "")]
    [InlineData("correction-misspelt", "column shortfal_mw", "columns:", Day, Cost, "PACE,4,10000")]
    [InlineData("correction-unread", "under corrections/", "skip: true", Day, Cost, "PACE,4,100000")]
    [InlineData("utc-read-as-pacific", "\"2025-03-04 08:00\"", "time_zone: UTC", "2025-03-04", Cost, "PACE,4,100000")]
    [InlineData("mst-column", "fixed or prevailing", "time_zone: America/Denver", "2024-07-10", Cost, "PACE,4,100000")]
    [InlineData("hour-25", "row 98, column hour_ending", "hour_order: clock", "2024-11-03",
        "select distinct hour_ending from failed_intervals join calendar using (interval_start)", "18")]
    [InlineData("day-first-optin", "\"1/4/2025\"", "dates: day-first", Day, Cost, "")]
    [InlineData("sentinel-conformance", "row 42", "unknown: [-9999]", Day, Conformance, "10")]
    [InlineData("sentinel-bid-cap", "column bid_cap", "unknown: [-9999]", Day, Cost, "PACE,4,100000")]
    [InlineData("never-positive", "never positive", "columns:", Day, Failures, "4")]
    [InlineData("opposed-markets", "runs opposite", "columns:", Day, Cost, "PACE,4,100000")]
    [InlineData("kw-for-mw", "too large", "columns:", Day, "select average_shortfall_mw from failure_rates", "100")]
    [InlineData("area-typo-tests", "nearly PACE", "columns:", Days, Cost, "PACE,8,200000")]
    [InlineData("area-other-spelling", "\"PAC East\"", "columns:", Days, Cost, "PACE,8,200000")]
    [InlineData("failures-only-list", "only intervals that failed", "unlisted:", Day,
        $"{Rate} where failures > 0", "4.17")]
    public void The_line_that_a_question_offers_gives_the_right_value(
        string name, string cause, string choice, string period, string query, string rows)
    {
        var asked = Case(name).Run("--target=MonthlyReport", $"--period={period}");
        asked.Refused("raises 1 question", cause);
        Assert.False(Directory.Exists(place.Files["artifacts/reports"]));

        var offered = asked.Errors.Split('\n').Where(line => line.StartsWith("    ")).Select(line => line.Trim())
            .Where(line => line.StartsWith("files:") || line.StartsWith(choice)
                || (line.StartsWith("table:") && choice.StartsWith("columns:") | choice.StartsWith("keep:")));
        place.Files.Write("data/raw/answers.yaml", string.Join('\n', offered)
            .Replace("VALUE]", "Active]").Replace("CODE }", "PACE }").Replace("MARKET }", "RTD }")
            .Replace("FIRST-DATE", Day).Replace("LAST-DATE", Day));

        Assert.Equal(rows.Split(' ', StringSplitOptions.RemoveEmptyEntries), place.Query(period, query));
    }

    [Fact]
    public void An_unread_file_of_tests_is_asked_about_until_a_mapping_reads_it()
    {
        Case("unread-file").Run("--target=Ingest").Refused("rse_tests-nevp.csv, row 1", "named for a table");
        place.Files.Write(
            "data/raw/nevp.yaml", "files: rse_tests-nevp.csv\ntable: rse_tests\ncolumns: { area: Entity }");

        Assert.Equal(["36"], place.Query(Day, Failures));
    }

    [Fact]
    public void A_list_that_holds_passes_contradicts_unlisted()
    {
        Case("unlisted-passes").Run("--target=Ingest").Refused("rse_tests.csv, row 2", "unlisted of u.yaml");
        File.Delete(place.Files["data/raw/u.yaml"]);

        Assert.Equal(["4.17"], place.Query(Day, Rate));
    }

    [Theory]
    [InlineData("good", Cost, "PACE,4,100000")]
    [InlineData("ignored-names", "select area from tested_areas order by all", "IPCO NEVP PACE")]
    [InlineData("correction-cannot-blank", Conformance, "10")]
    [InlineData("correction-cannot-blank", "select old_value, new_value from revisions", "'-9999,")]
    public void A_folder_that_settles_itself_asks_nothing(string name, string query, string rows) =>
        Assert.Equal(rows.Split(' '), Case(name).Query(Day, query));

    [Fact]
    public void A_day_above_12_in_one_daily_file_settles_the_others_until_it_is_removed()
    {
        Case("day-first-daily-files").Files.Write("data/raw/zone.yaml", "time_zone: America/Los_Angeles");
        Assert.Equal(["12"], place.Query("2025-03", Failures));

        // March 3 and 4 run on, and March 3 and April 3 do not.
        File.Delete(place.Files["data/raw/tests-13.csv"]);
        Assert.Equal(["8"], place.Query("2025-03", Failures));

        File.Delete(place.Files["data/raw/tests-03.csv"]);
        place.Run("--target=Ingest").Refused("tests-04.csv, row 2", "dates: day-first");
    }

    [Fact]
    public void An_accepted_code_is_still_no_bid_cap()
    {
        Case("sentinel-bid-cap").Files.Write("data/raw/answers.yaml", "accept: [no_value_code]");

        place.Run("--target=Ingest").Refused("row 302, column bid_cap", "must be above 0");
    }

    [Fact]
    public void All_questions_come_together_and_are_answered_in_one_file_that_the_report_lists()
    {
        Case("utc-read-as-pacific").Files.Write(
            "data/raw/assistance_optins.csv", "area,start_date,end_date,status\nPACE,1/3/2025,6/3/2025,Renewed\n");
        place.Edit("data/raw/markets.csv", "T10:00:00-08:00,10,", "T10:00:00-08:00,-9999,");
        place.Edit("data/raw/markets.csv", "T11:00:00-08:00,10,", "T11:00:00-08:00,2147483647,");
        place.Files.Write("data/raw/memo.txt", "Dear all,\nthe outage of March 5, 2025, ended at 18:00, I think.\n");

        place.Run("--target=Ingest").Refused("raises 5 questions");
        place.Run("--target=Inspect").Refused("questions listed above");
        place.Run("--target=Inspect --save-drafts").Succeeded();
        place.Run("--target=Ingest").Refused("answers.yaml, line", "A question is still open");
        var codes = new Queue<string>(["-9999", "2147483647"]);
        place.Files.Write("data/raw/answers.yaml", Regex.Replace(
            place.Read("data/raw/answers.yaml"), @"(\w+): <answer>", open => open.Groups[1].Value switch
            {
                "time_zone" => "time_zone: UTC",
                "dates" => "dates: day-first",
                "ignore" => "ignore: status",
                _ => $"unknown: {codes.Dequeue()}",
            }));
        place.Run("--target=MonthlyReport --period=2025-03-04 --out=report").Succeeded();

        Assert.Equal(["PACE,4,100000"], place.Query("2025-03-04", Cost));
        Assert.Contains("answers.yaml", Manifest.Read(place.Files["report"]).Inputs.Select(file => file.Path));
        Assert.All(
            ["time_zone: UTC | rse_tests.csv", "dates: day-first", "ignore: [status]", "unknown: [-9999, 2147483647]"],
            answer => Assert.Contains(answer, place.Read("report/report.md").Replace("\\", "")));
    }

    [Fact]
    public void The_zone_of_the_run_answers_for_every_file_and_is_recorded()
    {
        Case("utc-read-as-pacific").Files.Write("cake.config", "[Report]\nTimeZone=UTC\n");
        place.Run("--target=Metrics --period=2025-03-04 --out=report").Succeeded();
        File.Delete(place.Files["cake.config"]);

        Assert.Contains(",100000,", place.Read("report/results/assistance.csv"));
        place.Run("--target=Reproduce --report=report").Succeeded();
        place.Run("--target=Ingest").Refused("time_zone");
        place.Run("--target=Ingest --time-zone=Pacific").Refused("--time-zone has 'Pacific'");
    }

    [Fact]
    public void Another_target_s_option_is_an_error() =>
        Case("good").Run("--target=MonthlyReport --months=2025-01").Refused("Did you mean --period?");

    [Fact]
    public void An_area_s_report_does_not_guess_among_several() => Case("default-area-switches")
        .Run("--target=AreaReport --period=2025-03-26 --time-zone=America/Boise").Refused("--area", "AVA, IPCO");

    private Workplace Case(string name) => place.WithData($"Pipeline/Runs/UnsafeCases/{name}");
}
