using System.Text.RegularExpressions;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Ingest;

/// <summary>Made-up data folders, each in a layout that is easy to misread.</summary>
public sealed class LayoutCaseTests : IDisposable
{
    private const string Loads = "select area, interval_start, load_mw from forecasts";
    private const string TwoLoads = "PACE,2025-01-16T01:00:00Z,5000 PACE,2025-01-16T01:05:00Z,5010";
    private const string Wind = "select area, interval_start, wind_mw from forecasts";

    private readonly TestData data = new();
    private readonly Workplace place = new();

    public void Dispose()
    {
        data.Dispose();
        place.Dispose();
    }

    [Theory]
    [InlineData("zone-yaml-ignored", Loads, TwoLoads)]
    [InlineData("gridstatus-oasis-dataset", Loads, TwoLoads)]
    [InlineData("pandas-index-wrong-header", Loads, TwoLoads)]
    [InlineData("oasis-trimmed", Wind, "CISO,2025-01-16T01:00:00Z,330")]
    [InlineData("oasis-trimmed-extends", Wind, "CISO,2025-01-16T01:00:00Z,330")]
    [InlineData("trade-date-read-as-utc", "select area, interval_start from markets",
        "PACE,2025-01-16T01:00:00Z PACW,2025-01-16T01:00:00Z")]
    [InlineData("interval-end-only", "select interval_start, conformance_mw from markets", "2025-01-16T07:55:00Z,900")]
    [Trait("Suite", "Full")]
    public void A_case_gives_its_rows_with_no_warning(string name, string query, string rows)
    {
        Assert.Equal(rows.Split(' '), Case(name).Load(query));
        Assert.Empty(data.Warnings);
    }

    [Theory]
    [InlineData("gmt-column-holds-local", "row 2, column INTERVALSTARTTIME_GMT: .* disagree")]
    [InlineData("start-contradicts-hour", "row 2, column interval_start: .* disagree")]
    [InlineData("autumn-hour-twice", "Rows 2 and 3 give the same hour of 2025-11-02, .* clocks change")]
    [InlineData("wide-tests-rule-list", "m.yaml, line 9, the rule \"from: Flex Up\" for failed can never apply")]
    public void A_case_is_refused_with_its_cause(string name, string cause) =>
        Assert.Matches(cause, Case(name).Refusal());

    [Fact]
    public void A_stated_zone_mends_a_GMT_column_that_holds_local_time() => Assert.Equal(
        TwoLoads.Split(' '),
        Case("gmt-column-holds-local").With("zone.yaml", "time_zone: America/Los_Angeles").Load(Loads));

    [Fact]
    public void Hours_in_clock_order_follow_each_other_and_are_questioned_if_that_is_not_stated()
    {
        Assert.Contains("Hour 25 does not stand between hours 2 and 3", Case("autumn-hours-in-order").Refusal());

        Assert.Equal(
            Enumerable.Range(1, 25).Select(n => $"{n},{new DateTime(2024, 11, 3, 7, 0, 0).AddHours(n - 1):s}Z"),
            data.With("hours.yaml", "hour_order: clock")
                .Load("select conformance_mw, min(interval_start) from markets group by all"));
        Assert.Empty(data.Warnings);
    }

    [Theory]
    [InlineData("hourly-transfers", "files: markets.csv\nminutes: 60", "cost", "10000")]
    [InlineData("hourly-transfers", "minutes: 60", "cost", "10000")]
    [InlineData("optin-area-name", "", "cost", "10000")]
    [InlineData("optin-end-column", "", "days_opted_in,cost", "15,")]
    [Trait("Suite", "Full")]
    public void A_case_gives_its_assistance(string name, string yaml, string columns, string values)
    {
        place.WithData($"Pipeline/Ingest/LayoutCases/{name}").Files.Write("data/raw/desk.yaml", yaml);
        place.Files.Write("data/raw/zone.yaml", "time_zone: America/Los_Angeles");

        Assert.Equal([values], place.Query("2025-Q1", $"select {columns} from assistance"));
    }

    [Fact]
    [Trait("Suite", "Full")]
    public void The_tutorial_takes_a_desk_to_its_report()
    {
        var page = File.ReadAllText(Path.Combine(ReferenceData.Checkout, "docs", "tutorial.md"))
            .ReplaceLineEndings("\n");
        var commands = Regex.Matches(page, "dotnet cake (.*)").Select(match => match.Groups[1].Value).ToList();
        var answers = Regex.Matches(page, "`([^`\n]+)`\n\n```yaml\n([^`]+)```")
            .ToDictionary(match => $"desk/{match.Groups[1].Value}", match => match.Groups[2].Value);
        CopyToDesk("one-desk");

        place.Run(commands[0]).Succeeded();
        place.Run(commands[1]).Refused("A question is still open");
        foreach (var (file, answered) in answers)
        {
            var draft = Regex.Replace(place.Read(file), "  #.*", "");
            Assert.Matches($"^{Regex.Escape(draft).Replace("<answer>", ".+")}$", answered);
            place.Files.Write(file, answered);
        }

        Assert.DoesNotContain(".yaml", place.Run(commands[1]).Succeeded().Errors);
        Assert.InRange(answers.Values.Sum(text => text.Count('\n')), 1, 15);
        string[] rates = ["capacity,down,2972,0,", "capacity,up,2972,2,60", "flexibility,down,2972,3,15",
            "flexibility,up,2972,9,45"];
        const string rateColumns = "test,direction,intervals,failures,average_shortfall_mw";
        Assert.Equal(rates, Result("failure-rates", rateColumns));
        Assert.Equal(["27,10,101250"], Result("assistance", "days_opted_in,added_mwh,cost"));

        File.Delete(place.Files["desk/RSE results March 2025.xlsx"]);
        place.Run("--target=Metrics --data=desk --period=2025-Q1 --out=report").Succeeded();
        Assert.Equal(rates, Result("failure-rates", rateColumns));
    }

    private static string[] Files(string name) => Directory.GetFiles(
        Path.Combine(ReferenceData.Checkout, "tests", "Tests", "Pipeline", "Ingest", "LayoutCases", name));

    private TestData Case(string name) =>
        Files(name).Aggregate(data, (folder, file) => folder.With(Path.GetFileName(file), File.ReadAllBytes(file)));

    private void CopyToDesk(string name) => Files(name).ToList()
        .ForEach(file => place.Files.Write($"desk/{Path.GetFileName(file)}", File.ReadAllBytes(file)));

    private IEnumerable<string> Result(string name, string columns)
    {
        var rows = place.Read($"report/results/{name}.csv").TrimEnd().Split('\n')
            .Select(row => row.Split(',')).ToList();
        return rows.Skip(1).Select(row =>
            string.Join(',', columns.Split(',').Select(column => row[Array.IndexOf(rows[0], column)])));
    }
}
