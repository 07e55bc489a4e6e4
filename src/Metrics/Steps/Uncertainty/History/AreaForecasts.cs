using RseReports.Metrics.Base.Catalog;

namespace RseReports.Metrics.Steps.Uncertainty.History;

/// <summary>Load, solar and wind in whole watts, so that their sums and differences are exact.</summary>
internal readonly record struct Forecast(double Load, double Solar, double Wind)
{
    public const double WattsPerMw = 1e6;

    public static Forecast Missing { get; } = new(double.NaN, double.NaN, double.NaN);

    public bool IsKnown => !double.IsNaN(Load);

    public double NetLoad => Load - Solar - Wind;

    public static Forecast FromMw(double load, double solar, double wind) =>
        new(Math.Round(load * WattsPerMw), Math.Round(solar * WattsPerMw), Math.Round(wind * WattsPerMw));
}

/// <summary>One area's forecasts for each interval of a <see cref="Timeline"/>.</summary>
internal sealed class AreaForecasts(string area, Timeline timeline)
{
    public const int RtdPerInterval = 3;

    private readonly Forecast[] rtd = Unknown(timeline.Count * RtdPerInterval);

    public string Area => area;

    public Timeline Timeline => timeline;

    public Forecast[] Advisory { get; } = Unknown(timeline.Count);

    public Forecast[] Rse { get; } = Unknown(timeline.Count);

    public static List<string> Codes(IMetricStore store, ForecastBasis basis)
    {
        List<string> codes = [];
        store.Read($"select distinct area from {basis.Areas} order by area", row => codes.Add(row.GetString(0)));
        return codes;
    }

    /// <summary>Those of the areas that have a forecast to test.</summary>
    public static List<AreaForecasts> Read(IMetricStore store, Timeline timeline, string[] codes, ForecastBasis basis)
    {
        const int slices = 8;
        AreaForecasts[] areas = [.. codes.AsParallel().AsOrdered().Select(code => new AreaForecasts(code, timeline))];
        DateTime Edge(int slice) => timeline.StartOf(slice * timeline.Count / slices);
        store.ReadInParallel(
            Enumerable.Range(0, slices)
                .Select(slice => Query(codes, basis, timeline.Start, Edge(slice), Edge(slice + 1))),
            row => areas[row.GetInt32(0)].Slot(row.GetInt32(1), row.GetInt32(2)) =
                Forecast.FromMw(row.GetDouble(3), row.GetDouble(4), row.GetDouble(5)));
        return [.. areas.Where(area => area.Advisory.Concat(area.Rse).Any(forecast => forecast.IsKnown))];
    }

    /// <summary>The three five-minute forecasts of an interval.</summary>
    public Span<Forecast> Rtd(int interval) => rtd.AsSpan(interval * RtdPerInterval, RtdPerInterval);

    /// <summary>
    /// The forecasts that a day's requirement applies to: the test's own, or the advisory ones if it has none that day.
    /// Deciding this day by day keeps it independent of the period and of later data.
    /// </summary>
    public Forecast[] TestedOn(int day) =>
        new ArraySegment<Forecast>(Rse)[timeline.FirstOf(day)..timeline.FirstOf(day + 1)].Any(each => each.IsKnown)
            ? Rse
            : Advisory;

    // Only numbers cross to C#, and by position: millions of strings would take longer than all of the regressions.
    private static string Query(
        string[] codes, ForecastBasis basis, DateTime origin, DateTime from, DateTime until) => $"""
        select
          enum_code(area::enum({string.Join(", ", codes.Select(SqlText.Literal))}))::integer,
          case source when 'RTD' then 0 when 'ADVISORY' then 1 else 2 end,
          ((epoch_us(interval_start) - epoch_us(timestamp '{origin:s}')) // 300000000)::integer,
          load_mw::double, {basis.Solar}::double, {basis.Wind}::double
        from forecasts
        where source in ('ADVISORY', 'RSE', 'RTD')
          and area in ({string.Join(", ", codes.Select(SqlText.Literal))})
          and load_mw is not null and {basis.Solar} is not null and {basis.Wind} is not null
          and interval_start >= timestamp '{from:s}' and interval_start < timestamp '{until:s}'
        """;

    private static Forecast[] Unknown(int count)
    {
        var forecasts = GC.AllocateUninitializedArray<Forecast>(count);
        Array.Fill(forecasts, Forecast.Missing);
        return forecasts;
    }

    private ref Forecast Slot(int source, int fiveMinutes) =>
        ref source == 0 ? ref rtd[fiveMinutes] : ref (source == 1 ? Advisory : Rse)[fiveMinutes / RtdPerInterval];
}
