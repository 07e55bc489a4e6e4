using static RseReports.Tests.Pipeline.Ingest.SyntheticLayouts;
using static RseReports.Tests.Pipeline.Ingest.SyntheticOasis;

namespace RseReports.Tests.Pipeline.Ingest;

public sealed class LoadAdjustmentTests : IDisposable
{
    private const string Shares = """
        select area, market, count(*) filter (conformance_mw <> 0), count(conformance_mw) from markets group by all
        """;

    private static readonly string File = Name("LOAD_ADJUSTMENT", day: 9);

    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    [Fact]
    public void A_file_without_a_zero_lists_exceptions_for_whole_days_and_every_market_of_its_areas()
    {
        data.With(File, Adjustments, At(4, "A", 50), At(5, "A", 50), At(9, "B", -20, "RTD")).Ingest(strict: true);

        Assert.Equal(["A,FMM,2,96", "A,RTD,0,288", "B,FMM,0,96", "B,RTD,1,288"], data.Rows(Shares));
        Assert.Contains("any other from 2025-01-01 to 2025-01-01 counts as 0", data.Inspect().Text);
    }

    [Fact]
    public void An_area_that_one_download_lacks_was_not_adjusted_on_its_days()
    {
        static string Fetched(string days) => $"oasis/LOAD_ADJUSTMENT/{days}_LOAD_ADJUSTMENT_20250201_00_00_00_v13.csv";
        data.With(Fetched("20250102_20250104"), Adjustments, At(200, "B", 5)).Ingest();
        data.With(Fetched("20250101_20250101"),
            [Adjustments, .. Enumerable.Range(0, 96).Select(quarter => At(quarter, "A", 50))]).Ingest(strict: true);

        Assert.Equal(["A,FMM,96,384", "B,FMM,1,384"], data.Rows(Shares));
        Assert.Equal(["B,FMM,1,288"], data.Without(Fetched("20250101_20250101")).Load(Shares));
    }

    [Fact]
    public void An_implied_zero_yields_to_any_value_and_ends_where_the_download_did()
    {
        data.With(Name("LOAD_ADJUSTMENT", day: 1), Adjustments, At(3, "A", 50))
            .With("own.csv", "area,market,interval_start,conformance_mw", $"A,FMM,{Start},7");

        Assert.Equal(["A,FMM,2,4"], data.Load(Shares));
        Assert.Empty(data.Rows("from revisions"));
    }

    [Fact]
    public void A_gap_in_a_file_that_lists_zeros_stays_unknown()
    {
        data.With(File, Adjustments, At(0, "A", 0), At(1, "A", 9), At(3, "A", 0), At(0, "B", 5), At(3, "B", 5));

        Assert.Equal(["A,FMM,1,3", "B,FMM,2,2"], data.Load(Shares));
        Assert.Contains("3 intervals missing", data.Warnings);
    }

    [Fact]
    public void A_stray_zero_among_exceptions_is_not_taken_for_a_full_listing()
    {
        data.With(File, Adjustments, At(0, "A", 0), At(40, "A", 9), At(41, "B", 5), At(90, "B", 5));

        Assert.Empty(data.Load(Shares));
        Assert.Equal(["A,FMM,1,96", "B,FMM,2,96"],
            data.With("mine.yaml", data.Warnings[data.Warnings.IndexOf("  extends:")..]).Load(Shares));
    }

    [Theory]
    [InlineData(-30, "70", "80")]
    [InlineData(100, "40", "100")]
    public void Reasons_are_added_up_unless_they_always_repeat_one_amount(int second, string low, string high) =>
        Assert.Equal([low, high], data.Accepting("repeated_total").With(File, Adjustments,
            At(0, "A", 100), At(0, "A", 100), Adjustment(Midnight, "RTPD", "A", second, "Wind"),
            At(1, "A", 40), Adjustment(Midnight.AddMinutes(15), "RTPD", "A", 40, "Wind"))
            .Load("select conformance_mw from markets where conformance_mw <> 0"));

    private static string At(int quarter, string area, double mw, string market = "RTPD") =>
        Adjustment(Midnight.AddMinutes(15 * quarter), market, area, mw);
}
