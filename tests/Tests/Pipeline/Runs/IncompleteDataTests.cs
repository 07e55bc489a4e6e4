using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

/// <summary>A number claims only what is known. The folders are those of <see cref="QuestionTests"/>.</summary>
[Trait("Suite", "Full")]
public sealed class IncompleteDataTests : IDisposable
{
    private const string Day = "2025-03-05", Days = "2025-03-05..2025-03-06";

    private readonly Workplace place = new();

    public void Dispose() => place.Dispose();

    [Theory]
    [InlineData("gap-whole-total", Days, "of those tested** | **1 of 1** | **at least $100,000** |",
        "| at least 4 | at least 200 | at least $100,000 | n/a |", "On those days 4 intervals are untested")]
    [InlineData("gap-under-one-percent", "2025-02", "| **0.15% of those tested** |", "| at least 4 | 0.15 |",
        "2,688 intervals, 24 (0.9%) are untested")]
    [InlineData("set-aside", Days, "No area is known to have failed", "96 (50.0%) are untested",
        "(partial: test results for March 5, 2025 only)", "From March 5 to March 6, 2025, the 1 tested area")]
    [InlineData("default-bid-cap", Day, "| **$100,000 to $200,000** |", "| $100,000 to $200,000 |", "usual $1,000 cap")]
    [InlineData("missing-credit", Day, "| **at most $80,000** |", "| at most $80,000 |", "no assistance credit")]
    public void Tiles_tables_and_sentences_give_bounds(string name, string period, params string[] texts)
    {
        var report = Report(Case(name), $"--target=MonthlyReport --period={period}");

        Assert.All(texts, text => Assert.Contains(text, report));
        Assert.DoesNotMatch("No area failed a supply|There was no (up|down)ward", report);
    }

    [Fact]
    public void Whole_data_needs_no_qualifier()
    {
        var report = Report(Case("good"), $"--target=MonthlyReport --period={Day}");

        Assert.Contains("| **4.17%** | **1 of 1** | **$100,000** |", report);
        Assert.DoesNotMatch(@"at (least|most) [$\d]|untested|partial:", report);
    }

    [Fact]
    public void One_blank_cell_leaves_a_lower_bound_and_is_named()
    {
        // Eleven of twelve five-minute intervals can be priced, each at 60 MW x $1,000 / 12.
        var report = Report(
            Case("surcharge-unknown"), "--target=AreaReport --period=2025-03-26 --time-zone=US/Pacific");

        Assert.Contains("is at least $55,000. The data lacks the base transfer of March 26, 2025 at 18:55.", report);
        Assert.Matches(@"\| markets \| RTD \| base.?_transfer.?_mw \| 1 \| 1 \|", report);
        Assert.Contains("IPCO,1,4,,,,,,,,0", place.Read("report/results/assistance.csv"));
    }

    [Fact]
    public void An_interval_is_untested_once_whichever_of_its_tests_lack_a_result()
    {
        using var market = new TestMarket(Day).With("assistance_optins", $"area,start_date\nA,{Day}\nB,{Day}");
        market.Database.Execute("""
            insert into rse_tests (area, interval_start, test, direction, failed)
            select 'A', start_at, test, direction, false
            from range(timestamp '2025-03-05 08:00', timestamp '2025-03-06 08:00', interval 15 minute)
              as starts (start_at),
              (values ('capacity', 'up'), ('flexibility', 'up'), ('flexibility', 'down')) as tests (test, direction);
            delete from rse_tests where test = 'capacity' and hour(interval_start) = 9;
            update rse_tests set failed = null
            where test = 'flexibility' and direction = 'up'
              and interval_start between '2025-03-05 09:45' and '2025-03-05 10:00';
            delete from rse_tests where direction = 'down' and interval_start = '2025-03-05 20:00'
            """);

        // Upward, 09:00 to 10:00 inclusive is five intervals. B has no result at all.
        Assert.Equal(["96,6,5"], market.Rows("select columns('_intervals$') from test_gaps where area = 'A'"));
        Assert.Equal(["A,5", "B,96"], market.Rows("select area, untested_intervals from assistance order by area"));
    }

    [Theory]
    [InlineData(false, "10000,10000")]
    [InlineData(true, "10000,20000")]
    public void February_29_is_no_part_of_a_change_from_the_year_before(bool isRelease1, string costs)
    {
        using var market = new TestMarket("2025-02").With("assistance_optins", "area,start_date\nA,2024-01-01");
        market.Settings = market.Settings with { IsRelease1 = isRelease1 };
        foreach (var day in new[] { "2024-02-10", "2024-02-29", "2025-02-10" })
        {
            // 40 MW for a quarter of an hour at $1,000/MWh.
            market.With("rse_tests",
                    $"area,interval_start,test,direction,failed,shortfall_mw\nA,{day} 20:00,capacity,up,true,40")
                .With("markets", "area,market,interval_start,transfer_mw,base_transfer_mw"
                    + string.Concat(new[] { "00", "05", "10" }.Select(minute => $"\nA,RTD,{day} 20:{minute},100,0")));
        }

        Assert.Equal([costs], market.Rows("select cost, year_before_cost from assistance_year_on_year"));
    }

    [Fact]
    public void A_correction_that_fills_an_empty_cell_is_a_revision()
    {
        Case("good").Files.Write("data/raw/corrections/fix.csv", """
            area,interval_start,test,direction,invalid,shortfall_mw,comment
            PACE,2025-03-05T17:00:00-08:00,flexibility,up,true,,Software fault
            """);

        Assert.Equal(["invalid,,true"], place.Query(Day, "select column_name, old_value, new_value from revisions"));
        Assert.Equal(["100"], place.Query(Day, "select shortfall_mw from rse_tests where invalid"));
        Assert.DoesNotContain("No value was revised", Report(place, $"--target=MonthlyReport --period={Day}"));
    }

    [Fact]
    public void A_finding_that_rests_on_a_doubted_row_says_so_and_the_doubt_comes_first_on_the_console()
    {
        Case("good")
            .Edit("data/raw/markets.csv", "FMM,2025-03-05T10:00:00-08:00,10,", "FMM,2025-03-05T10:00:00-08:00,4800,");

        var outcome = place.Run($"--target=MonthlyReport --period={Day} --out=report").Succeeded();

        Assert.StartsWith("Warning: Some values look wrong", outcome.Errors);
        Assert.StartsWith("- [**Manual adjustments**]", Assert.Single(
            place.Read("report/report.md").Split('\n'), line =>
                line.Contains("depends in part on values that look wrong")));
    }

    private static string Report(Workplace place, string line)
    {
        place.Run($"{line} --out=report").Succeeded();
        return place.Read("report/report.md").Replace("\\$", "$");
    }

    private Workplace Case(string name) => place.WithData($"Pipeline/Runs/UnsafeCases/{name}");
}
