namespace RseReports.Pipeline.Sample;

/// <summary>Forecasts are the real values plus errors that grow with the level and with the horizon.</summary>
internal static class Forecaster
{
    public static Outlook Of(SampleArea area, SampleHour hour, int quarter, Episode? episode)
    {
        var forecasts = new Forecast[Runs.Count];
        for (var run = Run.Rtd0; run <= Run.Rtd10; run++)
        {
            var real = Weather.At(area, hour, (run.Minute(quarter) + 2.5) / 60, episode);
            forecasts[(int)run] = new(Mw.Round(real.Load), Mw.Round(real.Solar), Mw.Round(real.Wind));
        }

        var middle = forecasts[(int)Run.Rtd5];
        var spread = new Forecast(
            middle.Load * (area.IsIso ? 0.0055 : 0.009),
            Math.Sqrt(middle.Solar * area.SolarShare * area.SizeMw) * (area.IsIso ? 0.022 : 0.04),
            middle.Wind * (area.IsIso ? 0.06 : 0.09));

        // A few hours are far harder to forecast than the rest, which gives the errors long tails.
        var unrest = area.Noise[Topic.Volatility];
        var volatility = (0.85 + (0.2 * unrest.Drift(hour.Number / 9.0)))
            * (unrest[Topic.Flicker].Chance(0.07, hour.Number) ? 2.4 : 1);
        var load = new Errors(area.Noise[Topic.Load], hour, quarter);
        var solar = new Errors(area.Noise[Topic.Solar], hour, quarter);
        var wind = new Errors(area.Noise[Topic.Wind], hour, quarter);
        var sunrise = forecasts[(int)Run.Rtd10].Solar - forecasts[(int)Run.Rtd0].Solar;
        for (var run = Run.Rse; run <= Run.Fmm; run++)
        {
            // The binding markets trail the sun's ramps and hope for a little more wind.
            var bias = run switch { Run.Hasp => 1, Run.Fmm => 0.4, _ => 0 };
            forecasts[(int)run] = new(
                WithError(middle.Load, volatility * spread.Load * load.Of(run)),
                WithError(middle.Solar, (volatility * spread.Solar * solar.Of(run)) - (0.35 * bias * sunrise)),
                WithError(middle.Wind, (volatility * spread.Wind * wind.Of(run)) + (0.02 * bias * middle.Wind)));
        }

        return new(forecasts,
            Math.Sqrt((spread.Load * spread.Load) + (spread.Solar * spread.Solar) + (spread.Wind * spread.Wind)));
    }

    private static double WithError(double real, double error) => Mw.Round(Math.Max(0, real + error));

    /// <summary>
    /// Errors in units of the advisory forecast's. Runs share part of theirs, as they share a weather model.
    /// </summary>
    private readonly struct Errors(Noise noise, SampleHour hour, int quarter)
    {
        private readonly double advisory = (1.6 * noise[Topic.Advisory].Drift((hour.Number + (quarter / 4.0)) / 1.3))
            + (0.6 * noise[Topic.Volatility].Normal((hour.Number * 4) + quarter));

        // The test and HASP forecast a whole hour at once, so its later intervals lie further ahead.
        public double Of(Run run) => run switch
        {
            Run.Rse => (0.8 * advisory) + ((0.88 + (0.18 * quarter)) * noise[Topic.TestRun].Normal(hour.Number)),
            Run.Hasp => (0.8 * advisory) + ((0.95 + (0.18 * quarter)) * noise[Topic.HourAhead].Normal(hour.Number)),
            Run.Advisory => advisory,
            _ => (0.7 * advisory) + (0.25 * noise[Topic.Binding].Normal((hour.Number * 4) + quarter)),
        };
    }
}
