using System.Collections.Concurrent;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Metrics.Steps.Uncertainty.History;
using RseReports.Metrics.Steps.Uncertainty.Regression;

namespace RseReports.Metrics.Steps.Uncertainty;

/// <summary>The one computed table of net load uncertainty. Every result is a query over it.</summary>
/// <param name="threads">How many areas and hours are worked on at once.</param>
/// <param name="areasInMemory">How many areas' forecasts are held at once. Each takes about 5 MB.</param>
internal class UncertaintyBands(int threads, int areasInMemory = 32) : ComputedMetric
{
    private static readonly string[] Bands =
        ["histogram", "mosaic", "calibrated", "regression", "histogram_threshold", "seasonal_threshold"];

    public UncertaintyBands()
        : this(Environment.ProcessorCount)
    {
    }

    public override string Name => "uncertainty_bands";

    public override string Definition => """
        Upward and downward net load uncertainty for each interval that has an RSE forecast, or an ADVISORY one on a
        trade date without any. Errors are RTD less ADVISORY, by area and clock hour, from earlier trade dates.
        histogram: the sample's 97.5th and 2.5th percentiles, floored.
        regression: the mosaic quantile regression at the interval's forecast.
        mosaic: regression, capped by the lesser of histogram_threshold and seasonal_threshold, then floored.
        calibrated: not a market method. Mosaic averaged with the errors of similar recent intervals, then stretched
        until it would have covered 95% of the previous 45 days' errors in the same interval of the hour.
        error_1 to error_3: the interval's three RTD net loads, less the net load of that forecast.
        A requirement is unknown where its sample has too few days.
        """;

    public override IReadOnlyCollection<string> Mentions =>
    [
        "forecasts", "report_period", "method_settings", "market_rules",
        "percentile_sample", "uncertainty_floor_mw", "minimum_sample_days", "minimum_day_type_percent",
    ];

    public override IReadOnlyList<Need> Needs => [Need.Parse("forecasts[ADVISORY](load_mw, solar_mw, wind_mw)")];

    protected virtual ForecastBasis Basis => ForecastBasis.NetLoad;

    public override void Compute(IMetricStore store, MetricSettings settings)
    {
        var plan = new UncertaintyPlan(settings);
        var codes = AreaForecasts.Codes(store, Basis);
        var columns = Bands.Select(band => $"{band}_up_mw double, {band}_down_mw double")
            .Concat(Enumerable.Range(1, AreaForecasts.RtdPerInterval).Select(step => $"error_{step}_mw double"));
        using var table =
            store.Create(Name, $"area varchar, interval_start timestamp, source varchar, {string.Join(", ", columns)}");

        SolverEffort effort = default;
        var fits = new FitCache(Basis, settings);
        var earlier = store.RunCache is FitCache cached && cached.HasSameInputsAs(fits) ? cached.Areas : null;
        var computed = earlier is not null
            ? ComputeAhead([.. earlier.Keys], plan, earlier)
            : codes.Chunk(areasInMemory)
                .SelectMany(batch => ComputeAhead(AreaForecasts.Read(store, plan.Timeline, batch, Basis), plan, []));
        foreach (var (done, (market, calibrated)) in computed.Index())
        {
            Write(table, plan, market, calibrated);
            effort += market.Effort;
            store.Progress(done + 1, codes.Count);
            if (earlier is null && codes.Count <= areasInMemory)
            {
                fits.Areas.Add(market.Forecasts, market);
            }
        }

        // The cache is set only when it is complete, and cleared after its one use to free the memory.
        if (earlier is not null || fits.Areas.Count > 0)
        {
            store.RunCache = earlier is null ? fits : null;
        }

        if (effort.Fits > 0)
        {
            store.Note($"{effort.Fits:N0} quantile regressions took {effort.Pivots:N0} pivots.");
        }
    }

    private static void Write(ITableWriter table, UncertaintyPlan plan, AreaRequirements market, Calibration calibrated)
    {
        var (timeline, forecasts) = (plan.Timeline, market.Forecasts);
        foreach (var day in plan.Period.Days.Select(timeline.Day))
        {
            var tested = forecasts.TestedOn(day);
            for (var interval = timeline.FirstOf(day); interval < timeline.FirstOf(day + 1); interval++)
            {
                if (!tested[interval].IsKnown)
                {
                    continue;
                }

                var (histogram, regression, threshold) = market[interval];
                table.Row().Add(forecasts.Area).Add(timeline.StartOf(interval))
                    .Add(tested == forecasts.Rse ? "RSE" : "ADVISORY");
                foreach (var band in (ReadOnlySpan<Band>)
                [
                    histogram.AtLeast(plan.Floor), market.Mosaic(day, interval), calibrated[interval],
                    regression, threshold, market.SeasonalThreshold(day),
                ])
                {
                    table.Add(Mw(band.Up)).Add(Mw(band.Down));
                }

                foreach (var rtd in forecasts.Rtd(interval))
                {
                    table.Add(Mw(rtd.NetLoad - tested[interval].NetLoad));
                }

                table.End();
            }
        }
    }

    private static double Mw(double watts) => Math.Round(watts) / Forecast.WattsPerMw;

    /// <summary>Yields the areas in order, while the next ones are computed on other threads.</summary>
    private ParallelQuery<(AreaRequirements Market, Calibration Calibrated)> ComputeAhead(
        List<AreaForecasts> areas, UncertaintyPlan plan, OrderedDictionary<AreaForecasts, AreaRequirements> fitted) =>
        Partitioner.Create(areas, loadBalance: true).AsParallel().AsOrdered()
            .WithDegreeOfParallelism(Math.Clamp(areas.Count, 1, threads))
            .WithMergeOptions(ParallelMergeOptions.NotBuffered)
            .Select(area => new AreaRequirements(
                area, plan, new ParallelOptions { MaxDegreeOfParallelism = threads }, fitted.GetValueOrDefault(area)))
            .Select(market => (market, new Calibration(market, plan)));
}
