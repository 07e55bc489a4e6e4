namespace RseReports.Sample;

/// <summary>An hour's row of <c>intertie_schedules</c>: net imports, in MW.</summary>
internal readonly record struct Delivery(double Scheduled, double Actual);

/// <summary>
/// Hourly interties before the market clears them. They follow from the weather alone, so the earlier months that
/// the <see cref="IntertieAdder"/> draws on need no simulation.
/// </summary>
internal sealed class Interties(SampleArea area, SampleHour hour)
{
    private readonly double tightness = Weather.At(area, hour, part: 0.5, episode: null).NetLoad / area.SizeMw;

    /// <summary>Most hours are delivered as scheduled, and more fall short than run over.</summary>
    public Delivery Delivery()
    {
        var scheduled = 0.0;
        for (var index = 0; index < area.Plants.Count; index++)
        {
            scheduled += area.Plants[index].Role == Role.Hourly ? area.Plants[index].Sign * Volumes(index).Base : 0;
        }

        var noise = area.Noise[Topic.Delivery];
        var deviation = noise.Chance(0.3, hour.Number) ? (0.025 * noise[Topic.Depth].Normal(hour.Number)) - 0.015 : 0;
        return new(scheduled, Mw.Round(scheduled + (deviation * Math.Abs(scheduled))));
    }

    /// <summary>What one of the area's plants offers, and the part of that which is expected to clear.</summary>
    public (double Offered, double Base) Volumes(int index)
    {
        // Wheels and firm exports are sold in blocks of a day. Both legs of a wheel draw the same number.
        var plant = area.Plants[index];
        var isWheel = plant.IntertieType == "wheel";
        var isBlock = isWheel || (plant.IsExport && !plant.IsLowPriorityExport);
        var drift = area.Noise[Topic.Volume].Branch(isWheel ? -1 : index)
            .Drift(isBlock ? hour.Day.Number / 4.0 : hour.Number / 9.0);
        var shape = isBlock ? 1 : plant.IsExport ? 1.5 - (0.7 * tightness) : 0.2 + (0.85 * tightness);
        var isEconomic = plant.Priority == Plant.Economic;
        var scarcity = hour.Day.IsTight && isEconomic && !plant.IsExport ? 0.5 : 1;
        var offered =
            Math.Max(plant.Steps, Math.Round(area.SizeMw * plant.Share * shape * scarcity * (1 + (0.25 * drift))));
        var belowBasePrice = Math.Clamp((1 - plant.MinPrice) / (plant.MaxPrice - plant.MinPrice), 0, 1);
        var expected = !isEconomic ? 1 : plant.IsExport ? 1 - belowBasePrice : belowBasePrice;
        return (offered, Math.Round(offered * expected));
    }
}
