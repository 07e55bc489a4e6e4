using System.IO.Compression;
using System.Net;
using System.Text.RegularExpressions;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Editions;

/// <summary>NORTH fails 12 tests in February and 13 in March, an hour or more on each of three days.</summary>
[Trait("Suite", "Full")]
public sealed class EditionTests : IDisposable
{
    private const string Report = "--target=MonthlyReport --template=mine/short.md";
    private const string March = $"{Report} --period=2025-03";
    private const string Hostile = "<b>Bids</b> *lost* | {{ date }} [x](y) =1+1";

    private static readonly SharedSetUp Issued = new(place =>
    {
        place.Files.Write("mine/short.md", """
            ---
            title: Short
            subtitle: {{ period.label }}
            ---
            # Summary
            {% results 'failure_rates, failures_by_day, data_completeness' %}
            {% assign total = metrics.bridge_totals | where: 'area', 'all' | first %}

            - **Failures.** There were {{ total.counted | count: 'failed test' }}. This stays.

            # Detail

            {% include 'exclusions' %}

            {% include 'appendix-data' %}
            """);
        place.Files.Write("data/raw/areas.csv", "area,name\nNORTH,North Power\n");
        place.Files.Write("data/raw/rse_tests.csv", "area,interval_start,test,direction,failed\n" + string.Concat(
            from month in (int[])[2, 3]
            from day in (int[])[4, 5, 6]
            from quarter in Enumerable.Range(0, 8)
            let failed = quarter < ((month, day) == (3, 6) ? 5 : 4)
            select $"NORTH,{new DateTime(2025, month, day, 20, 0, 0).AddMinutes(15 * quarter):s}Z,capacity,up,{failed}\n"));
        place.Run($"{Report} --period=2025-02 --out=february").Succeeded();
        place.Run($"{March} --out=first --old=february").Succeeded();
    });

    private readonly Workplace place = Issued.Copy();

    [Fact]
    public void A_correction_says_what_changed_and_why_and_needs_nothing_else_to_be_reproduced()
    {
        Exclude("2025-03-05", Hostile);
        Revise("2025-03-04T21:45", "2025-03-06T21:45");

        place.Run($"{March} --old=first --out=second --date=2025-04-20", $"--reason={Hostile}").Succeeded();

        var page = WebUtility.HtmlDecode(place.Read("second/monthly-2025-03.html"));
        Assert.Contains($"Edition 2. It supersedes edition 1, dated April 1, 2025. Reason: {Hostile}", page);
        Assert.Contains($"4 failed tests of North Power in March 2025 are now excluded as invalid: “{Hostile}.”", page);
        Assert.Contains(
            "The test results of North Power were revised for 2 days (March 4, 2025; March 6, 2025).", page);
        Assert.DoesNotContain("<b>Bids", place.Read("second/monthly-2025-03.html"));
        Assert.Matches(
            @"(?s)## Corrections.*\| Failures \| There were \*\*13\*\* failed tests. \| There were \*\*11\*\* failed tests. \|"
                + ".*## 1 Summary.*Of 15 failed tests reported in March 2025, 4 are excluded, which leaves 11.",
            place.Read("second/report.md"));
        Assert.StartsWith(
            $"id,section,old,new\n{CountId},1 Summary,13 failed tests,11 failed tests\n",
            place.Read("second/errata.csv"));
        Assert.Equal(2, Manifest.Read(place.Files["second"]).Edition);
        Directory.Delete(place.Files["first"], recursive: true);
        Directory.Delete(place.Files["february"], recursive: true);
        place.Run("--target=Reproduce --report=second").Succeeded();
    }

    [Fact]
    public void Editions_count_up_in_folders_of_their_own_and_only_when_something_printed_changes()
    {
        File.Copy(place.Files["data/raw/rse_tests.csv"], place.Files["data/raw/rse_tests again.csv"]);
        Assert.Contains(
            "no new edition was made",
            place.Run($"{March} --old=first --out=same --date=2025-05-01").Succeeded().Output);
        Assert.Empty(place.Contents("same"));

        Exclude("2025-03-05", "Defect");
        ZipFile.CreateFromDirectory(place.Files["first"], place.Files["first.zip"]);
        place.Run($"{March} --old=first.zip --reason=Earlier").Succeeded();
        const string second = "artifacts/reports/monthly-2025-03-edition-2";
        Assert.Contains("Edition 2 stands", place.Run($"{March} --old={second} --out=same").Succeeded().Output);
        File.Delete(place.Files["data/raw/exclusions.csv"]);
        place.Run($"{March} --old={second} --out=third").Succeeded();

        Assert.Matches(
            "(?s)Edition 3. It supersedes edition 2.*4 failed tests of North Power in March 2025 are no longer excluded"
                + ".*Edition 2, dated April 1, 2025: Earlier",
            place.Read("third/report.md"));
    }

    [Fact]
    public void A_file_that_was_edited_in_place_shows_as_the_days_whose_failures_changed()
    {
        Exclude("2025-03-05", "Defect");
        place.Edit("data/raw/rse_tests.csv", "03-06T21:00:00Z,capacity,up,True", "03-06T21:00:00Z,capacity,up,False");

        place.Run($"{March} --old=first --out=second").Succeeded();

        Assert.Contains("were revised for 1 day (March 6, 2025).", place.Read("second/report.md"));
        Assert.Contains("1 data file was replaced by a new version: rse_tests.csv.", place.Read("second/report.md"));
    }

    [Fact]
    public void The_next_issue_restates_an_earlier_month_and_its_later_editions_still_do()
    {
        Assert.DoesNotContain("Restated", place.Read("first/report.md"));
        Exclude("2025-02-04", "Disruption");

        place.Run($"{March} --old=february --out=next").Succeeded();
        place.Run($"{March} --old=first --out=second").Succeeded();

        Assert.All((string[])["next", "second"], folder => Assert.Matches(
            @"(?s)#### Restated.*“Disruption.”.*\| North Power \| February 2025 \| Failed upward capacity tests \| 12 \| 8 \|",
            place.Read($"{folder}/report.md")));
        Assert.Equal(1, Manifest.Read(place.Files["next"]).Edition);
        Assert.Contains("No finding of the Summary changed.", place.Read("second/report.md"));
        place.Run("--target=Reproduce --report=next").Succeeded();
    }

    [Fact]
    public void A_note_cites_a_live_number_and_cannot_keep_a_stale_one()
    {
        const string again = $"{March} --old=first --out=second --notes=notes.md";
        Exclude("2025-03-05", "Defect");

        place.Files.Write("notes.md", "# Summary\n\nAll 13 were at noon.\n");
        place.Run(again).Refused("Line 3 has 13, which is now 9 failed tests", $"[[{CountId}]]");
        place.Files.Write("notes.md", "# Summary\n\nSee [[n0123456789]].\n");
        place.Run(again).Refused("[[n0123456789]]", "no number with that id");
        Assert.Empty(place.Contents("second"));
        place.Files.Write("notes.md", $"# Summary\n\nOn March 13 at 13:00 we saw **[[{CountId}]]**, not [[=13]].\n");
        place.Run(again).Succeeded();

        Assert.Contains("On March 13 at 13:00 we saw **9 failed tests**, not 13.", place.Read("second/report.md"));
        Assert.Equal(2, Regex.Count(place.Read("second/numbers.csv"), $"{CountId},1 Summary,9 failed tests"));
    }

    [Fact]
    public void An_old_report_that_does_not_fit_is_refused_and_nothing_is_written()
    {
        Exclude("2025-03-05", "Defect");

        place.Run("--target=QuarterlyReport --period=2025-03 --old=first --out=new").Refused("is another report");
        place.Run($"{Report} --period=2025-02 --old=first --out=new").Refused("neither this period");
        place.Run($"{March} --old=february --reason=Why --out=new").Refused("of an earlier period");
        place.Run($"{March} --reason=Why --out=new").Refused("needs --old");
        place.Run($"{March} --old=nowhere --out=new").Refused("does not exist");
        place.Run($"{March} --old=first --out=first").Refused("must stay as it was published");
        place.Edit("first/numbers.csv", "13", "9");
        place.Run($"{March} --old=first --out=new").Refused("altered", "numbers.csv");

        Assert.Empty(place.Contents("new"));
    }

    [Fact]
    public void An_exclusion_that_meets_no_failure_is_a_warning()
    {
        Exclude("2025-03-07", "Wrong day");
        Assert.Contains("exclusions.csv, row 2: the exclusion of NORTH", place.Run(March).Succeeded().Errors);

        Exclude("2025-03-05", "After the period");
        Assert.DoesNotContain("meets no failure", place.Run($"{Report} --period=2025-02").Succeeded().Errors);
    }

    public void Dispose() => place.Dispose();

    private static string CountId => SourceCell.IdOf("bridge-totals", "all", "counted");

    private void Exclude(string day, string reason) =>
        place.Files.Write("data/raw/exclusions.csv", $"area,start,end,reason\nNorth Power,{day},{day},{reason}\n");

    private void Revise(params string[] instants) => place.Files.Write(
        "data/raw/corrections/tests.csv",
        "area,interval_start,test,direction,failed\n" + string.Concat(
            instants.Select(at => $"NORTH,{at}Z,capacity,up,true\n")));
}
