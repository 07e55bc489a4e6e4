namespace RseReports.Sample;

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
        var spread = Spread(area, middle, Weather.Usual(area, hour, (quarter + 0.5) / SampleHour.Quarters));

        // A few hours are far harder to forecast than the rest, which gives the errors long tails.
        // None is on a study day, whose rank by peak load it could upset.
        var volatilityNoise = area.Noise[Topic.Volatility];
        var isHard = hour.Day.Study is null && volatilityNoise[Topic.Flicker].Chance(0.07, hour.Number);
        var volatility = (0.85 + (0.25 * volatilityNoise.Drift(hour.Number / 9.0))) * (isHard ? 2.6 : 1);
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

        return new(forecasts);
    }

    /// <summary>
    /// The usual size of the advisory errors. A calm, clear or mild day is far easier than a windy, cloudy or harsh
    /// one. The forecast tells which it is, and that is what lets a regression be narrower than a histogram.
    /// </summary>
    public static Forecast Spread(SampleArea area, Forecast level, (double Load, double Solar) usual) => new(
        level.Load * (area.IsIso ? 0.009 : 0.0145) * Math.Clamp(1 + (8 * ((level.Load / usual.Load) - 1)), 0.3, 1.3),
        (0.01 * level.Solar) + (0.3 * Math.Max(0, usual.Solar - level.Solar)),
        level.Wind * (area.IsIso ? 0.24 : 0.2));

    private static double WithError(double real, double error) => Mw.Round(Math.Max(0, real + error));

    /// <summary>
    /// Errors in units of the advisory forecast's. Runs share part of theirs, as they share a weather model.
    /// </summary>
    private readonly struct Errors(Noise noise, SampleHour hour, int quarter)
    {
        private readonly double shared = 1.15 * noise[Topic.Advisory].Drift((hour.Number + (quarter / 4.0)) / 1.3);
        private readonly double latest = 0.77 * noise[Topic.Volatility].Normal((hour.Number * 4) + quarter);

        // The test and HASP forecast a whole hour at once, so its later intervals lie further ahead.
        public double Of(Run run) => run switch
        {
            Run.Rse => shared + ((0.98 + (0.19 * quarter)) * noise[Topic.TestRun].Normal(hour.Number)),
            Run.Hasp => shared + ((1.05 + (0.19 * quarter)) * noise[Topic.HourAhead].Normal(hour.Number)),
            Run.Advisory => shared + latest,
            _ => (0.7 * shared) + (0.4 * latest) + (0.2 * noise[Topic.Binding].Normal((hour.Number * 4) + quarter)),
        };
    }
}
