namespace RseReports.Sample;

/// <summary>
/// The uncertainty in the tests. It imitates a regression on records that are not written: like mosaic, it estimates
/// the advisory forecast's errors, and each day's coefficients have an error of their own.
/// </summary>
internal static class UsedUncertainty
{
    public static (double Up, double Down) Of(SampleArea area, SampleHour hour, int quarter, Outlook outlook)
    {
        // A regression on noisy forecasts finds less difference between easy and hard days than there is.
        var usual = Weather.Usual(area, hour, (quarter + 0.5) / SampleHour.Quarters);
        double NetSpread(Forecast level)
        {
            var (load, solar, wind) = Forecaster.Spread(area, level, usual);
            return Math.Sqrt((load * load) + (solar * solar) + (wind * wind));
        }

        var averageDay = new Forecast(usual.Load, 0.9 * usual.Solar, 0.3 * area.WindShare * area.SizeMw);
        var spread = Mw.Lerp(NetSpread(outlook[Run.Rse]), NetSpread(averageDay), 0.45);

        // Five-minute net load strays from the interval's by this much even if the forecast is right.
        var slope = Math.Abs(outlook[Run.Rtd10].NetLoad - outlook[Run.Rtd0].NetLoad) / 2;
        var fit = area.Noise[Topic.Fit].Branch(hour.Clock);
        double Side(Topic direction) =>
            Mw.Round(((1.74 * spread) + slope) * (1 + (0.05 * fit[direction].Drift(hour.Day.Number / 12.0))));
        return (Side(Topic.RoomUp), Side(Topic.RoomDown));
    }
}
