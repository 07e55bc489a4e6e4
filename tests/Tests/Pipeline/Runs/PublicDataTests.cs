using System.Text.RegularExpressions;
using RseReports.Tests.Pipeline.Oasis;
using RseReports.Tests.Pipeline.Reports;
using RseReports.Tests.Support;
using UglyToad.PdfPig;

namespace RseReports.Tests.Pipeline.Runs;

/// <summary>The numbers are worked by hand from the description in <see cref="SyntheticSeptember"/>.</summary>
[Trait("Suite", "Full")]
public sealed class PublicDataTests : IDisposable
{
    private readonly Workplace place = new();

    [Fact]
    public void One_command_takes_a_month_of_25_areas_from_OASIS_to_a_report()
    {
        using var server = SyntheticSeptember.Serve();
        place.Files.Write("data/raw/answers.yaml", "accept: [forecast_is_outcome, repeated_day]");
        var fetch = $"--fetch {server.Options} --queries=default,SLD_SF_EVAL_DMD_FCST --method_minimum_sample_days=10";

        place.Run($"--target=MonthlyReport --period=2026-09 --out=month {fetch}").Succeeded();

        // The hours after each reply's last adjustment are unknown until a second run finds them empty too.
        Assert.DoesNotContain("\nCISO,FMM,2880,", place.Read("month/results/conformance.csv"));
        var monthly = place.Run($"--target=MonthlyReport --period=2026-09 --out=month {fetch}").Succeeded();
        var quarterly = place.Run($"--target=QuarterlyReport --period=2026-Q3 --out=quarter {fetch}").Succeeded();

        Assert.Contains("\nCISO,FMM,2880,", place.Read("month/results/conformance.csv"));
        Assert.Contains("Set aside, so none of its rows are used.", monthly.Errors);
        Assert.All([Text(monthly), Text(quarterly)], text => AssertHas(
            text,

            // 8 of 2,880 intervals. IPCO's four rows that say Fail with room to spare are no flexibility failures.
            "the highest rate was 0.28%, for NorthWestern Energy",
            "8 of flexibility alone, 4 of capacity alone and 0 of both",
            "Of 12 intervals with an upward failure, 8 had a published limit.",
            "The fifteen-minute transfer did so in 4 of the 8 intervals with a limit in force",

            // 480 MW in 8 of each day's 96 intervals.
            "which raised it by 40 megawatts in the fifteen-minute market",
            "adjusted the load more often than those of California ISO (EDAM), in 8% of intervals in FMM.",
            "Some of what was downloaded could not be read",
            "PRC_RTPD_LMP",
            "EDAM_POOL",
            "last checked for March 31, 2025",
            "PacifiCorp West since May 1, 2026."));
        AssertHas(
            Text(monthly),
            "2 of 25 tested areas failed a test.",
            "Idaho Power 0 0.00 – 4 0.14 40",
            "NorthWestern Energy 8 0.28 25 0 0.00 –");
        AssertHas(
            Text(quarterly),
            "They show a failure in 12 fifteen-minute intervals.",
            "Idaho Power at least 0 0.00 – at least 4 0.14 40",

            // From the 11th every area with load has a requirement of 10 MW each way. Of 20 days x 288 errors, only
            // IPCO's 192 of 20 MW on the 30th lie beyond it: 96.7% for IPCO, and 1 - 192 / (24 x 5,760) overall.
            "the mosaic requirement covered 99.9% of 138,240 five-minute errors in 24 areas",
            "from 96.7% for Idaho Power to 100.0% for",

            // RTD's load is 60 MW above FMM's, and lacks its 40 MW of conformance.
            "the largest mean change in demand was +20 MW, for California ISO",

            // In the last week, FMM's demand less the test's load is -60 + 40.
            "20 MW below the load in the test, over 672 intervals (median −60 MW)");
        Assert.Contains("\nIPCO,4,0,0,0,0,100,100,4\n", place.Read("month/results/import-limits.csv"));
        Assert.Contains("\nNWMT,8,0,0,0,4,0,0,4\n", place.Read("month/results/import-limits.csv"));
        Assert.Contains("\nIPCO,RTD,8640,0,,,4.1667,-20,", place.Read("month/results/conformance.csv"));
        Assert.Contains("\nAVA,2026-09,demand,FMM-RTD,8640,6,", place.Read("quarter/results/market-deltas.csv"));
        Assert.DoesNotContain("net load errors", Text(quarterly));
        Assert.All(["month", "quarter"], folder => ShortReportTests.AssertShort(place.Read($"{folder}/report.md")));
        place.Run("--target=MonthlyReport --period=2026-09 --out=month --strict").Refused("PRC_RTPD_LMP");
    }

    public void Dispose() => place.Dispose();

    private static void AssertHas(string text, params string[] phrases) =>
        Assert.Equal("", string.Join('\n', phrases.Where(phrase => !text.Contains(phrase))));

    private static string Text(Outcome run)
    {
        using var pdf = PdfDocument.Open(run.LastLine);
        var lines = pdf.GetPages().SelectMany(page => PdfTests.Lines(page).SkipLast(1));
        return Regex.Replace(string.Join(' ', lines), @"\s+", " ").Replace("- ", "-");
    }
}
