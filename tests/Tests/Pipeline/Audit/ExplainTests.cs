using RseReports.Pipeline.Audit.Explain;
using RseReports.Pipeline.Audit.Explain.Footings;
using RseReports.Tests.Compatibility;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Audit;

[Trait("Suite", "Full")]
public sealed class ExplainTests : IDisposable
{
    private readonly Workplace place = new Workplace().WithOneFailure();

    [Fact]
    public void An_assistance_cost_is_each_five_minutes_and_their_raw_rows()
    {
        var run = place.Run("--target=Explain --result=assistance --key=north --column=cost --period=2025-Q1");
        var paper = new Workpaper(run);

        Assert.Contains("For NORTH, cost is 15000 ($).\nMeaning: The estimated charge", run.Output);
        Assert.Equal([120.0, 60.0], paper.Column("Working 1", "quantity_mw"));
        Assert.Equal([120_000.0, 60_000.0], paper.Column("Working 1", "amount"));
        Assert.Contains("Not listed: 1 row with none.", paper.Note("Working 1"));
        Assert.Matches(@"<f>[A-Z]3 \* [A-Z]3</f>", paper.Xml(sheet: 2));
        Assert.Matches(@"<f>SUM\(.+Working 1.+![A-Z]3:[A-Z]4\)</f>.*<f>B\d+ / 12</f>", paper.Xml(sheet: 1));
        Assert.Equal(15_000.0, paper["Worked out here"]);
        Assert.Equal([3.0, 4.0, 5.0, 6.0, 7.0], paper.Column("markets", "row"));
        Assert.Equal(["markets.csv"], paper.Column("markets", "file").Distinct());
        Assert.Contains("capped_last_transfers", paper.Column("Queries", "step"));
        Assert.DoesNotContain("Bridge", paper.Sheets.Keys);
    }

    [Fact]
    public void Another_warehouse_and_folder_give_the_same_bytes()
    {
        byte[] Explain(string name) => File.ReadAllBytes(place
            .Run($"--target=Explain --result=assistance --key=NORTH --column=cost --out={name} --warehouse={name}.db")
            .Succeeded().LastLine);

        Assert.Equal(Explain("first"), Explain("second"));
    }

    [Fact]
    public void A_value_that_is_no_count_or_sum_says_so_though_its_one_row_would_add_up_to_it()
    {
        var paper = new Workpaper(place.Run(
            "--target=Explain --result=assistance-intervals --key=NORTH,2025-03-05T08:00:00Z --column=transfer_mw"));

        Assert.Contains("no formula foots it", (string)paper["Working"]);
        Assert.DoesNotContain("<f>", paper.Xml(sheet: 1));
        Assert.Contains(270.0, paper.Column("Rows behind it", "transfer_mw"));
    }

    [Fact]
    public void A_join_of_a_table_with_itself_foots_from_the_right_side_though_both_give_the_value()
    {
        using var market = new TestMarket("2025-03").With("rse_tests", """
            area, interval_start, test, direction, failed
            A, 2025-03-05 08:00, capacity, up, true
            A, 2025-03-05 08:00, flexibility, up, true
            """);
        var session = market.Session();
        var row = ResultRow.Find(session, ResultRow.ResultNamed(session, "failure-totals"), "capacity,up");
        const string joined = """
            (select second.failures from failure_totals as first join failure_totals as second using (direction)
            where first.test = 'capacity' and second.test = 'flexibility')
            """;

        var (_, workings) = Explanation.Foot(new SqlTree(session), row, new Subject("other", joined, 1m));

        var listed = Assert.Single(workings).Sheet.Table;
        Assert.Equal("flexibility", Assert.Single(listed.Rows)[listed.IndexOf("test")]);
    }

    [Fact]
    public void A_count_is_bridged_past_its_exclusions()
    {
        place.Files.Write("data/raw/more.csv", """
            area,interval_start,test,direction,failed,shortfall_mw,invalid
            NORTH,2025-03-05T09:00:00Z,capacity,up,true,10,false
            NORTH,2025-03-05T09:15:00Z,capacity,up,true,20,false
            NORTH,2025-03-05T10:00:00Z,capacity,up,true,30,true
            NORTH,2025-03-05T11:00:00Z,capacity,up,true,40,false
            NORTH,2025-03-05T09:00:00Z,flexibility,up,true,50,false
            NORTH,2025-03-05T09:15:00Z,flexibility,up,false,0,false
            NORTH,2025-03-05T09:30:00Z,capacity,up,false,0,false
            """);
        place.Files.Write(
            "data/raw/exclusions.csv", "area,start,end,reason\nNORTH,2025-03-05T09:00:00Z,2025-03-05T09:30:00Z,=1+1\n");
        const string explain = "--target=Explain --result=failure-rates --key=NORTH,2025-03,capacity,up --column=";

        var paper = new Workpaper(place.Run($"{explain}failures"));

        Assert.Equal(2.0, paper["Worked out here"]);
        Assert.Equal(
            [5.0, 3.0, 2.0], [paper["Failures reported"], paper["Failures excluded"], paper["Failures counted"]]);
        Assert.Equal(["=1+1", "=1+1", "The data marks it invalid", null, null], paper.Column("Bridge", "reason"));
        Assert.Equal(["exclusions.csv"], paper.Column("exclusions", "file"));
        Assert.Equal(80.0, new Workpaper(place.Run($"{explain}average_shortfall_mw"))["Worked out here"]);
        var uncorrected = new Workpaper(place.Run($"{explain}failures --method_invalid_failures=fail"));
        Assert.Equal([5.0, 0.0], [uncorrected["Worked out here"], uncorrected["Failures excluded"]]);
    }

    [Fact]
    public void Of_many_raw_rows_the_failures_are_listed_and_the_rest_are_counted()
    {
        var start = new DateTime(2025, 1, 1, 8, 0, 0);
        place.Files.Write("data/raw/passes.csv", "area,interval_start,test,direction,failed\n" + string.Concat(
            Enumerable.Range(0, 6_000).Select(at => $"NORTH,{start.AddMinutes(15 * at):s}Z,capacity,up,{at == 70}\n")));

        var paper = new Workpaper(place.Run(
            "--target=Explain --result=failure-changes --key=NORTH,capacity,up --column=failures --period=2025-Q1"));

        Assert.Equal(2.0, paper["Worked out here"]);
        Assert.Equal(["passes.csv", "rse_tests.csv"], paper.Column("rse_tests", "file"));
        Assert.Equal([72.0, 3.0], paper.Column("rse_tests", "row"));
        Assert.StartsWith("6,002 raw rows of rse_tests. Listed are 2 ", paper.Note("rse_tests"));
        Assert.Equal([6_000.0, 2.0], paper.Column("Files", "rows"));
    }

    [Theory]
    [InlineData("--result=assistence --key=NORTH", "Did you mean assistance?")]
    [InlineData("--result=assistance-intervals --key=NORTH", "NORTH,2025-03-05T08:05:00Z")]
    [InlineData("--result=assistance --key=x'--", "0 rows of assistance")]
    [InlineData("--result=assistance --key=NORTH --column=price", "It has area, days_opted_in")]
    [InlineData("--number=1 --key=NORTH", "--number names one cell")]
    [InlineData("--result=assistance --section=1", "--section says where")]
    [InlineData("--number=1", "need --report")]
    [InlineData("--key=NORTH", "Give --result")]
    [InlineData("--result=limiter --key=NORTH", "infeasibility_mw")]
    public void A_row_that_cannot_be_found_gets_help(string options, string message) =>
        place.Run($"--target=Explain {options}").Refused(message);

    [Fact]
    public void A_reports_own_settings_and_raw_files_apply()
    {
        const string explain = "--target=Explain --report=out --result=assistance --key=NORTH";
        place.WithShortTemplate()
            .Run("--target=MonthlyReport --template=mine/short.md --out=out --period=2025-03-05 "
                + "--method_default_bid_cap=2000")
            .Succeeded();

        var text = place.Run(explain).Succeeded().Output;

        Assert.Matches(@"for 2025-03-05\S*, with default_bid_cap 2000\n", text);
        Assert.Contains(", cost 30000, ", text);
        place.Edit("data/raw/markets.csv", ",160,", ",161,");
        place.Run(explain).Refused("markets.csv");
    }

    [Fact]
    public void A_corrected_row_comes_with_the_rule_that_chose_it()
    {
        place.Files.Write(
            "data/raw/corrections/fix.csv",
            "area,market,interval_start,transfer_mw\nNORTH,RTD,2025-03-05T08:05:00Z,172\n");

        var paper = new Workpaper(place.Run("--target=Explain --result=assistance --key=NORTH"));

        Assert.Contains("corrections/fix.csv", paper.Column("markets", "file"));
        Assert.Contains("Where two rows of one key differ, the one under corrections/ counts", paper.Note("markets"));
    }

    [Theory]
    [InlineData("--result=assistance --key=north_power")]
    [InlineData("--result=assistance-summary --key=all")]
    [InlineData("--result=assistance-intervals --key=North_Power,2025-03-05_00:00")]
    public void A_row_is_found_by_name_and_Pacific_time_and_lists_its_failure_first(string options)
    {
        place.Files.Write("data/raw/areas.csv", "area,name\nNORTH,North Power\n");

        var paper = new Workpaper(
            place.Run("--target=Explain", [.. options.Split(' ').Select(option => option.Replace('_', ' '))]));

        Assert.Matches(@"^For (North Power \(NORTH\)|all areas)", (string)paper["Row"]);
        Assert.Equal("2025-03-05 00:00 PST", paper.Column("rse_tests", "pacific_time")[0]);
        Assert.Equal(120.0, paper.Column("rse_tests", "shortfall_mw")[0]);
    }

    [Theory]
    [InlineData("NORTH")]
    [InlineData("=N,1")]
    public void A_number_of_the_text_is_explained_and_checked_against_the_folder(string area)
    {
        const string explain = "--target=Explain --report=out --number=15000";
        place.WithOneFailure(area);
        Report("It cost {{ metrics.assistance.first.cost | money }}.");

        var text = place.Run(explain).Succeeded().Output;

        Assert.Contains($"\nFor {area}, cost is 15000 ($).\nMeaning: The estimated charge", text);
        Assert.Contains("The folder's results/assistance.csv has the same values.", text);
        Assert.DoesNotContain("WARNING", text);

        place.Edit("out/results/assistance.csv", ",15000,", ",14000,");
        place.Edit("out/numbers.csv", "15,000", "14,000");
        text = place.Run($"--target=Explain --report=out --number={place.Read("out/numbers.csv").Split('\n')[1][..11]}")
            .Succeeded().Output;

        Assert.Contains($"{area}] cost: 14000 -> 15000 (+1000)", text);
        Assert.Contains("WARNING: That value does not round to \"$14,000\".", text);
        Assert.Contains("WARNING: numbers.csv was altered", text);
        place.Run("--target=Explain --report=out --number=2").Refused("no number with the id or the text '2'");
    }

    [Fact]
    public void A_number_from_a_working_table_is_explained_and_several_alike_are_listed()
    {
        Report("{{ metrics.assistance.first.cost | money }} or {{ metrics.assistance_summary.first.cost | number }}.");

        var text = place.Run("--target=Explain --report=out --number=15,000").Succeeded().Output;

        Assert.Contains("Explanation of the working table assistance-summary", text);
        Assert.Contains("rows of rse_tests", text);
        Assert.DoesNotContain("WARNING", text);
        Assert.False(File.Exists(place.Files["out/results/assistance-summary.csv"]));
        place.Edit("out/numbers.csv", "\"15,000\"", "\"15,000 dollars\"");
        place.Run("--target=Explain --report=out --number=15000")
            .Refused("2 numbers are printed as", "cost of assistance NORTH", "cost of assistance-summary");
    }

    [Fact]
    public void A_figure_and_a_table_may_share_a_number()
    {
        Report("{% figure 'assistance/cost' %}\n\n{% figure 'failures/rate', test: 'capacity', direction: 'up' %}");
        string Explain(string options) => place.Run($"--target=Explain --report=out {options}").Succeeded().Output;

        var figure = Explain("--figure=1.1");

        Assert.Contains("Figure 1.1. Frequency of upward capacity test failures. (There is also", figure);
        Assert.Contains("--column=failure_percent  (is 50)", figure);
        Assert.Contains("It is drawn from assistance and assistance-claims.", Explain("--figure=table1.1"));
        Assert.Contains(", cost 15000, ", Explain("--figure=table1.1 --key=NORTH"));
        place.Run("--target=Explain --report=out --figure=9.9").Refused("It has: Table 1.1, Figure 1.1.");
    }

    [Fact]
    public void A_rounded_number_is_found_as_it_is_printed_and_where()
    {
        place.Files.Write("mine/short.md", """
            # Cost

            {% assign row = metrics.assistance.first %}{{ row.cost | money }} in {{ row.failure_intervals | number }}.

            # Areas

            {{ metrics.assistance_summary.first.area_count | count: 'area' }}.
            """);
        place.Run("--target=QuarterlyReport --template=mine/short.md --out=out --method_default_bid_cap=98000")
            .Succeeded();
        place.Edit("out/numbers.csv", "\"$1,470,000\"", "$1.5 million");
        Outcome Explain(params string[] options) => place.Run("--target=Explain --report=out", options);

        Assert.All(["$1.5 million", "about 1.5 Million dollars", "1.5", "1500000"], text =>
        {
            var run = Explain($"--number={text}");
            Assert.Equal(1.5, new Workpaper(run)["Rounded as printed"]);
            Assert.DoesNotContain("does not round", run.Output);
        });
        Explain("--number=1.5 thousand").Refused("no number");
        Explain("--number=one 1").Refused("2 numbers are printed as", "--section");
        Assert.Contains("area_count is 1", Explain("--number=1", "--section=areas").Succeeded().Output);
    }

    [Theory]
    [InlineData("$2.1 million", 2_149_999, false)]
    [InlineData("$2.1 million", 2_150_000, true)]
    [InlineData("45 thousand", -44_600, false)]
    [InlineData("554,000", 553_812, false)]
    [InlineData("15,000", 15_400, true)]
    [InlineData("120 MW", 118, true)]
    public void Rounding_is_told_from_a_contradiction(string text, int value, bool contradicts) =>
        Assert.Equal(contradicts, NumberLookup.Contradicts(text, (decimal)value));

    [Fact]
    public void A_cell_and_a_point_are_named_by_their_labels()
    {
        place.Files.Write("data/raw/areas.csv", "area,name\nNORTH,\"North, Inc.\"\n");
        place.Files.Write("data/raw/more.csv", """
            area,interval_start,test,direction,failed,shortfall_mw
            NORTH,2025-03-05T07:45:00Z,flexibility,up,true,30
            NORTH,2025-03-05T08:00:00Z,flexibility,up,false,0
            """);
        place.Files.Write("mine/figures/both.yaml", """
            caption: Both tests
            query: >
              select area_name, month, max("percent") filter (test = 'capacity') as capacity,
                max("percent") filter (test = 'flexibility') as flexibility, sum(failures) as together
              from failure_rates join area_labels using (area) group by all order by all
            table: {columns: [{column: area_name}, {column: month}, {column: capacity}, {column: flexibility},
              {column: together}]}
            """);
        place.Files.Write("mine/figures/costs.yaml", """
            caption: Costs
            query: select interval_start, cost / 1000 as thousands from assistance_intervals order by all
            chart: {x: {column: interval_start, type: time}, y: {title: $1000}, layers: [{mark: point, y: thousands}]}
            """);
        Report("{% figure 'both' %}\n\n{% figure 'costs' %}");
        Outcome Explain(string figure, params string[] options) =>
            place.Run($"--target=Explain --report=out --figure={figure}", options);

        // Both rates are 50%, so only the query can tell which row the column shows.
        var cell = Explain("table1.1", "--key=Mar 2025,north, inc.", "--column=flexibility");
        Assert.Contains("month 2025-03, test flexibility, direction up, percent is 50 (%)", cell.Succeeded().Output);
        Assert.Equal(50.0, new Workpaper(cell)["Worked out here"]);
        Explain("table1.1", "--number=50").Refused("2 values of Table 1.1 fit", "--column=capacity  (is 50)");
        Explain("table1.1", "--number=2").Refused("No single row of a result gives together = 2");
        Explain("table1.1", "--number=-50").Refused("No value of Table 1.1 fits");
        Assert.Contains(
            "interval_start 2025-03-05 00:05 PST, thousands is 5.",
            Explain("figure1.1", "--key=March 5, 2025 00:05").Succeeded().Output);
    }

    [Fact]
    public void A_report_of_release_1_0_1_is_explained_as_made_by_another_program()
    {
        var (report, raw) = (OldRelease.Stored("quarterly.zip"), OldRelease.Stored("raw-data.zip"));
        Outcome Explain(string options) =>
            place.Run($"--target=Explain {options}", $"--report={report}", $"--data={raw}");

        var text = Explain("--result=failure-rates --key=KEWI,2025-03,capacity,up").Succeeded().Output;

        Assert.Contains("WARNING: The report was made by RseReports 1.0.1", text);
        Assert.Contains("The folder's results/failure-rates.csv has the same values", text);
        Assert.Contains("It is drawn from failure-grid.", Explain("--figure=2.1").Succeeded().Output);
        Explain("--number=1").Refused("has no numbers.csv");
    }

    private void Report(string body)
    {
        place.Files.Write("mine/short.md", $"---\ntitle: Short\nsubtitle: Test\n---\n# Cost\n\n{body}\n");
        place.Run("--target=QuarterlyReport --template=mine/short.md --period=2025-Q1 --out=out").Succeeded();
    }

    public void Dispose() => place.Dispose();
}
