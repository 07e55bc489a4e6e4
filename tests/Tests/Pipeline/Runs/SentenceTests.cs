using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

/// <summary>Where data is thin, the reports must not say more than it supports.</summary>
[Trait("Suite", "Full")]
public sealed class SentenceTests : IDisposable
{
    private readonly Workplace place = new();

    [Fact]
    public void A_list_of_failures_is_not_taken_for_a_rate_and_a_lifted_limit_not_for_a_set_one()
    {
        place.WithOneFailure().Files.Write(
            "data/raw/earlier.csv",
            "area,interval_start,test,direction,failed\nNORTH,2024-03-05T08:00:00Z,capacity,up,true\n");

        var text = Report("QuarterlyReport");

        Assert.Contains("The results are too incomplete to say how often areas failed", text);
        Assert.DoesNotContain("the failure rate was", text);
        Assert.Contains("For 1 of them, one of the two years has results for less than 99%", text);
        Assert.Contains("A rate of this area is over less than 99% of the intervals.", text);
        Assert.Contains("A failure there counts as one of that test alone.", text);
        Assert.Contains("Under assistance no limit is in force. Of 1 such interval,", text);
        Assert.DoesNotContain("Imports held at a limit", text);
    }

    [Fact]
    public void No_result_is_not_no_failure()
    {
        place.WithOneFailure();
        File.Delete(place.Files["data/raw/rse_tests.csv"]);
        place.Files.Write("data/raw/rse_inputs.csv", "area,interval_start,load_mw\nNORTH,2025-03-05T08:00:00Z,1000\n");

        var text = Report("MonthlyReport --period=2025-03");

        Assert.Contains("The data holds no result of a final upward test for March 2025.", text);
        Assert.DoesNotContain("No area failed", text);
        Assert.DoesNotContain("There was no upward failure", text);
    }

    [Fact]
    public void Other_rules_are_not_told_as_history()
    {
        place.WithOneFailure();

        Assert.Contains(
            "The program did not exist on July 1, 2022, whose rules apply here",
            Report("QuarterlyReport --rules=2022-07-01"));
    }

    [Fact]
    public void Recomputed_advisory_results_are_disclosed()
    {
        place.WithOneFailure().Files.Write("data/raw/rse_inputs.csv", """
            area,interval_start,run,load_mw,base_generation_mw,base_import_mw,base_export_mw,bid_range_up_mw
            NORTH,2025-03-05T08:00:00Z,T-55,1000,800,0,0,150

            """);

        Assert.Contains("for 1 test of a first interval with no reported result", Report("QuarterlyReport"));
    }

    [Fact]
    public void A_lifted_limit_is_told_apart_and_what_is_dropped_is_listed()
    {
        // On February 5, before the opt-in, the transfer stops at a limit of -40. On March 5 it passes a lifted one.
        place.WithOneFailure().Files.Write("data/raw/more/rse_tests.csv", """
            area,interval_start,test,direction,failed,shortfall_mw
            NORTH,2025-02-05T08:00:00Z,capacity,up,true,10

            """);
        place.Files.Write("data/raw/more/markets.csv", """
            area,market,interval_start,transfer_mw,base_transfer_mw
            NORTH,FMM,2025-02-05T07:45:00Z,-40,-50
            NORTH,FMM,2025-02-05T08:00:00Z,-40,-50

            """);

        var text = Report("QuarterlyReport --period=2025-Q1");

        Assert.Contains("did so in 1 of the 1 interval with a limit in force", text);
        Assert.Contains("Of 1 such interval, the transfer reached or passed the limit", text);
        Assert.Contains("the last transfer is held to the limit that would have applied.", text);
        Assert.DoesNotContain("Of the whole cost", text);
        Assert.Contains("No month since February 2025 had higher", text);
        Assert.Contains("| The change in transfers from a year before |", text);

        text = Report("MonthlyReport --period=2025-03 --method_opted_in_last_transfer=actual");

        Assert.DoesNotContain("with a limit in force", text);
        Assert.Contains("Under an opt-in it is the transfer that actually flowed", text);
        Assert.Contains("| Capacity below base schedule |", text);
    }

    [Fact]
    public void The_change_in_demand_names_its_main_part_and_counts_no_trivial_one()
    {
        place.Files.Write("data/raw/forecasts.csv", """
            area,source,interval_start,load_mw
            A,HASP,2025-03-05T08:00:00Z,1000
            A,FMM,2025-03-05T08:00:00Z,1020
            B,HASP,2025-03-05T08:00:00Z,500
            B,FMM,2025-03-05T08:00:00Z,500.5

            """);
        place.Files.Write("data/raw/markets.csv", """
            area,market,interval_start,conformance_mw
            A,HASP,2025-03-05T08:00:00Z,300
            A,FMM,2025-03-05T08:00:00Z,200

            """);

        var text = Report("QuarterlyReport").Replace('\u00A0', ' ');

        Assert.Contains("the largest mean change in demand was −80 MW, for A,", text);
        Assert.Contains("Its main part was conformance, at −100 MW.", text);
        Assert.Contains("rose by a megawatt or more in none and fell by as much in 1.", text);
    }

    [Fact]
    public void Loads_of_zero_are_doubted_and_have_no_highest_gap()
    {
        place.Files.Write("data/raw/forecasts.csv", """
            area,source,interval_start,load_mw
            A,RSE,2025-03-05T08:00:00Z,0
            A,FMM,2025-03-05T08:00:00Z,0
            """);

        var text = Report("QuarterlyReport");

        Assert.Contains("Every load in this table is 0", text);
        Assert.Contains("was never above the test's load.", text);
    }

    public void Dispose() => place.Dispose();

    private string Report(string target)
    {
        place.Run($"--out=out --target={target}").Succeeded();
        return place.Read("out/report.md");
    }
}
