using System.Text.RegularExpressions;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Runs;
using RseReports.Sample;
using RseReports.Tests.Support;
using static RseReports.Tests.Pipeline.Ingest.SyntheticLayouts;

namespace RseReports.Tests.Pipeline.Ingest;

public sealed class CheckTests : IDisposable
{
    private const string Doubts =
        "select concat_ws(' ', check_name, path, source_row, row_count, value) from doubts";
    private const string Tests = "area,trade_date,hour_ending,interval,test,direction,failed,shortfall_mw";
    private const string Margins = "area,trade_date,hour_ending,interval,test,direction,shortfall_mw";

    private static readonly string[] Questions =
    [
        "no_value_code", "too_large", "solar_at_night", "never_positive", "near_area_code", "opposed_markets",
        "opposed_sources", "only_failures", "unknown_area", "bid_cap_too_small", "opposed_verdicts",
    ];

    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    /// <summary>Quarter-hourly FMM rows from a Pacific midnight. Value n is in row n + 2.</summary>
    private static string[] Series(
        string column, IEnumerable<double> values, string area = "PACE", string run = "FMM") =>
    [
        $"area,{(column is "load_mw" or "solar_mw" or "wind_mw" ? "source" : "market")},interval_start,{column}",
        .. values.Select((value, n) => $"{area},{run},{Midnight.AddMinutes(15 * n):s}Z,{value}"),
    ];

    /// <summary>
    /// What is asked about or else doubted, as <see cref="Doubts"/> gives it. Each must be of its kind.
    /// </summary>
    private static string[] Found(TestData data)
    {
        var refusal = Record.Exception(() => data.Ingest());
        var found = refusal is null ? data.Rows(Doubts) : Regex
            .Matches(refusal.Message, """(?s)  (\S+), row (\d+), [^:]+: "(.*?)"(?:, and (\d+) more)?.*?pt: .(\w+)""")
            .Select(match => match.Groups)
            .Select(part => $"{part[5]} {part[1]} {part[2]} {int.Parse($"0{part[4]}") + 1} {part[3]}").ToArray();
        Assert.All(found, each => Assert.Equal(refusal is not null, Questions.Contains(each.Split(' ')[0])));
        Assert.True(refusal is null || found.Length > 0, refusal?.Message);
        return found;
    }

    private static IEnumerable<string> Kinds(TestData data) => Found(data).Select(each => each.Split(' ')[0]);

    private static IEnumerable<double> Days(int days, Func<int, double> value) =>
        Enumerable.Range(0, 96 * days).Select(value);

    private static double Sun(int quarter) => Math.Round(Math.Max(-3, -900 * Math.Cos(quarter * Math.PI / 48)));

    [Fact]
    public void Faults_on_many_scattered_days_are_all_found()
    {
        var rows = Enumerable.Range(0, 100)
            .Select(step => $"PACE,FMM,{new DateTime(2024, 1, 1).AddDays((3 * step) + (step % 2)):s}Z,90000");
        data.With("a.csv", ["area,market,interval_start,transfer_mw", .. rows]).Inspect();

        Assert.Equal(["100"], data.Rows("select row_count from store.findings where check_name = 'too_large'"));
    }

    [Fact]
    public void A_doubt_is_repeated_inspected_no_stop_to_strict_and_answered_by_a_correction()
    {
        const string doubt = "m.csv, row 3, column conformance_mw: \"-4000\". It";
        data.With("m.csv", Series("conformance_mw", [10, -4000, 20])).Ingest(strict: true);
        Assert.Contains(doubt, data.Warnings);
        data.Ingest();
        Assert.Empty(data.Log.Stages);
        Assert.Contains(doubt, data.Warnings);
        Assert.Contains($"Doubtful values\n  {doubt}", data.Inspect().Text);
        Assert.False(data.Inspect().HasFaults);

        Assert.Empty(data.With("corrections/m.csv", Series("conformance_mw", [10, 15])).Load(Doubts));
        Assert.Equal(["far_from_series m.csv 3 1 -4000"], data.Without("corrections/m.csv").Load(Doubts));
        Assert.Empty(data.Without("m.csv").Load(Doubts));
    }

    [Theory]
    [InlineData("load_mw", "no_load a.csv 2 3 0", 0, 0, 0)]
    [InlineData("load_mw", "no_value_code a.csv 3 1 -9999", 5000, -9999, 5000)]
    [InlineData("conformance_mw", "no_value_code a.csv 3 1 2147483647", 10, 2147483647, 20)]
    [InlineData("transfer_mw", "no_value_code a.csv 2 2 -999", -999, -999, 20)]
    [InlineData("price", "no_value_code a.csv 4 1 9999.99", 30, 999, 9999.99)]
    [InlineData("load_mw", "too_large a.csv 2 3 5000000", 5000000, 5010000, 5020000)]
    [InlineData("conformance_mw", "too_large a.csv 3 2 50000", 0, 50000, -25000)]
    [InlineData("bid_cap", "bid_cap_too_small a.csv 2 2 1", 1, 2, 1000)]
    [InlineData("wind_mw", "no_value_code a.csv 3 1 999", 400, 999, 410)]
    [InlineData("load_mw", "unusual_load a.csv 3 1 50100", 5000, 50100, 5020)]
    [InlineData("load_mw", "unusual_load a.csv 3 1 0", 5000, 0, 5020)]
    [InlineData("conformance_mw", "far_from_series a.csv 3 1 -4000", 10, -4000, 20)]
    [InlineData("solar_mw", "solar_at_night a.csv 2 3 300", 300, 310, 320)]
    [Trait("Suite", "Full")]
    public void An_odd_value_is_named(string column, string doubt, double first, double second, double third) =>
        Assert.Equal([doubt], Found(data.With("a.csv", Series(column, [first, second, third]))));

    [Theory]
    [InlineData("load_mw", 32700, 32767, 32600)]
    [InlineData("transfer_mw", -900, -999, -950)]
    [InlineData("import_limit_mw", 100, 99999, 100)]
    [InlineData("conformance_mw", 0, 2500, 0)]
    [InlineData("bid_cap", 1000, 2000, 250)]
    [InlineData("infeasibility_mw", 5, 1500, 10)]
    [Trait("Suite", "Full")]
    public void A_possible_value_is_not(string column, double first, double second, double third) =>
        Assert.Empty(data.With("a.csv", Series(column, [first, second, third])).Load(Doubts));

    [Fact]
    public void A_bid_cap_per_kWh_is_mended_by_the_lines_that_the_question_gives()
    {
        var lines = Regex.Match(data.With("a.csv", Series("bid_cap", [1, 2])).Refusal(), "table: .*\n.*").Value;

        data.With("a.yaml", lines.Split('\n', StringSplitOptions.TrimEntries));

        Assert.Equal(["1000", "2000"], data.Load("select bid_cap from markets"));
    }

    [Fact]
    public void A_value_of_999_MW_is_no_code_if_another_day_comes_near_it() => Assert.Empty(
        data.With("a.csv", Series("wind_mw", Days(2, n => n == 5 ? 999 : n == 150 ? 600 : 200 + n % 90))).Load(Doubts));

    [Theory]
    [InlineData("Pass,0", false)]
    [InlineData("Pass,20", true)]
    public void Verdicts_may_not_oppose_their_shortfalls_all_day(string third, bool isAsked) => Assert.Equal(
        isAsked ? ["opposed_verdicts a.csv 2 1 true"] : [],
        Found(data.With("a.csv", Tests, "IPCO,2025-03-05,18,1,capacity,up,Fail,0",
            "IPCO,2025-03-05,18,2,capacity,up,Pass,30", $"IPCO,2025-03-05,18,3,capacity,up,{third}")));

    [Fact]
    public void A_value_is_held_against_the_days_of_other_files_and_the_area_s_load()
    {
        var wind = Series("wind_mw", Days(12, n => n == 1100 ? 3000 : 200 + (n % 90)));
        data.With("a.csv", wind[..1001])
            .With("load.csv", Series("load_mw", Days(12, n => n == 7 ? 40 : 400 + (n % 9))));
        Assert.Equal(["unusual_load load.csv 9 1 40"], data.Load(Doubts));

        data.With("b.csv", [wind[0], .. wind[1001..]]).With("m.csv", Series("conformance_mw", [2000, 2000]));
        Assert.Equal(["too_large m.csv 2 2 2000"], Found(data));
        Assert.Equal(
            ["far_from_series b.csv 102 1 3000", "unusual_load load.csv 9 1 40"], Found(data.Without("m.csv")));
    }

    [Theory]
    [InlineData("load_mw", 24, true)]
    [InlineData("load_mw", 23, false)]
    [InlineData("wind_mw", 96, true)]
    [InlineData("wind_mw", 95, false)]
    [InlineData("conformance_mw", 120, false)]
    [InlineData("import_limit_mw", 120, false)]
    public void A_forecast_may_not_stick(string column, int quarters, bool isStuck) => Assert.Equal(
        isStuck ? [$"stuck_series a.csv 52 {quarters} 400"] : [],
        data.With("a.csv", Series(column, Days(2, n => n >= 50 && n < 50 + quarters ? 400 : 500 + n))).Load(Doubts));

    [Theory]
    [InlineData(0)]
    [InlineData(8)]
    [InlineData(-8)]
    [InlineData(7)]
    public void Solar_at_night_betrays_a_shift(int hours) => Assert.Equal(
        hours == 0 ? [] : ["solar_at_night"],
        Kinds(data.With("a.csv", Series("solar_mw", Days(2, n => Sun(n + (4 * hours)))))));

    [Fact]
    public void A_failure_with_a_negative_shortfall_stops_every_run_and_changes_nothing()
    {
        data.With("a.csv", Tests, "IPCO,2025-03-05,17,4,flexibility,up,Pass,0").Ingest();
        data.With("b.csv", Tests, "IPCO,2025-03-05,18,1,flexibility,up,Fail,-40");

        Assert.Contains("b.csv, row 2, column shortfall_mw: \"-40\". A failure cannot", data.Refusal());
        Assert.Contains("scale: -1", data.Refusal());
        Assert.Single(data.Rows("from rse_tests"));
        Assert.True(data.Inspect().HasFaults);
        Assert.Contains("b.csv, row 2", data.Refusal());
    }

    [Theory]
    [InlineData("capacity,up,Fail,30", "")]
    [InlineData("capacity,up,Pass,0", "error")]
    [InlineData("capacity,down,Fail,30", "error")]
    [InlineData("capacity,up,Fail,-30", "error")]
    public void Only_a_capacity_failure_explains_a_flexibility_failure_with_room(string capacity, string outcome)
    {
        data.With("a.csv", Tests, "IPCO,2025-03-05,18,1,flexibility,up,Fail,-40", $"IPCO,2025-03-05,18,1,{capacity}");
        Assert.Equal(outcome is "error", data.Inspect().HasFaults);
        Assert.Empty(data.Rows(Doubts));
    }

    [Fact]
    public void Among_positive_shortfalls_an_unexplained_negative_one_is_a_doubt() => Assert.Equal(
        ["failure_with_room a.csv 3 1 -40"],
        data.With("a.csv", Tests, "IPCO,2025-03-05,18,1,flexibility,up,Fail,25",
            "IPCO,2025-03-05,18,2,flexibility,up,Fail,-40").Accepting("only_failures").Load(Doubts));

    [Theory]
    [InlineData("larger")]
    [InlineData("smaller")]
    public void A_failure_that_follows_from_another_spoils_no_average_and_no_cost(string choice)
    {
        using var market = new TestMarket("2025-03").WithMethod("both_tests_shortfall", choice).With("rse_tests", """
            area,interval_start,test,direction,failed,shortfall_mw
            IPCO,2025-03-06 01:00,capacity,up,true,30
            IPCO,2025-03-06 01:00,flexibility,up,true,-100
            IPCO,2025-03-06 01:15,flexibility,up,true,50
            IPCO,2025-03-06 01:30,flexibility,up,true,-10
            """);

        Assert.Equal(["3,50"], market.Rows(
            "select failures, average_shortfall_mw from failure_rates where test = 'flexibility' and failures > 0")
            .Distinct());
        Assert.Equal(
            ["30", "50", ""], market.Rows("select shortfall_mw from failed_intervals order by interval_start"));
    }

    [Fact]
    public void A_download_that_makes_a_contradiction_is_set_aside_until_its_cause_goes()
    {
        const string aside = "select set_aside from source_files where set_aside is not null";
        data.With(SyntheticOasis.Name("ENE_EIM_FLEX_RAMP_INPUT"), Flexibility15,
            Test(Midnight, "A", "UP", 130, 100, 30), Test(Midnight.AddMinutes(15), "A", "UP", 60, 100, -40));
        data.With("corrections/a.csv", "area,interval_start,test,direction,failed",
            "A,2025-01-01T08:15:00Z,flexibility,up,true", "A,2025-01-01T08:15:00Z,capacity,up,false");

        Assert.Equal(["A failure cannot have a negative shortfall."], data.Load(aside));
        Assert.Empty(data.Rows("from rse_tests where shortfall_mw is not null"));
        Assert.Empty(data.Without("corrections/a.csv").Load(aside));
    }

    [Theory]
    [InlineData("down,-10", true)]
    [InlineData("up,10", true)]
    [InlineData("down,10", false)]
    public void Shortfalls_that_are_never_positive_hide_failures(string other, bool isDoubted) => Assert.Equal(
        isDoubted ? ["never_positive"] : [],
        Kinds(data.With("a.csv", Margins, "IPCO,2025-03-05,18,1,flexibility,down,-40",
            $"IPCO,2025-03-05,18,2,flexibility,{other}", "IPCO,2025-03-05,18,3,flexibility,down,0")));

    [Theory]
    [InlineData("IPCO", "IPCO.", true)]
    [InlineData("IPCO", "IPC0", true)]
    [InlineData("PACE", "PAEC", true)]
    [InlineData("PACE", "NEVO", true)]
    [InlineData("NORTH", "NORHT", true)]
    [InlineData("NORTH", "NOR-TH", true)]
    [InlineData("PACE", "PACW", false)]
    [InlineData("RTS1", "RTS2", false)]
    [InlineData("NORTH", "AAA", false)]
    [Trait("Suite", "Full")]
    public void A_code_that_is_nearly_another_is_asked_about_until_it_is_listed(
        string usual, string rare, bool isDoubted)
    {
        data.With("a.csv", Series("price", [1, 2, 3], usual)).With("b.csv", Series("price", [4], rare));
        Assert.Equal(isDoubted ? [$"near_area_code b.csv 2 1 {rare}"] : [], Found(data));
        Assert.Empty(data.With("areas.csv", "area,name", $"{rare},One", $"{usual},Another").Load(Doubts));
    }

    [Fact]
    public void An_opt_in_needs_other_data_of_its_area()
    {
        data.With("o.csv", "area,start_date,end_date", "PACE,2025-01-01,", "IPCO,2025-01-01,");
        Assert.Empty(data.Load(Doubts));
        Assert.Equal(["opt_in_without_data o.csv 3 1 IPCO"], data.With("a.csv", Series("price", [1])).Load(Doubts));
    }

    [Theory]
    [InlineData(0, 2200, false)]
    [InlineData(0, -2200, true)]
    [InlineData(1, -2200, false)]
    public void Only_a_whole_market_s_transfers_must_balance(int absent, double iso, bool isDoubted)
    {
        var others = WeimArea.All.Where(area => area is { Joined: not null, IsIso: false }).Skip(absent);
        data.With("iso.csv", Series("transfer_mw", [iso], "CISO")).With("others.csv",
            [Series("transfer_mw", [])[0], .. others.Select(area => Series("transfer_mw", [-100], area.Code)[1])]);
        Assert.Equal(isDoubted ? ["unbalanced_transfers iso.csv 2 1 -2200"] : [], data.Load(Doubts));
    }

    [Fact]
    public void Areas_that_balance_on_most_days_are_a_whole_market() => Assert.Equal(
        ["unbalanced_transfers b.csv 450 1 300"],
        data.With("a.csv", Series("transfer_mw", Days(5, _ => 100), "A"))
            .With("b.csv", Series("transfer_mw", Days(5, n => n < 448 ? -100 : 300), "B")).Load(Doubts));

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Transfers_may_not_mirror_another_market_s(int sign) => Assert.Equal(
        sign > 0 ? [] : ["opposed_markets a.csv 2 3 100"],
        Found(data.With("a.csv", Series("transfer_mw", [100, 200, 300]))
            .With("b.csv", Series("transfer_mw", [sign * 110, sign * 190, sign * 280], run: "HASP"))));

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Transfers_may_not_mirror_the_sum_of_the_ties(int sign) => Assert.Equal(
        sign > 0 ? [] : ["opposed_sources a.csv 2 3 -100"],
        Found(data.With("a.csv", Series("transfer_mw", [sign * 100, sign * 100, sign * 100])).With("ties.csv",
        [
            "Interval Start,Tie Name,From BAA,To BAA,Market,MW",
            .. from n in new[] { 0, 1, 2 }
               from tie in new[] { "X", "Y" }
               select $"{Midnight.AddMinutes(15 * n):s}Z,{tie},PACE,IPCO,REAL_TIME_15_MIN,-50",
        ])));

    [Fact]
    [Trait("Suite", "Full")]
    public void The_whole_synthetic_market_raises_no_alarm()
    {
        SampleFolder.Write(data.Folder, new SampleOptions(Areas: 23, Months: 1), data.Log);
        Assert.Empty(data.Load("select check_name from store.findings"));
    }

    [ReferenceTheory]
    [Trait("Suite", "Full")]
    [InlineData("worked-example/input")]
    [InlineData("oasis/input")]
    [InlineData("oasis/other")]
    [InlineData("oasis/fragments")]
    [InlineData("caiso-forecast-errors/input")]
    [InlineData("rts-gmlc/input")]
    public void Reference_data_raises_no_alarm(string folder)
    {
        Inspector.Run(data.Warehouse, new IngestRequest(ReferenceData.At(folder)), data.Log);
        Assert.NotEmpty(data.Rows("select table_name from store.value_days limit 1"));
        Assert.Empty(data.Rows("select check_name from store.findings"));
    }
}
