namespace RseReports.Sample;

/// <summary>The limits of an area's dispatchable resources in one hour, in MW.</summary>
/// <param name="SlowLevel">The middle of the slow resource's range.</param>
internal readonly record struct Commitment(double SizeMw, double FastMin, double FastMax, double SlowLevel)
{
    private const double HydroMin = 0.02, HydroMax = 0.09, PeakerMax = 0.07, SlowRoom = 0.015, UsualSlowLevel = 0.1;

    /// <summary>The MW of range that an episode removes, and that episode.</summary>
    public (double Mw, Episode? Episode) Loss { get; init; }

    /// <summary>The most that the resources could give without the loss.</summary>
    public double Highest => FastMax + SlowLevel + (SizeMw * (SlowRoom + HydroMax + PeakerMax));

    public double Lowest => FastMin + SlowLevel + (SizeMw * (HydroMin - SlowRoom));

    /// <summary>Spans a range with hydro at its maximum and the peaker off, so that those two are in reserve.</summary>
    public static Commitment Spanning(double low, double high, double sizeMw)
    {
        var slow = Math.Clamp(low - (HydroMax * sizeMw), SlowRoom * sizeMw, UsualSlowLevel * sizeMw);
        var fastMin = Math.Max(0, low - (HydroMax * sizeMw) - slow);
        return new(sizeMw, fastMin, Math.Max(fastMin + (0.03 * sizeMw), high - (HydroMax * sizeMw) - slow), slow);
    }

    public (double Min, double Max) Limits(Plant plant)
    {
        var (derate, mustRun) = Loss.Episode is { IsUpward: true } ? (Loss.Mw, 0.0) : (0.0, Loss.Mw);

        // A tenth of the reserve's range is always left. The rest of a loss falls on the combined cycle.
        var onPeaker = Math.Min(derate, 0.9 * PeakerMax * SizeMw);
        var onHydro = Math.Min(mustRun, 0.9 * (HydroMax - HydroMin) * SizeMw);
        var replaced = Loss.Episode is { IsReplaced: true } ? 1 : 0;
        var min = plant.MustRun * FastMin;
        var max = min + (plant.Share * (FastMax - FastMin));
        var least = 0.002 * SizeMw;
        return plant.Role switch
        {
            Role.Peaker => (0, (PeakerMax * SizeMw) - onPeaker),
            Role.Hydro => ((HydroMin * SizeMw) + onHydro, HydroMax * SizeMw),
            Role.Slow => (Math.Max(0, SlowLevel - (SlowRoom * SizeMw) - (replaced * mustRun)),
                SlowLevel + (SlowRoom * SizeMw) + (replaced * derate)),
            _ when plant.TakesLosses && derate > onPeaker && Math.Max(least, max - derate + onPeaker) is var top =>
                (Math.Min(min, top - least), top),
            _ when plant.TakesLosses && mustRun > onHydro && min + mustRun - onHydro is var bottom =>
                (bottom, Math.Max(max, bottom + least)),
            _ => (min, max),
        };
    }
}
