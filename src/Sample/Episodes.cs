namespace RseReports.Sample;

/// <summary>Plants the episodes. They follow from the seed alone, so a test can ask what was planted.</summary>
internal static class Episodes
{
    /// <summary>
    /// At most one a day. None touches the hours around midnight, so no transfer limit reaches into another day and
    /// days can be simulated apart.
    /// </summary>
    public static Episode? On(SampleDay day, SampleArea area)
    {
        if (day.Study is { } study && (area.IsIso || IsAffected(area, day, study)))
        {
            return area.IsIso ? study.Outage
                : day.IsTight ? new(Cause.Outage, 17, 4) { Margin = -0.035, IsReplaced = area.LosesEveningRamp }
                : new(Cause.MustRun, 11, 3) { Margin = -0.02, IsReplaced = true };
        }

        var noise = area.Noise[Topic.Episode];
        var season = Math.Max(0.2, 0.9 + (0.7 * noise.Drift(day.Number / 16.0))) * (1 + (0.6 * day.Summer));
        var today = noise.Branch(day.Number);
        var (depth, hours) = (today[Topic.Depth], area.IsIso ? 1 : (int)today[Topic.Length].Between(1, 4));
        var margin = depth.Between(-0.022, 0.008) * (area.IsIso ? 0.5 : 1);
        if (area.LosesEveningRamp && today[Topic.Habit].Chance(0.33))
        {
            return new(Cause.Outage, (int)today[Topic.Onset].Between(17, 19), hours)
            {
                Margin = margin - 0.004,
                IsReplaced = true,
            };
        }

        if (!today[Topic.Episode].Chance(area.EpisodeChance * season))
        {
            return null;
        }

        var episode = new Episode(area.NeverFails ? Cause.Outage : Draw(today, day, area), FirstHour: 0);
        var usualHour = episode.IsUpward ? today[Topic.Load].Chance(0.7) ? 16.5 : 6.5 : area.SolarShare > 0 ? 9.5 : 5;
        episode = episode with { FirstHour = (int)Math.Clamp(usualHour + (1.8 * today[Topic.Onset].Normal(0)), 4, 19) };
        return episode.Cause switch
        {
            _ when area.NeverFails => episode with { Margin = depth.Between(0.001, 0.004), IsReplaced = true },

            // Only around the peak of its net load can an outage fail the ISO.
            Cause.Outage when area.IsIso =>
                new(Cause.Outage, 18, 2) { Margin = margin, IsReplaced = today[Topic.Cost].Chance(0.5) },
            Cause.Outage or Cause.MustRun =>
                episode with { Hours = hours, Margin = margin, IsReplaced = today[Topic.Cost].Chance(0.5) },
            Cause.Undersupply => episode with { Margin = margin, Size = depth.Between(0.07, 0.09, at: 1) },
            _ => episode with { Size = depth.Between(0.11, 0.14) + (episode.IsUpward ? 0 : 0.015) },
        };
    }

    private static bool IsAffected(SampleArea area, SampleDay day, StudyDay study) =>
        !area.NeverFails && (area.Number % 4 == study.Neighbours || (area.LosesEveningRamp && day.IsTight));

    /// <summary>A study day has no undersupply, since hourly limits cannot show a trip within the hour.</summary>
    private static Cause Draw(Noise today, SampleDay day, SampleArea area) => today[Topic.Kind].Between(0, 1) switch
    {
        var draw when area.IsIso => draw < 0.6 ? Cause.Outage : Cause.MustRun,
        < 0.14 => Cause.LoadSurge,
        < 0.28 => area.WindShare > 0 ? Cause.WindDrop : Cause.Outage,
        < 0.4 => day.Study is null ? Cause.Undersupply : Cause.Outage,
        < 0.62 => Cause.Outage,
        < 0.7 => Cause.LoadDrop,
        < 0.8 => area.WindShare > 0 ? Cause.WindSurge : Cause.MustRun,
        _ => Cause.MustRun,
    };
}
