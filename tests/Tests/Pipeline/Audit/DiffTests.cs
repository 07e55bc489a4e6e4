using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Audit;

[Trait("Suite", "Full")]
public sealed class DiffTests : IDisposable
{
    private const string Report = "--target=QuarterlyReport --period=2025-Q1 --template=mine/short.md";
    private const string Diff = "--target=Diff --old=old --new=new --out=diff";

    private static readonly SharedSetUp OldReport = new(place =>
        place.WithOneFailure().WithNoCredit().WithShortTemplate().Run($"{Report} --out=old").Succeeded());

    private readonly Workplace place = OldReport.Copy();

    [Fact]
    public void A_corrected_value_shows_as_the_numbers_it_changed_and_its_file()
    {
        place.Files.Write(
            "data/raw/corrections/fix.csv",
            "area,market,interval_start,transfer_mw\nNORTH,RTD,2025-03-05T08:05:00Z,172\n");
        place.Run($"{Report} --out=new").Succeeded();

        var diff = place.Run(Diff);

        Assert.Equal(1, diff.ExitCode);
        Assert.Contains("input file corrections/fix.csv was added", diff.Output);
        Assert.Contains("assistance [area=NORTH] cost: 15000 -> 16000 (+1000)", diff.Output);
        Assert.Contains("assistance,changed,area=NORTH,added_mwh,10.8333,11.8333,1\n", place.Read("diff/diff.csv"));
        Assert.Matches(@"@@ .*Cost\n- .*\$15,000.*\n\+ .*\$16,000", place.Read("diff/report.diff"));
        Assert.Equal(1, place.Run($"{Diff} --tolerance=999").ExitCode);
        Assert.Equal(0, place.Run($"{Diff} --tolerance=1000").ExitCode);
    }

    [Fact]
    public void Rows_settings_and_templates_are_named_and_no_tolerance_hides_them()
    {
        place.Edit("data/raw/assistance_optins.csv", "NORTH", "SOUTH");
        place.Edit("mine/short.md", "# Cost", "# Price");
        place.Run($"{Report} --out=new --rules=2025-01-01").Succeeded();

        var diff = place.Run($"{Diff} --tolerance=1000000");

        Assert.Equal(1, diff.ExitCode);
        Assert.All(
            [
                "input file assistance_optins.csv changed", "template short.md changed",
                "setting rules changed from each date's own to 2025-01-01",
                "assistance [area=NORTH]: row removed", "assistance [area=SOUTH]: row added",
            ],
            (string line) => Assert.Contains(line, diff.Output));
    }

    [Fact]
    public void Equal_folders_pass_until_one_is_edited()
    {
        place.Run($"{Report} --out=new").Succeeded();
        Assert.Contains("The reports are equal.", place.Run(Diff).Succeeded().Output);

        place.Edit("new/results/assistance.csv", ",15000,", ",,");
        var diff = place.Run($"{Diff} --tolerance=1000000");

        Assert.Equal(1, diff.ExitCode);
        Assert.Contains("cost: 15000 -> (empty)", diff.Output);
        Assert.Contains("in the new folder, results/assistance.csv was altered", diff.Output);
        place.Run("--target=Diff --old=old --new=data").Refused("has no manifest.json");
    }

    [Fact]
    public void No_tolerance_hides_a_number_edited_in_the_text()
    {
        place.Run($"{Report} --out=new").Succeeded();
        place.Edit("new/report.md", "$15,000", "$1");

        Assert.Equal(1, place.Run($"{Diff} --tolerance=1000000").ExitCode);
    }

    [Fact]
    public void A_figure_that_the_data_brings_in_is_no_cause()
    {
        place.Run("--target=QuarterlyReport --out=old").Succeeded();
        place.Files.Write(
            "data/raw/corrections/fix.csv",
            "area,market,interval_start,transfer_mw\nNORTH,RTD,2025-03-05T08:05:00Z,172\n");
        place.Run("--target=QuarterlyReport --out=new").Succeeded();

        Assert.Matches(
            @"Causes:\n  The market results of NORTH were revised for 1 day \(March 5, 2025\).\n"
                + @"  input file corrections/fix.csv was added\n\S",
            place.Run(Diff).Output);
    }

    [Fact]
    public void Ten_corrected_tests_take_two_pages_that_open_with_the_printed_numbers()
    {
        using var sample = SharedSetUp.SmallSample.Copy();
        sample.Run("--target=MonthlyReport --out=old").Succeeded();
        var corrected = sample.Query("2025-03", """
            select area, interval_start, test, direction, false, 0 from final_failures
            where area = 'KEWI' and in_period(interval_start) order by shortfall_mw desc, interval_start, test limit 10
            """);
        sample.Files.Write(
            "data/raw/corrections/fix.csv",
            string.Join('\n', ["area,interval_start,test,direction,failed,shortfall_mw", .. corrected]));
        sample.Run("--target=MonthlyReport --out=new").Succeeded();

        Assert.Equal(1, sample.Run(Diff).ExitCode);

        var page = sample.Read("diff/diff.md");
        Assert.Matches(@"^# .*\n\n.*\n\n## Printed numbers that changed\n\n.*\n.*\n\| 1 Summary \|", page);
        Assert.Matches(
            @"## What moved them\n\n- The test results of KEWI were revised for .*\n.*corrections/fix", page);
        // Two pages are 110 lines of 100 characters.
        Assert.InRange(page.Split('\n').Sum(line => (line.Length / 100) + 1), 30, 110);
        Assert.Contains("failure-rates,changed,area=KEWI; month=2025-03", sample.Read("diff/diff.csv"));
    }

    [Fact]
    public void A_moved_file_is_one_cause()
    {
        File.Move(place.Files["data/raw/markets.csv"], place.Files["data/raw/markets-march.csv"]);
        place.Run($"{Report} --out=new").Succeeded();

        var output = place.Run(Diff).Output;

        Assert.Contains("Causes:\n  input file markets.csv was moved to markets-march.csv\n", output);
        Assert.DoesNotContain("was added", output);
    }

    [Fact]
    public void Two_periods_are_compared_per_day_while_the_csv_keeps_every_row()
    {
        place.Run($"{Report.Replace("Q1", "03")} --out=new").Succeeded();

        var diff = place.Run(Diff);

        // The same $15,000, over 90 days and over 31.
        Assert.Equal(1, diff.ExitCode);
        Assert.Contains("assistance [area=NORTH] cost per day: 166.6667 -> 483.871", diff.Output);
        Assert.Contains("cost per day,166.6667,483.871", place.Read("diff/periods.csv"));
        Assert.DoesNotContain("cost", place.Read("diff/diff.csv"));
        place.Run("--target=Diff --old=old --new=old --out=diff").Succeeded();
        Assert.False(File.Exists(place.Files["diff/periods.csv"]));
    }

    public void Dispose() => place.Dispose();
}
