namespace RseReports.Sample;

/// <summary>An area's real load, solar and wind, which is what RTD forecasts.</summary>
internal static class Weather
{
    // Load at each clock hour from midnight to midnight, as a share of the peak.
    private static readonly double[] CoolDay =
    [
        0.76, 0.73, 0.71, 0.70, 0.71, 0.75, 0.83, 0.91, 0.92, 0.89, 0.86, 0.83, 0.81,
        0.80, 0.80, 0.82, 0.86, 0.93, 0.99, 1.00, 0.97, 0.93, 0.87, 0.81, 0.76,
    ];

    private static readonly double[] HotDay =
    [
        0.70, 0.66, 0.63, 0.61, 0.60, 0.61, 0.64, 0.67, 0.70, 0.73, 0.76, 0.80, 0.84,
        0.88, 0.92, 0.95, 0.98, 1.00, 1.00, 0.97, 0.93, 0.88, 0.82, 0.75, 0.70,
    ];

    /// <param name="part">How much of the hour has passed, from 0 to 1.</param>
    /// <param name="episode">The day's episode, which may change the weather.</param>
    public static Forecast At(SampleArea area, SampleHour hour, double part, Episode? episode)
    {
        var (usual, clock) = (Usual(area, hour, part), hour.Clock + part);
        var load = usual.Load * (1 + LoadDeviation(area, hour, part));
        var wind = area.WindShare * Wind(area, hour.Number + part);
        if (episode is { IsOfLoad: true })
        {
            load += area.SizeMw * episode.Presence(clock) * episode.NetLoadChange(clock);
        }
        else if (episode is { IsOfWind: true })
        {
            // A front: the wind builds before it drops, and dies down before it surges.
            var calm = 0.1 * area.WindShare * (1 + (0.1 * area.Noise[Topic.Flicker].Drift((hour.Number + part) * 2)));
            var front = calm + (episode.IsUpward ? episode.Size : 0) - episode.NetLoadChange(clock);
            wind = Mw.Lerp(wind, front, episode.Presence(clock));
        }

        return new(load, usual.Solar == 0 ? 0 : usual.Solar * (1 - CloudCover(area, hour, part)), area.SizeMw * wind);
    }

    /// <summary>The load of a weekday in ordinary weather, and solar output without clouds, in MW.</summary>
    public static (double Load, double Solar) Usual(SampleArea area, SampleHour hour, double part)
    {
        var day = hour.Day;
        var shape = Mw.Lerp(
            Mw.Lerp(CoolDay[hour.Clock], CoolDay[hour.Clock + 1], part),
            Mw.Lerp(HotDay[hour.Clock], HotDay[hour.Clock + 1], part),
            day.Summer);
        var season = area.PeaksInWinter
            ? 0.9 + (0.2 * day.Winter) + (0.1 * day.Summer)
            : 0.97 + (0.03 * day.Winter) + (0.42 * day.Summer);
        var fromNoon = (hour.SunClock + part - 12) / (6.1 + (1.2 * day.Sun));
        var height = Math.Max(0, 1 - (fromNoon * fromNoon * fromNoon * fromNoon));
        var sun = height * height * (0.87 + (0.13 * day.Sun));
        return (area.SizeMw * shape * season, area.SizeMw * area.SolarShare * sun);
    }

    /// <summary>The share by which temperature and the day of the week move load from the usual.</summary>
    private static double LoadDeviation(SampleArea area, SampleHour hour, double part)
    {
        var (day, time, clock) = (hour.Day, hour.Number + part, hour.Clock + part);
        var (regional, local) = (area.SharedNoise[Topic.Temperature], area.Noise[Topic.Temperature]);
        var temperature = (area.IsIso ? 0.033 : 0.06) * (1 + (2 * day.Summer))
            * Mw.Lerp(regional.Drift(time / 70), local.Drift(time / 40), 0.4);

        // What sets one day apart fades towards midnight, so that load has no step there.
        var daytime = Math.Min(1, Math.Min(clock / 7, (24 - clock) / 4));
        var departure = day.Study is { } study
            ? Mw.Lerp(temperature, study.ExtraLoad * (area.IsIso ? 1 : 0.6), daytime)
            : temperature - (day.IsWeekend ? 0.07 * daytime : 0);
        return departure + (0.002 * area.Noise[Topic.Flicker].Drift(time * 5));
    }

    private static double CloudCover(SampleArea area, SampleHour hour, double part)
    {
        var (time, clouds) = (hour.Number + part, area.Noise[Topic.Solar]);
        var cover = Math.Max(0, clouds.Drift(time / 20) + 0.15 - (0.3 * hour.Day.Sun)) * (area.IsIso ? 0.25 : 0.45);
        return cover * (1 + (0.2 * clouds[Topic.Flicker].Drift(time * 1.5)));
    }

    private static double Wind(SampleArea area, double time)
    {
        var noise = area.Noise[Topic.Wind];
        var speed = 0.5 + (0.38 * noise.Drift(time / 30)) + (0.1 * noise[Topic.Climate].Drift(time / 5))
            + (0.015 * noise[Topic.Flicker].Drift(time * 2));
        return speed * speed;
    }
}
