namespace RseReports.Pipeline.Sample;

internal enum Strain
{
    CapacityUp,
    CapacityDown,
    RampUp,
    RampDown,
}

/// <summary>
/// A few hours in which an area offers barely enough, or too little. The tests decide whether it fails.
/// </summary>
/// <param name="Margin">What is left in each hour's worst interval, as a share of the area's size.</param>
internal sealed record Episode(Strain Strain, int FirstHour, int Hours, double Margin)
{
    /// <summary>
    /// At most one a day. None touches the hours around midnight, so no transfer limit reaches into another day and
    /// days can be simulated apart.
    /// </summary>
    public static Episode? On(SampleDay day, SampleArea area)
    {
        if (area.IsIso && day.Study is not null)
        {
            return day.Study.Outage;
        }

        if (day.Study is not null && (area.Number + day.Number) % 4 == 0)
        {
            return day.IsTight ? new(Strain.CapacityUp, 17, 2, -0.025) : new(Strain.RampDown, 11, 2, -0.015);
        }

        var noise = area.Noise[Topic.Episode];
        var seasonalFactor = Math.Max(0.05, 0.8 + (1.2 * noise.Drift(day.Number / 16.0))) * (1 + (0.6 * day.Summer));
        var today = noise.Branch(day.Number);
        if (!today[Topic.Episode].Chance(area.EpisodeChance * seasonalFactor))
        {
            return null;
        }

        var strain = today[Topic.Kind].Between(0, 1) switch
        {
            < 0.42 => Strain.RampUp,
            < 0.62 => Strain.CapacityUp,
            < 0.88 => Strain.RampDown,
            _ => Strain.CapacityDown,
        };
        var usualHour = strain is Strain.RampUp or Strain.CapacityUp
            ? today[Topic.Load].Chance(0.7) ? 16.5 : 6
            : area.SolarShare > 0 ? 9.5 : 3;
        var firstHour = (int)Math.Clamp(usualHour + (1.8 * today[Topic.Onset].Normal(0)), 1, 21);
        var hours = area.IsIso ? 1 : Math.Min((int)today[Topic.Length].Between(1, 5), 23 - firstHour);
        return new(strain, firstHour, hours, today[Topic.Depth].Between(-0.028, 0.012) * (area.IsIso ? 0.5 : 1));
    }

    public bool Covers(SampleHour hour) => hour.Clock >= FirstHour && hour.Clock < FirstHour + Hours;

    public double MarginMw(SampleHour hour, SampleArea area) =>
        area.SizeMw * Margin * area.Noise[Topic.Depth].Between(0.5, 1.3, hour.Number);
}
