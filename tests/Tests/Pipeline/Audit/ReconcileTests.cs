using RseReports.Tests.Pipeline.Ingest;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Audit;

/// <summary>
/// NORTH fails at midnight on March 5, and pays for 120, 60 and 0 MW at $1,000/MWh: $10,000, $5,000 and nothing. A
/// second failure at 01:00 is 10 MW short, and costs $833.33 in each of its five minutes.
/// </summary>
public sealed class ReconcileTests(ReconcileTests.Desk desk) : IClassFixture<ReconcileTests.Desk>
{
    private const string Header = "area,interval_start,cost\n";

    private const string Whole = Header + """
        NORTH,2025-03-05T08:00Z,10000
        NORTH,2025-03-05T08:05Z,5000
        NORTH,2025-03-05T09:00Z,833.33
        NORTH,2025-03-05T09:05Z,833.3
        NORTH,2025-03-05T09:10Z,833

        """;

    private readonly string folder = Guid.NewGuid().ToString("N");

    private string[] Lines => [.. File.ReadLines(desk.Place.Files[$"{folder}/out/reconciliation.csv"]).Skip(1)];

    private string[] Verdicts => [.. Lines.Select(line => line.Split(',')[^1])];

    [Fact]
    public void A_rounded_statement_in_a_desks_own_layout_agrees()
    {
        var outcome = Run("""
            Assistance charges, March 2025
            BAA,Trade Date,HE,Interval,Cost,Charge code
            North Power,3/5/2025,1,1,"$10,000.00",6476
            North Power,3/5/2025,1,2,"$5,000.00",6476
            North Power,3/5/2025,2,1,$833.33,6476
            North Power,3/5/2025,2,2,$833.3,6476
            North Power,3/5/2025,2,3,$833,6476
            North Power,3/5/2025,1,3,,6476
            North Power,3/5/2025,1,7,$0.00,6476
            Total,,,,"$17,500.00",
            """, mapping: "dates: month-first").Succeeded();

        Assert.Equal(Enumerable.Repeat("agrees", 6), Verdicts);
        Assert.Contains(
            "assistance-intervals,\"NORTH,2025-03-05T09:00:00Z\",cost,833.33,833.3333,-0.0033,agrees", Lines);
        Assert.Contains("\"Charge code\"", outcome.Output);
        Assert.Contains("Passed over row 10: totals.", outcome.Output);
    }

    [Fact]
    public void Each_planted_difference_gets_its_verdict()
    {
        var outcome = Run(Header + """
            NORTH,2025-03-05T08:00Z,10000
            NORTH,2025-03-05T08:30Z,77
            NORTH,2025-03-05T09:00Z,833.34
            NORTH,2025-03-05T09:05Z,833.0
            NORTH,2025-03-05T09:10Z,833
            NORTH,2025-03-05T20:00Z,5
            NROTH,2025-03-05T08:00Z,5
            PACE,2025-03-05T08:00Z,0
            """);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(
            [
                "10000,10000,0,agrees", ",5000,,only ours", "77,,,only theirs", "833.34,833.3333,0.0067,differs",
                "833,833.3333,-0.3333,differs", "833,833.3333,-0.3333,agrees", "5,,,unknown", "5,,,only theirs",
                "0,,,unknown",
            ],
            Lines.Select(line => line.Split(",cost,")[1]));
        Assert.DoesNotContain("Hints", outcome.Output);
    }

    [Theory]
    [InlineData("--tolerance=0.5", 1)]
    [InlineData("--tolerance=1", 0)]
    public void A_tolerance_goes_beyond_rounding(string option, int exitCode) =>
        Assert.Equal(exitCode, Run(Whole.Replace("833.33", "834.30"), option).ExitCode);

    [Theory]
    [InlineData("area,interval_start,cost\nNORTH,2024-03-05T08:05Z,0\n", "")]
    [InlineData("area,interval_start,cost\nPACE,2025-03-05T08:05Z,0\n", "")]
    [InlineData("area,method,coverage_percent\nNORTH,mosaic,95%\n", "--result=uncertainty-coverage")]
    public void No_data_is_no_agreement(string text, string options)
    {
        var outcome = Run(text, options);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(["unknown"], Verdicts);
        Assert.Contains("Nothing could be compared", outcome.Output);
    }

    [Fact]
    public void A_mapping_renames_and_scales_and_the_rounding_scales_too()
    {
        const string mapping = """
            table: assistance-by-month
            columns:
              month: Billed
              cost: { from: k$, scale: -1000 }
            """;

        Run("Billed,k$\nMarch 2025,(17.5)\n", "--area=NORTH", mapping).Succeeded();
        Assert.Equal(["assistance-by-month,\"NORTH,2025-03\",cost,17500,17500,0,agrees"], Lines);
        Run("Billed,k$\n2025-03,-18\n", "--area=NORTH", mapping).Succeeded();
        Assert.Equal(1, Run("Billed,k$\n2025-03,-17.6\n", "--area=NORTH", mapping).ExitCode);
    }

    [Fact]
    public void A_workbooks_whole_number_is_as_fine_as_its_column()
    {
        desk.Place.Files.Write($"{folder}/bill.xlsx", TestWorkbook.Of(
            ["area", "interval_start", "cost"],
            ["NORTH", new DateTime(2025, 3, 5, 0, 0, 0), 10000],
            ["NORTH", new DateTime(2025, 3, 5, 0, 5, 0), 5000],
            ["NORTH", new DateTime(2025, 3, 5, 1, 0, 0), 833.33],
            ["NORTH", new DateTime(2025, 3, 5, 1, 5, 0), 2500 / 3.0],
            ["NORTH", new DateTime(2025, 3, 5, 1, 10, 0), 833]));

        desk.Place.Run($"--target=Reconcile --against={folder}/bill.xlsx --out={folder}/out --time-zone=UTC-08");

        Assert.Equal(["agrees", "agrees", "agrees", "agrees", "differs"], Verdicts);
    }

    [Theory]
    [InlineData(@"Z,", "Z,-", "5 of 5 values that do not agree would agree with the opposite sign")]
    [InlineData("Z,", "-01:00,", "would agree if their times were 1 hour earlier")]
    public void One_cause_of_many_differences_is_named(string was, string now, string hint) =>
        Assert.Contains(hint, Run(Whole.Replace(was, now)).Output);

    [Theory]
    [InlineData("", "", "theirs.csv: The file is empty")]
    [InlineData(Header, "--result=intervals", "no value under it")]
    [InlineData("who,how much\nNORTH,5\n", "", "of no result. Give --result")]
    [InlineData("area,cost\nNORTH,5\n", "--result=intervals", "lacks interval_start")]
    [InlineData("area,costs\nNORTH,5\n", "--result=assistance", "has no column of assistance: days_opted_in")]
    [InlineData(Whole, "--result=asistance", "Did you mean assistance?")]
    [InlineData(Whole, "--fetch --oasis-url=not-a-url", "--fetch needs --period")]
    [InlineData(Header + "NORTH,2025-03-05T08:00Z,15000\n", "", "--result=intervals  if each row lasts 15 minutes")]
    [InlineData("area,interval_start,cost,price\nNORTH,2025-03-05T08:00Z,1,1\n", "", "fits several results")]
    [InlineData(Whole + "NORTH,2025-03-05T08:05Z,5000\n", "", "row 3 and theirs.csv, row 7 both give cost")]
    [InlineData(Whole + "NORTH,2025-03-05T08:10Z,lots\n", "", "row 7, column cost: \"lots\" is not a number")]
    [InlineData(Header + "NORTH,2025-03-05 00:05,5000\n", "", "time_zone: America/Los_Angeles")]
    [InlineData("area,month,cost\nNORTH,2025-03-05,5\n", "", "row 2: \"2025-03-05\" is no month")]
    [InlineData("area,month,test,direction,failures\nNORTH,2025-03,cap,upp,2\n", "--result=failure-rates", "\"upp\"")]
    public void A_file_that_cannot_be_compared_is_refused(string text, string options, string message)
    {
        Run(text, options).Refused(message);

        Assert.False(Directory.Exists(desk.Place.Files[$"{folder}/out"]));
    }

    [Theory]
    [InlineData("--against=nothing.csv", "is no file", "monitor-2025-Q1")]
    [InlineData("--against=data/raw/markets.csv", "inside the data folder")]
    [InlineData("--against=monitor-2025-Q1 --period=2025-03", "has its own period")]
    public void So_is_a_command_that_makes_no_sense(string options, params string[] message) =>
        desk.Place.Run($"--target=Reconcile {options}").Refused(message);

    private Outcome Run(string text, string options = "", string? mapping = null)
    {
        desk.Place.Files.Write($"{folder}/theirs.csv", text);
        desk.Place.Files.Write($"{folder}/theirs.yaml", mapping ?? "");
        return desk.Place.Run($"--target=Reconcile --against={folder}/theirs.csv --out={folder}/out {options}");
    }

    public sealed class Desk : IDisposable
    {
        public Desk()
        {
            Place.Files.Write("data/raw/areas.csv", "area,name\nNORTH,North Power\n");
            Place.Files.Write("data/raw/rse_tests_later.csv", """
                area,interval_start,test,direction,failed,shortfall_mw
                NORTH,2025-03-05T08:30:00Z,capacity,up,false,0
                NORTH,2025-03-05T09:00:00Z,capacity,up,true,10
                """);
            Place.Files.Write("data/raw/markets_later.csv", """
                area,market,interval_start,transfer_mw,base_transfer_mw
                NORTH,FMM,2025-03-05T08:45:00Z,150,100
                NORTH,FMM,2025-03-05T09:00:00Z,200,100
                NORTH,RTD,2025-03-05T09:00:00Z,201,100
                NORTH,RTD,2025-03-05T09:05:00Z,202,100
                NORTH,RTD,2025-03-05T09:10:00Z,203,100
                """);
        }

        internal Workplace Place { get; } = new Workplace().WithOneFailure();

        public void Dispose() => Place.Dispose();
    }
}
