namespace RseReports.Pipeline.Sample;

/// <summary>
/// A cold weekday whose offers and resource states are written. The ISO's load and conformance on each of them are
/// beyond the bounds of an ordinary day in the quarter, so the rules that choose sample and event days pick these.
/// </summary>
/// <param name="ExtraLoad">The share by which the cold raises the ISO's daytime load.</param>
/// <param name="ConformanceMw">The ISO's highest HASP conformance.</param>
/// <param name="Outage">The ISO's evening shortage. Null on an easy day.</param>
internal sealed record StudyDay(DateOnly Date, double ExtraLoad, double ConformanceMw, Episode? Outage)
{
    public const int FirstHour = 11;
    public const int LastHour = 22;

    public static IReadOnlyList<StudyDay> All { get; } =
    [
        new(new(2025, 1, 14), 0.135, 2100, new(Strain.CapacityUp, 17, 2, -0.006)),
        new(new(2025, 1, 22), 0.105, 2500, null),
        new(new(2025, 2, 11), 0.13, 2000, new(Strain.RampUp, 16, 2, -0.008)),
        new(new(2025, 3, 5), 0.115, 2400, null),
        new(new(2025, 3, 13), 0.125, 2600, new(Strain.CapacityUp, 17, 4, -0.05)),
        new(new(2025, 3, 26), 0.165, 2200, new(Strain.CapacityUp, 19, 2, -0.002)),
    ];
}
