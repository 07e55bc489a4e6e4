namespace RseReports.Sample;

internal enum Role
{
    /// <summary>Follows load. Its limits are set anew each hour, as if units were started and stopped.</summary>
    Fast,

    /// <summary>Counts in full towards the bid range, but gives little ramp.</summary>
    Slow,

    /// <summary>Expensive and mostly off, with fixed limits: the upward reserve.</summary>
    Peaker,

    /// <summary>Cheap and mostly at its maximum, with fixed limits: the downward reserve.</summary>
    Hydro,
    Solar,
    Wind,

    /// <summary>An intertie schedule with one value for the hour.</summary>
    Hourly,
}

/// <summary>A resource: a group of like generators, or an intertie.</summary>
/// <param name="Share">
/// A fast resource's part of the fast range; an hourly one's volume as a share of the area's size.
/// </param>
/// <param name="MinPrice">The lowest step's price, as a multiple of the area's base price.</param>
internal sealed record Plant(
    string Name, Role Role, double Share = 0, int Steps = 0, double MinPrice = 0, double MaxPrice = 0)
{
    public const string Economic = "economic";
    private const string Contract = "tor_etc";
    private const string DayAhead = "day_ahead_self";
    private const string HighPriority = "high_priority";
    private const string RealTime = "real_time_self";

    private static readonly Plant[] IsoFleet =
    [
        new("HYDRO", Role.Hydro, 0, 8, -0.3, 0.6) { Fuel = "hydro" },
        new("COMBINED_CYCLE", Role.Fast, 0.55, 14, 0.6, 1.35) { Fuel = "gas", MustRun = 0.92 },
        new("PEAKER", Role.Peaker, 0, 8, 1.3, 3.5) { Fuel = "gas" },
        new("BATTERY", Role.Fast, 0.24, 8, 0.8, 2.4) { Fuel = "battery" },
        new("DYNAMIC", Role.Fast, 0.09, 5, 0.6, 1.6) { IntertieType = "dynamic" },
        new("PSEUDO_TIE", Role.Fast, 0.08, 4, 0.5, 1.3) { IntertieType = "pseudo_tie", MustRun = 0.08 },
        new("IMPORT_FIFTEEN_MINUTE", Role.Fast, 0.04, 4, 0.9, 1.8) { IntertieType = "static" },
        new("STEAM", Role.Slow, 0, 4, 0.8, 1.4) { Fuel = "gas" },
        Import("CONTRACT", 0.025, Contract), Import("DAY_AHEAD", 0.07, DayAhead), Import("REAL_TIME", 0.012, RealTime),
        Import("NORTH", 0.03) with { Steps = 7, MinPrice = -0.4, MaxPrice = 1.3 },
        Import("EAST", 0.03) with { Steps = 7, MinPrice = 0.8, MaxPrice = 2.2 },
        Import("SOUTH", 0.02) with { Steps = 6, MinPrice = 1.5, MaxPrice = 11 },
        Export("CONTRACT", 0.008, Contract), Export("DAY_AHEAD", 0.016, DayAhead),
        Export("HIGH_PRIORITY", 0.006, HighPriority), Export("REAL_TIME", 0.012, RealTime),
        Export("NORTH", 0.025) with { Steps = 7, MinPrice = -0.2, MaxPrice = 1.5 },
        Export("SOUTH", 0.02) with { Steps = 6, MinPrice = 0.9, MaxPrice = 7 },
        Import("WHEEL", 0.012, Contract) with { IntertieType = "wheel" },
        Export("WHEEL", 0.012, Contract) with { IntertieType = "wheel" },
    ];

    private static readonly Plant[] AreaFleet =
    [
        new("HYDRO", Role.Hydro, 0, 5, -0.5, 0.35) { Fuel = "hydro" },
        new("COMBINED_CYCLE", Role.Fast, 1, 11, 0.45, 1.7) { Fuel = "gas", MustRun = 1 },
        new("PEAKER", Role.Peaker, 0, 5, 1.9, 5) { Fuel = "gas" },
        new("STEAM", Role.Slow, 0, 3, 0.7, 1.3) { Fuel = "coal" },
        Import("DAY_AHEAD", 0.09, DayAhead), Export("DAY_AHEAD", 0.05, DayAhead),
    ];

    public string? Fuel { get; init; }

    /// <summary>Its part of the fast resources' minimum output.</summary>
    public double MustRun { get; init; }

    /// <summary>Null for a generator.</summary>
    public string? IntertieType { get; init; }

    public bool IsExport { get; init; }

    /// <summary>1 if it supplies the area, -1 if it withdraws.</summary>
    public int Sign => IsExport ? -1 : 1;

    public string Priority { get; init; } = Economic;

    public string Kind => IsExport ? "export" : IntertieType is null ? "generator" : "import";

    public bool IsDispatchable => Role is Role.Fast or Role.Slow or Role.Peaker or Role.Hydro;

    /// <summary>Whether it takes the part of an episode's loss that the peaker or hydro cannot.</summary>
    public bool TakesLosses => this is { Role: Role.Fast, Fuel: "gas" };

    public bool IsLowPriorityExport => IsExport && Priority is (Economic or RealTime);

    public static Plant[] Of(SampleArea area) =>
    [
        .. area.IsIso ? IsoFleet : AreaFleet,
        .. area.SolarShare > 0 ? [new Plant("SOLAR", Role.Solar) { Fuel = "solar" }] : Array.Empty<Plant>(),
        .. area.WindShare > 0 ? [new Plant("WIND", Role.Wind) { Fuel = "wind" }] : Array.Empty<Plant>(),
    ];

    private static Plant Import(string name, double share, string priority = Economic) =>
        new($"IMPORT_{name}", Role.Hourly, share, 1) { IntertieType = "static", Priority = priority };

    private static Plant Export(string name, double share, string priority = Economic) =>
        Import(name, share, priority) with { Name = $"EXPORT_{name}", IsExport = true };
}
