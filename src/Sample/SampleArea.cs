namespace RseReports.Sample;

/// <summary>A fictional balancing area. Area 0 is the ISO. Shares are of <see cref="SizeMw"/>.</summary>
internal sealed class SampleArea
{
    private static readonly DateOnly MarketOpened = new(2015, 1, 1);
    private static readonly DateOnly LateEntry = new(2024, 6, 5);

    public SampleArea(int number, SampleOptions options)
    {
        var traits = new Noise(0).Branch(number);
        Number = number;
        Code = AreaNames.Code(number);
        Noise = new Noise((ulong)options.Seed).Branch(0).Branch(number);
        SharedNoise = new Noise((ulong)options.Seed).Branch(1);
        Joined = number >= 2 && number == options.Areas - 1 ? LateEntry : MarketOpened;

        // The first areas are fixed, so that even a market of three has large neighbours and every kind of event.
        var size = traits[Topic.Size].Between(0, 1);
        SizeMw = number switch { 0 => 26000, 1 => 6800, 2 => 4300, _ => Mw.InSteps(500 + (7000 * size * size), 10) };
        var draw = traits[Topic.EpisodeChance].Between(0, 1);
        EpisodeChance = number switch { 0 => 0.1, 1 => 0.45, 2 => 0.4, _ => 0.08 + (0.35 * draw * draw) };
        PeaksInWinter = number % 3 == 2;
        SolarShare = IsIso ? 0.38 : PeaksInWinter ? 0 : traits[Topic.Solar].Between(0.08, 0.3);
        WindShare = IsIso ? 0.13 : number % 4 == 3 ? 0 : traits[Topic.Wind].Between(0.175, 0.24);
        PumpShare = IsIso ? 0.025 : number % 4 == 1 ? traits[Topic.Pumps].Between(0.008, 0.02) : 0;
        ConformanceShare = number % 4 == 3 ? 0 : traits[Topic.Habit].Between(0.012, 0.028);
        CostFactor = IsIso ? 1.06 : traits[Topic.Cost].Between(0.82, 1.15);
        TieMw = IsIso ? 0 : Mw.InSteps(SizeMw * (number == 2 ? 0.08 : traits[Topic.Tie].Between(0.09, 0.2)), 5);
        RampShare = IsIso ? 0.007 : NeverFails ? 0.015 : 0.008 + (0.01 * SolarShare);
        SchedulingError = traits[Topic.BaseSchedule].Between(0.0044, 0.0058);
        SchedulingBias = traits[Topic.BaseSchedule].Between(-0.0015, 0.0015, at: 1);
        Plants = Plant.Of(this);
    }

    public int Number { get; }

    public string Code { get; }

    public bool IsIso => Number == 0;

    public DateOnly Joined { get; }

    public Noise Noise { get; }

    /// <summary>The same for every area: regional weather and fuel prices.</summary>
    public Noise SharedNoise { get; }

    /// <summary>About the peak load of a mild weekday.</summary>
    public double SizeMw { get; }

    /// <summary>The chance of an episode on an average day.</summary>
    public double EpisodeChance { get; }

    /// <summary>Its episodes are near misses.</summary>
    public bool NeverFails => Number == 5;

    /// <summary>Its peaker is out on many evenings, so it fails most.</summary>
    public bool LosesEveningRamp => Number == 2;

    /// <summary>How far its fast resources move in a minute.</summary>
    public double RampShare { get; }

    /// <summary>The standard deviation of its base schedules from its load forecast, as a share of that.</summary>
    public double SchedulingError { get; }

    /// <summary>Their mean excess over the forecast, likewise.</summary>
    public double SchedulingBias { get; }

    public IReadOnlyList<Plant> Plants { get; }

    public bool PeaksInWinter { get; }

    public double SolarShare { get; }

    public double WindShare { get; }

    public double PumpShare { get; }

    /// <summary>The size of its operators' adjustments; 0 where they hardly make any.</summary>
    public double ConformanceShare { get; }

    public double CostFactor { get; }

    /// <summary>The limit of its tie to the ISO, the same both ways.</summary>
    public double TieMw { get; }

    public IReadOnlyList<(DateOnly First, DateOnly? Last)> OptIns => (Number % 6) switch
    {
        0 when IsIso => [(new(2024, 7, 1), new(2024, 9, 30))],
        1 => [(new(2024, 4, 1), null)],
        3 => [(new(2024, 7, 1), new(2024, 9, 15)), (new(2025, 1, 6), new(2025, 2, 14)),
            (new(2025, 3, 10), new(2025, 3, 28))],
        4 => [(new(2024, 12, 1), new(2025, 2, 28)), (new(2025, 2, 1), new(2025, 3, 20))],
        _ => [],
    };

    public bool HasOptedIn(DateOnly day) => OptIns.Any(range => day >= range.First && day <= (range.Last ?? day));

    /// <summary>A tie is derated on some days: often with an episode, always with undersupply.</summary>
    public double TieOn(SampleDay day, Episode? episode)
    {
        var chance = episode is null ? 0.05 : episode.Cause == Cause.Undersupply ? 1 : 0.2;
        return day.Study is null && Noise[Topic.Tie].Chance(chance, day.Number) ? Mw.InSteps(0.25 * TieMw, 5) : TieMw;
    }
}
