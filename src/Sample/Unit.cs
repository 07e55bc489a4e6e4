namespace RseReports.Sample;

/// <summary>A <see cref="Sample.Plant"/> in the hour being simulated. An export's levels are positive too.</summary>
internal sealed class Unit(Plant plant, SampleArea area)
{
    public Plant Plant => plant;

    public string Name { get; } = $"{area.Code}_{plant.Name}";

    /// <summary>In MW a minute. Only dispatchable resources have one.</summary>
    public double RampRate { get; } = Mw.Round(area.SizeMw * plant.Role switch
    {
        Role.Slow => 0.0003,
        Role.Fast => area.RampShare * plant.Share,
        _ => 0.0012,
    });

    /// <summary>Held on top of <see cref="Max"/>.</summary>
    public double Reserve { get; } = plant.Fuel is "hydro" or "battery" ? Mw.Round(0.02 * area.SizeMw) : 0;

    public int Sign { get; } = plant.Sign;

    public double Min { get; set; }

    public double Max { get; set; }

    /// <summary>The price that its steps are multiples of.</summary>
    public double BasePrice { get; set; }

    /// <summary>The schedule of the last interval before the hour.</summary>
    public double Start { get; set; }

    public double[] Schedules { get; } = new double[SampleHour.Quarters];

    public double[] BaseSchedules { get; } = new double[SampleHour.Quarters];

    /// <summary>The level at which a step starts, and the one before it ends.</summary>
    public double StepStart(int step) => Mw.Round(Mw.Lerp(Min, Max, (double)step / plant.Steps));

    /// <summary>
    /// Supply's price rises step by step, and an export's willingness to pay falls. A self-schedule has no price.
    /// </summary>
    public double? Price(int step)
    {
        var rank = (plant.IsExport ? plant.Steps - 1 - step : step) / (plant.Steps - 1.0);
        return plant.Priority == Plant.Economic
            ? Math.Min(950, Math.Round(100 * BasePrice * Mw.Lerp(plant.MinPrice, plant.MaxPrice, rank)) / 100)
            : null;
    }

    /// <summary>The levels that it can reach in time. Where its limits force a faster move, they win.</summary>
    public (double Low, double High) Reach(double from, int minutes) =>
        (Math.Clamp(from - (RampRate * minutes), Min, Max), Math.Clamp(from + (RampRate * minutes), Min, Max));
}
