using System.Text.RegularExpressions;
using NodaTime;
using RseReports.Pipeline.Ingest.Drafting;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Ingest;

public sealed class DraftTests : IDisposable
{
    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    /// <param name="answers">One for each question, in order, so that a question too many fails.</param>
    [Theory]
    [InlineData("export (1).csv",
        "BAA,Timestamp (UTC),Load Forecast: MW,Comment|A,2025-01-01 08:00,5,x|A,2025-01-01 08:15,5,x",
        "FMM", "select distinct source, min(interval_start), sum(load_mw) from forecasts group by all",
        "FMM,2025-01-01T08:00:00Z,10")]
    [InlineData("IPCO RTD.csv", "Day,Time,Load Bias (kW)|2025-01-15,00:05,2000", "America/Boise interval_end",
        "select area, market, interval_start, conformance_mw from markets", "IPCO,RTD,2025-01-15T07:00:00Z,2")]
    [InlineData("a.csv", "Entity,Run,Date,Hour,Transfer|Idaho Power,FMM,2025-01-15,0,7", "-1",
        "select area, min(interval_start), sum(transfer_mw) from markets group by all",
        "IPCO,2025-01-15T08:00:00Z,-28")]
    [InlineData("a.csv", "PACE FMM transfers (export positive)|Date,HE1,HE2|2025-01-15,1,2", "",
        "select area, market, sum(transfer_mw) from markets group by all", "PACE,FMM,-12")]
    [InlineData("a.csv", "Date,HE1,HE2|2025-01-15,1,2", "scheduled_mw A",
        "select area, sum(scheduled_mw) from intertie_schedules group by all", "A,3")]
    [InlineData("a.csv", "Entity,Opted in,Opted out|PACE,2025-03-01,ongoing", "",
        "from assistance_optins", "PACE,2025-03-01,")]
    [InlineData("AET.csv", "From,Through,Election|2025-03-01,2025-03-16,Opt Out|2025-03-17,2025-03-31,Opt In",
        "Opt*In PACE", "from assistance_optins", "PACE,2025-03-17,2025-03-31")]
    [InlineData("log.csv", "All times Mountain|Date,HE,Int,Test,MW Short,Operator|2025-03-26,19,1,Bid Cap Up,60,Day",
        "America/Boise 2025-03-26 2025-03-26 IPCO",
        "select interval_start, test, shortfall_mw from rse_tests where failed", "2025-03-27T00:00:00Z,capacity,60")]
    [InlineData("EMS.csv", "Timestamp,SYS_LOAD_MW,EIM_NET_EXPORT_MW,EIM_BASE_EXPORT_MW|03/01/2025 00:00,3694,-20,126",
        "month-first UTC IPCO RTD", "select interval_start, transfer_mw, base_transfer_mw from markets",
        "2025-03-01T00:00:00Z,20,-126")]
    [InlineData("Wind.csv", "Start UTC,Ahead [MW],Measured [MW]|2025-01-15 00:00,900,830",
        "PACE FMM Measured_MW", "select area, wind_mw from forecasts", "PACE,830")]
    [InlineData("a.csv", "Start UTC,Wind speed,Control area load (MW)|2025-01-15 00:00,12,2700",
        "PACE FMM Wind_speed", "select area, load_mw from forecasts", "PACE,2700")]
    [InlineData("a.csv", "Area,Market,Interval Start,Transfer (MWh)|PACE,FMM,2025-01-15T00:00Z,25",
        "15 1", "select transfer_mw from markets", "100")]
    [InlineData("PACE RTD 2025_01_15.csv", "Time,Load (kWh)|00:00,5000|00:05,6000", "5 US/Pacific",
        "select max(interval_start), sum(load_mw) from forecasts", "2025-01-15T08:05:00Z,132")]
    [Trait("Suite", "Full")]
    public void A_draft_asks_what_it_cannot_know_and_then_reads_its_file(
        string name, string csv, string answers, string query, string row)
    {
        data.TimeZone = null;
        var draft = data.With(name, csv.Split('|')).Inspect().Drafts.Single();
        Answer(draft, answers.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal([row], data.Load(query));
    }

    [Fact]
    public void Daily_files_share_one_draft_which_takes_each_date_from_the_name()
    {
        foreach (var day in new[] { 14, 15, 16, 17 })
        {
            data.With(
                $"demand-202501{day}.csv", $"Demand 01/{day}/2025,00:00,00:05", "Forecast,1,1", $"Actual,{day},9");
        }

        var draft = Assert.Single(data.Inspect().Drafts);
        Answer(draft, "Actual", "PACE", "RTD");

        Assert.Equal(("demand.csv.yaml", "files: 'demand-*.csv'"), (draft.Path, draft.Lines[0]));
        Assert.Equal(
            ["8,2025-01-17T08:05:00Z,98"],
                data.Load("select count(*), max(interval_start), sum(load_mw) from forecasts"));
        Assert.Matches(@"demand-20250114.csv and 3 like files.*\n.*\n  Rows: 8\n", data.Inspect().Text);
        Assert.Contains(
            "no day in the file's name", data.With("demand-x.csv", "Demand,00:00,00:05", "Actual,1,1").Refusal());
    }

    [Fact]
    public void A_drafts_pattern_reaches_no_file_of_another_kind()
    {
        string[] rows = ["Start UTC,Load", "2025-01-15 00:00,5"];
        data.With("load 2025-01.csv", rows).With("load 2025-02.csv", rows).With("load IPCO.csv", rows);

        Assert.Equal(
            ["files: [load 2025-01.csv, load 2025-02.csv]", "files: load IPCO.csv"],
            data.Inspect().Drafts.Select(draft => draft.Lines[0]));
    }

    [Fact]
    public void Without_evidence_the_table_is_asked_for_and_the_option_settles_it()
    {
        using var place = new Workplace();
        place.Files.Write("data/raw/a.csv", "Unit,Hour start,Step,MW,Price,Note\nG1,2025-01-15T00:00Z,1,5,20,x\n");
        place.Files.Write("data/raw/b.csv", "When,X\n2025-01-15T00:00Z,1\n");

        place.Run("--target=Inspect --table=ofers").Refused("Did you mean offers?");
        Assert.Contains("table: offers\n", place.Run("--target=Inspect --table=offers").Output);
        place.Run("--target=Inspect --save-drafts");
        Assert.Matches("table: <answer>.*--table.*\n# Not read: When, X\n", place.Read("data/raw/b.csv.yaml"));
        place.Run("--target=Inspect --save-drafts --table=markets");
        Assert.Contains("table: markets\n", place.Read("data/raw/b.csv.yaml"));
    }

    [Fact]
    public void A_statement_gets_no_draft_but_the_way_to_Reconcile()
    {
        var found = data.With("a.csv", "BAA,Trade Date,HE,Charge Code,Price", "IPCO,2025-03-17,20,6476,1000").Inspect();

        Assert.Empty(found.Drafts);
        Assert.Contains("--target=Reconcile", found.Text);
    }

    [Fact]
    public void Energy_is_never_read_as_power_unasked()
    {
        data.With("a.csv", "area,market,interval_start,Flow MWh,Tag", "PACE,RTD,2025-01-15T00:00Z,25,x");
        TestData With(string rule, string key = "") =>
            data.With("a.yaml", "table: markets", key, $"columns: {{ transfer_mw: {{ from: Flow MWh{rule} }} }}");
        const string Transfers = "select count(*), max(transfer_mw) from markets";

        Assert.Contains("its name says MWh", With("").Refusal());
        Assert.Contains("how long a row lasts", With(", unit: MWh").Refusal());
        Assert.Equal(["1,300"], With(", unit: MWh", "minutes: 5").Load(Transfers));
        Assert.Equal(["3,-100"], With(", unit: MWh, scale: -1", "minutes: 15").Load(Transfers));
        Assert.Equal(["12,25"], With("", "minutes: 60").Load(Transfers));
        Assert.Contains("does not read: Tag", data.Inspect().Text);
    }

    // The sums were taken from the files by a script, and Elia's from LibreOffice's export of it.
    [ReferenceTheory]
    [InlineData("WindGen*", "BPAT RTD TOTAL*LOAD* TOTAL*79687*", "53001,325614100,53002,60094625")]
    [InlineData("CAISO*", "Demand* CISO RTD", "1152,27454423,0,")]
    [InlineData("WindForecast*", "No,Yes PACE FMM Measured*", "0,,2980,4341101.53")]
    [Trait("Suite", "Full")]
    public void A_real_export_loads_by_its_draft(string files, string answers, string sums)
    {
        data.TimeZone = DateTimeZoneProviders.Tzdb[files == "WindForecast*" ? "Europe/Brussels" : "US/Pacific"];
        var folder = ReferenceData.At("real-desk-files");
        foreach (var file in Directory.GetFiles(folder, files, SearchOption.AllDirectories))
        {
            data.With(Path.GetFileName(file), File.ReadAllBytes(file));
        }

        Answer(Assert.Single(data.Inspect().Drafts), answers.Split(' '));

        Assert.Equal(
            [sums], data.Load("select count(load_mw), sum(load_mw), count(wind_mw), sum(wind_mw) from forecasts"));
    }

    // The cost is the lesser of the shortfall and the transfer above base, summed separately over the files' rows.
    [ReferenceFact]
    [Trait("Suite", "Full")]
    public void A_second_desk_reaches_its_results_by_three_drafts()
    {
        using var place = new Workplace();
        foreach (var file in Directory.GetFiles(ReferenceData.At("more-input-cases/second-desk")))
        {
            place.Files.Write($"data/raw/{Path.GetFileName(file)}", File.ReadAllBytes(file));
        }

        place.Run("--target=Inspect --save-drafts").Succeeded();
        var answers = new Queue<string>(
            ["Opt In", "IPCO", "America/Boise", "IPCO", "RTD", "America/Boise", "2025-02-01", "2025-03-31", "IPCO"]);
        var drafts = Directory.GetFiles(place.Files["data/raw"], "*.yaml").Order(StringComparer.Ordinal).ToList();
        drafts.ForEach(file =>
            File.WriteAllText(file, Regex.Replace(File.ReadAllText(file), "<answer>", _ => answers.Dequeue())));

        Assert.Equal((3, 0), (drafts.Count, answers.Count));
        Assert.Equal(
            ["capacity,down,4", "capacity,up,4", "flexibility,down,14", "flexibility,up,90"],
            place.Query(
                "2025-03", "select test, direction, failures from failure_rates where month = '2025-03' order by all"));
        Assert.Equal(["15,15,277058.33"], place.Query("2025-03", """
            select days_opted_in, how_many(five.cost is null), round(sum(five.cost), 2)
            from assistance, assistance_intervals as five group by all
            """));
    }

    [Fact]
    public void A_date_in_the_name_is_a_UTC_day_only_if_the_rows_or_an_answer_show_it()
    {
        const string Starts = "select interval_start from forecasts";
        string[] keys = ["table: forecasts", "constants: { trade_date: (file name), area: PACE, source: RTD }"];
        data.With("2025-01-15.csv", "Time (UTC),load_mw", "00:05,5", "09:00,6")
            .With("a.yaml", [.. keys, "columns: { interval_start: { from: [trade_date, Time (UTC)] } }"]);
        Assert.Equal(["utc_date"], data.AcceptQuestions());
        Assert.Equal(["2025-01-15T00:05:00Z", "2025-01-15T09:00:00Z"], data.Rows(Starts));

        data.Without("answers.yaml").With("a.yaml", [.. keys, "columns: { interval_start: Time (UTC) }"]);
        data.With("2025-01-15.csv", "Time (UTC),load_mw", "2025-01-15 00:05,5");
        Assert.Equal(["2025-01-15T00:05:00Z"], data.Load(Starts));
        Assert.Contains("disagree", data.With("2025-01-15.csv", "Time (UTC),load_mw", "2025-01-14 00:05,5").Refusal());
    }

    [Fact]
    public void The_first_rows_are_shown_in_Pacific_time() => Assert.Matches(
        @"2 +\? +RTD +2025-01-15 17:00 +5\n",
        data.With("a.csv", "market,Start (UTC),price", "RTD,2025-01-16 01:00,5").Inspect().Text);

    [Fact]
    public void An_open_question_stops_a_run()
    {
        data.With("a.csv", "market,Start (UTC),price", "RTD,2025-01-16 01:00,5").Inspect().Drafts[0].Save(data.Folder);

        Assert.Contains("A question is still open", data.Refusal());
    }

    [Fact]
    public void Saving_never_overwrites()
    {
        var draft = data.With("a.csv", "Start,End", "2025-03-01,").With("a.csv.yaml", "# mine").Inspect().Drafts
            .Single(one => one.Path == "a.csv.yaml");

        Assert.Contains("left as it is", draft.Save(data.Folder));
        Assert.Equal("# mine\n", File.ReadAllText(Path.Combine(data.Folder, "a.csv.yaml")));
    }

    private void Answer(Draft draft, params string[] answers)
    {
        var parts = string.Join('\n', draft.Lines).Split("<answer>");
        Assert.True(parts.Length == answers.Length + 1, string.Join('\n', draft.Lines));
        data.With(draft.Path, string.Concat(parts.Zip(answers.Append(""), (text, answer) => text + answer)));
    }
}
