namespace RseReports.Sample;

/// <summary>
/// A weekday whose offers and resource states are written. The ISO's load or conformance on each of them is
/// beyond the bounds of an ordinary day in the quarter, so the rules that choose sample and event days pick these.
/// </summary>
/// <param name="ExtraLoad">The share by which the weather raises the ISO's daytime load.</param>
/// <param name="ConformanceMw">The ISO's highest HASP conformance.</param>
/// <param name="Outage">The ISO's evening outage. Null on an easy day.</param>
/// <param name="Neighbours">The other areas that have an episode: those whose number modulo 4 is this.</param>
internal sealed record StudyDay(DateOnly Date, double ExtraLoad, double ConformanceMw, int Neighbours, Episode? Outage)
{
    public const int FirstHour = 11;
    public const int LastHour = 22;

    public static IReadOnlyList<StudyDay> All { get; } =
    [
        new(new(2025, 1, 14), 0.145, 2100, 0, new(Cause.Outage, 18, 2) { Margin = -0.006 }),
        new(new(2025, 1, 22), -0.08, 2500, 1, null),
        new(new(2025, 2, 11), 0.15, 2000, 3, new(Cause.Outage, 17, 2) { Margin = -0.008, IsReplaced = true }),
        new(new(2025, 3, 5), 0.125, 2400, 2, new(Cause.Outage, 17, 3) { Margin = 0.003, IsReplaced = true }),
        new(new(2025, 3, 13), 0.13, 2600, 2, new(Cause.Outage, 17, 4) { Margin = -0.035 }),
        new(new(2025, 3, 26), 0.175, 2200, 1, new(Cause.Outage, 18, 2) { Margin = -0.003 }),
    ];
}
