using RseReports.Metrics.Base;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Oasis;

/// <summary><c>--fetch</c> and <c>--probe</c>, as a user runs them.</summary>
[Trait("Suite", "Full")]
public sealed class FetchCommandTests : IDisposable
{
    private static readonly Period LastMonth =
        Period.MonthOf(Period.MonthOf(PacificTime.TradeDate(DateTime.UtcNow)).FirstDay.AddDays(-1));

    private readonly Workplace place = new();
    private readonly MockOasis server = new();

    [Fact]
    public void A_report_that_cannot_be_downloaded_is_a_warning_but_stops_Fetch_and_a_strict_run()
    {
        server.Reports["SLD_REN_FCST"] = _ => Answer.Error(1005);
        const string Asked = "--period=2025-01-06 --queries=SLD_FCST,SLD_REN_FCST --history=false";

        var outcome = Run($"--target=Metrics --fetch {Asked}").Succeeded();

        Assert.Contains("Warning: Fetch could not download everything", outcome.Errors);
        Assert.Contains("AVA", File.ReadAllText(Path.Combine(outcome.LastLine, "data-completeness.csv")));
        Run($"--target=Metrics --fetch --strict {Asked}").Refused("Error: Fetch could not", "error 1005");
        Run($"--target=Fetch {Asked}").Refused("Error: Fetch could not", "error 1005");
    }

    [Fact]
    public void With_nothing_downloaded_the_synthetic_market_does_not_stand_in()
    {
        server.Answers = _ => Answer.HangUp;

        Run("--target=MonthlyReport --fetch").Refused("OASIS does not answer", "holds no data files");
        Assert.Equal(LastMonth.LastDay, PacificTime.TradeDate(server.Requests.First().Start));
        Assert.Empty(place.Contents("artifacts/reports"));
    }

    [Theory]
    [InlineData("QuarterlyReport --fetch", "SLD_FCST")]
    [InlineData("QuarterlyReport --fetch --history", "SLD_FCST WEIM_RSE_CAPACITY_TEST")]
    [InlineData("QuarterlyReport --fetch --history=false", "")]
    [InlineData("MonthlyReport --fetch", "")]
    [InlineData("MonthlyReport --fetch --history", "WEIM_RSE_CAPACITY_TEST")]
    [InlineData("Fetch", "")]
    [InlineData("Fetch --history", "SLD_FCST WEIM_RSE_CAPACITY_TEST")]
    public void Earlier_days_are_fetched_for_what_looks_back_on_them(string target, string reports)
    {
        // After "no data", each day would be asked for again by itself. Refused dates are not.
        server.Answers = asked => Answer.Error(asked.IsGroup ? 1016 : 1014);

        Run($"--target={target} --period={LastMonth} --queries=SLD_FCST,SLD_REN_FCST,WEIM_RSE_CAPACITY_TEST");

        Assert.NotEmpty(server.Requests);
        var earlier = server.Requests.Where(asked => asked.Start < LastMonth.Start).Select(asked => asked.Report);
        Assert.Equal(reports, string.Join(' ', earlier.Distinct()));
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(4, true)]
    public void An_areas_short_note_fetches_no_earlier_forecasts(int days, bool looksBack)
    {
        server.Answers = asked => Answer.Error(asked.IsGroup ? 1016 : 1014);
        var period = new Period(LastMonth.FirstDay, LastMonth.FirstDay.AddDays(days - 1));

        Run($"--target=AreaReport --fetch --period={period} --queries=SLD_FCST");

        Assert.NotEmpty(server.Requests);
        Assert.Equal(looksBack, server.Requests.Any(asked => asked.Start < period.Start));
    }

    [Fact]
    public void What_would_stop_a_report_does_so_before_the_download()
    {
        Run("--target=MonthlyReport --fetch --template=none.md").Refused("does not exist");
        Run("--target=MonthlyReport --fetch --out=data/raw/out").Refused("inside the data folder");
        Run("--target=MonthlyReport --fetch --leave-out=nothing").Refused("nothing", "assistance");
        Run("--target=MonthlyReport --fetch --probe").Refused("--probe is an option of Fetch");
        Assert.Empty(server.Requests);
    }

    [Fact]
    public void A_probe_asks_each_report_once_stores_no_data_and_writes_a_file_that_names_nothing_private()
    {
        server.Answers = _ => Answer.NoData;
        server.Reports["SLD_FCST"] = asked => Answer.Rows(asked);
        server.Reports["LOAD_ADJUSTMENT"] = asked => Answer.Table(asked, "WHO,SIZE", ["AVA,-5", "PGE,20"]);
        server.Reports["SLD_ADV_FCST"] = _ => new([], 302) { Headers = "Location: /office-portal\r\n" };

        var outcome = Run("--target=Fetch --probe --period=2025-01-06").Succeeded();

        Assert.Equal(15, server.Requests.Count);
        Assert.Distinct(server.Requests.Select(asked => asked.Report));
        Assert.All(server.Requests, asked => Assert.Equal("01-06+1", asked.Days));
        Assert.Equal(["artifacts/.rse-written", "artifacts/oasis-probe.txt"], place.Contents("").Keys);
        var file = File.ReadAllText(outcome.LastLine);
        Assert.All(
            [
                "SLD_FCST, version 1: answered, and loads.",
                "24 rows for forecasts, by the mapping oasis-load-forecast",
                "LOAD_ADJUSTMENT, version 13: answered, and does not load.",
                "_v13.csv: WHO,SIZE\n",
                "finds no column for",
                "SLD_REN_FCST, version 1: answered with no rows.",
                "SLD_ADV_FCST, version 4: failed, as the server answered with status 302",
                "Reports: 15. Answered: 14. Loaded: 1.",
            ],
            line => Assert.All([file, outcome.Output], text => Assert.Contains(line, text)));
        Assert.Contains("Column WHO: \"AVA\", \"PGE\"\n  Column SIZE: numbers from -5 to 20\n", file);
        Assert.All(["127.0.0.1", "office-portal", Path.GetTempPath()], word => Assert.DoesNotContain(word, file));
    }

    [Fact]
    public void A_probe_that_nothing_answers_fails_and_still_writes_its_file()
    {
        server.Answers = _ => Answer.HangUp;

        Run("--target=Fetch --probe").Refused("No report answered");
        Assert.Contains("failed, as OASIS does not answer: no reply came.", place.Read("artifacts/oasis-probe.txt"));
    }

    public void Dispose()
    {
        server.Dispose();
        place.Dispose();
    }

    private Outcome Run(string line) => place.Run($"{line} {server.Options}");
}
