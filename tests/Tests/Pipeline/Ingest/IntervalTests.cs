using static RseReports.Tests.Pipeline.Ingest.TestData;

namespace RseReports.Tests.Pipeline.Ingest;

public sealed class IntervalTests : IDisposable
{
    private const string ByHour = "area,source,trade_date,hour_ending,interval,load_mw";
    private const string Loads = "select source, interval_start, load_mw from forecasts";

    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    [Fact]
    public void Hour_25_lies_between_hours_2_and_3() => Assert.Equal(
        ["FMM,2024-11-03T08:45:00Z,2", "FMM,2024-11-03T09:00:00Z,25",
            "FMM,2024-11-03T10:00:00Z,3", "RTD,2024-11-04T07:55:00Z,24"],
        data.With("a.csv", ByHour, "A,FMM,2024-11-03,2,4,2", "A,RTPD,2024-11-03,3,1,3",
            "A,RTUC,2024-11-03,25,1,25", "A,RTD,2024-11-03,24,12,24")
            .With("a.yaml", "hour_order: market").Load(Loads));

    [Fact]
    public void Empty_rows_for_hours_that_a_day_does_not_have_are_passed_over()
    {
        data.With("a.csv", ByHour, "A,FMM,2025-03-09,2,4,2", "A,FMM,2025-03-09,3,1,",
            "A,FMM,2025-03-09,4,1,4", "A,FMM,2025-03-09,25,1,N/A")
            .With("b.csv", ForecastHeader, "A,FMM,2025-03-09 02:15,");

        Assert.Equal(["FMM,2025-03-09T09:45:00Z,2", "FMM,2025-03-09T10:00:00Z,4"], data.Load(Loads));
        Assert.Equal(
            ["a.csv,2,2", "b.csv,0,1"],
            data.Rows("select path, rows_loaded, rows_passed_over from source_files"));
    }

    [Fact]
    public void An_hourly_HASP_row_stands_for_four_quarters()
    {
        data.With("clean.csv", $"{ForecastHeader},interval_end",
            "A,HASP,2025-01-01T08:00:00Z,1,2025-01-01T09:00:00Z", "Q,HASP,2025-01-01T08:00:00Z,1,")
            .With("autumn.csv", $"{ForecastHeader},interval_end", "B,HASP,2024-11-03 00:00,1,2024-11-03 01:00")
            .With("spring.csv", $"{ForecastHeader},interval_end", "C,HASP,2025-03-09 01:00,1,2025-03-09 02:00")
            .With("hours.csv", ByHour, "D,HASP,2025-01-01,1,,1");

        Assert.Equal(
            ["A,4,2025-01-01T08:45:00Z", "B,4,2024-11-03T07:45:00Z",
                "C,4,2025-03-09T09:45:00Z", "D,4,2025-01-01T08:45:00Z", "Q,1,2025-01-01T08:00:00Z"],
            data.Load("select area, count(*), max(interval_start) from forecasts group by area"));
    }

    [Fact]
    public void An_hour_with_11_of_its_12_intervals_is_a_gap_on_every_run_and_an_error_when_strict()
    {
        const string gap =
            "forecasts has gaps: 1 interval missing in 1 series, "
            + "such as A RTD from 2025-01-01T08:25:00Z to 2025-01-01T08:30:00Z.";
        data.With("a.csv", [ByHour, .. Enumerable.Range(1, 12).Where(interval => interval != 6)
            .Select(interval => $"A,RTD,2025-01-01,1,{interval},1")]);

        data.Ingest();
        Assert.Equal(gap, data.Warnings);
        data.Ingest();
        Assert.Equal(gap, data.Warnings);
        Assert.Contains(gap, data.Refusal(strict: true));
        data.With("b.csv", ByHour, "A,RTD,2025-01-01,1,6,1").Ingest(strict: true);
        Assert.Empty(data.Warnings);
    }

    [Fact]
    public void A_gap_of_whole_days_between_files_is_counted()
    {
        data.With("a.csv", ForecastHeader, "A,FMM,2025-01-01T23:45:00Z,1")
            .With("b.csv", ForecastHeader, "A,FMM,2025-01-04T00:15:00Z,1").Ingest();

        Assert.Contains(
            "193 intervals missing in 1 series, such as A FMM from 2025-01-02T00:00:00Z to 2025-01-04T00:15:00Z",
            data.Warnings);
    }

    [Fact]
    public void Parquet_times_are_instants_if_they_have_a_zone_and_Pacific_if_not()
    {
        data.WithParquet(
            "zoned.parquet",
            "select 'A' area, 'FMM' as source, timestamptz '2025-01-01 08:00:00+00' interval_start, "
            + "1984.59::float load_mw")
            .WithParquet("plain.parquet",
                "select 'A' area, 'RTD' as source, timestamp '2025-01-01 00:00' interval_start, 1.125::double load_mw")
            .WithParquet("nan.parquet",
                "select 'A' area, 'RSE' as source, '2025-01-01T08:00:00Z' interval_start, 'nan'::double load_mw");

        Assert.Equal(
            ["FMM,2025-01-01T08:00:00Z,1984.59", "RSE,2025-01-01T08:00:00Z,", "RTD,2025-01-01T08:00:00Z,1.125"],
            data.Load(Loads));
        Assert.Equal(["1"], data.Rows("select distinct source_row from raw.forecasts"));
    }
}
