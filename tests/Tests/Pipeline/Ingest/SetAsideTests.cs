using static RseReports.Tests.Pipeline.Ingest.SyntheticLayouts;
using static RseReports.Tests.Pipeline.Ingest.SyntheticOasis;

namespace RseReports.Tests.Pipeline.Ingest;

public sealed class SetAsideTests : IDisposable
{
    private const string Aside = "select report, set_aside from source_files where set_aside is not null";
    private const string Flows = "select area, transfer_mw from markets";
    private const string Fetched = "oasis/LOAD_ADJUSTMENT/20250101_20250101_LOAD_ADJUSTMENT_20250102_10_00_00_v13.zip";

    private readonly TestData data =
        new TestData().With("own.csv", TestData.ForecastHeader, "A,FMM,2025-01-01T08:00:00Z,1");

    public void Dispose() => data.Dispose();

    [Fact]
    public void No_row_stays_in_any_table_also_on_a_second_run_and_strict_stops()
    {
        // The inputs load before the tests are found to contradict themselves.
        data.With(Name("ENE_EIM_FLEX_RAMP_INPUT"), Flexibility15, Test(Midnight, "A", "UP", 130, 100, 77));

        var first = data.Ingest();
        var warnings = data.Warnings;
        Assert.Contains("Set aside, so none of its rows are used.", warnings);
        Assert.Contains("extends: oasis-flexibility-test", warnings);
        Assert.Equal(first.Fingerprints, data.Ingest().Fingerprints);
        Assert.Equal(warnings, data.Warnings);
        Assert.Empty(data.Log.Stages);
        Assert.Empty(data.Rows("select area from store.rse_inputs union all select area from store.rse_tests"));
        Assert.Single(data.Rows("from forecasts"));
        Assert.StartsWith("ENE_EIM_FLEX_RAMP_INPUT,", Assert.Single(data.Rows(Aside)));
        Assert.Contains("With --strict, downloads that cannot be read", data.Refusal(strict: true));
        Assert.EndsWith("1 download set aside.\n", data.Inspect().Text);
    }

    [Theory]
    [InlineData("reply.csv", "A,B,C\n1,2,3", "Its columns are not the ones expected of this report.")]
    [InlineData("20250101_20250102_NEW_NAME_N_v1.csv", "A,B\n1,2",
        "Its columns are not the ones expected of this report.")]
    [InlineData("reply.json", "{\"rows\": []}", "It holds no table of data.")]
    [InlineData("reply.xml", "<OASISReport><REPORT_DATA><A>", "The file is damaged or cannot be opened.")]
    public void A_download_in_no_known_layout_is_set_aside(string member, string text, string why) => Assert.Equal(
        [$"LOAD_ADJUSTMENT,{why}"], data.With(Fetched, TestData.Zip((member, TestData.Bytes(text)))).Load(Aside));

    [Fact]
    public void A_download_whose_codes_are_all_strange_is_set_aside() => Assert.Contains(
        "No row gives a value, since LIMIT_TYPE is",
        Assert.Single(data.With("a.csv", Limits, Limit(Midnight, "RTD", "A", "IN", -5)).Load(Aside)));

    [Fact]
    public void A_bad_file_stays_an_error_under_a_confirmed_mapping_or_the_user_s_own_and_as_a_correction()
    {
        string[] bad = [Transfers, $"{Quarter},RTPD,A,lots"];
        var message = data.With($"mine/{Name("ENE_EIM_TRANSFER")}", bad).With("mine/a.yaml", "extends: oasis-transfers")
            .With("corrections/a.csv", bad).With(Name("ENE_EIM_TRANSFER"), bad)
            .With(Name("SLD_FCST"), $"{Times},EXECUTION_TYPE,TAC_AREA_NAME,MW", $"{Quarter},RTPD,A,lots").Refusal();

        Assert.Equal(
            [Name("SLD_FCST"), "corrections/a.csv", $"mine/{Name("ENE_EIM_TRANSFER")}"],
            message.Split("\n  ").Skip(1).Select(line => line[..line.IndexOf(", row 2")]));
    }

    [Fact]
    [Trait("Suite", "Full")]
    public void Downloads_in_conflict_are_set_aside_until_the_conflict_ends()
    {
        string Flow(string area, int export) => Transfer(Midnight, "RTPD", area, export);
        data.With("a.csv", Transfers, Flow("A", 1), Flow("B", 2)).With("c.csv", Transfers, Flow("C", 3)).Ingest();
        data.With("b.csv", Transfers, Flow("A", 5)).With("d.csv", Transfers, Flow("D", 1), Flow("D", 2));

        Assert.Equal(["C,-3"], data.Load(Flows));
        Assert.Equal(["C,-3"], data.Load(Flows));
        Assert.Equal(
            ["a.csv,It contr", "b.csv,It contr", "d.csv,It gives"],
            data.Rows("select path, set_aside[:8] from source_files where set_aside is not null"));
        Assert.Contains("a.csv and 1 other file: Set aside", data.Warnings);
        Assert.Contains("is -1 in a.csv, row 2, but -5 in b.csv, row 2.", data.Refusal(strict: true));
        Assert.Equal(["A,-1", "B,-2", "C,-3"], data.Without("b.csv").Load(Flows));
        Assert.Contains("Values conflict", data.With(
            "mine.csv", "area,market,interval_start,transfer_mw", $"C,FMM,{Start},9").Refusal());
    }
}
