namespace RseReports.Metrics.Steps.Dispatch.Model;

/// <summary>The levels that a resource can take in one interval.</summary>
/// <param name="Forced">
/// Whether its limits are beyond the ramp rate's reach, so that it jumps to the nearest one.
/// </param>
internal readonly record struct LevelRange(double LowMw, double HighMw, bool Forced = false)
{
    /// <summary>Follows a resource forward from its starting level, within its limits and its ramp rate.</summary>
    public static LevelRange[] Reachable(CaseResource resource)
    {
        var ranges = new LevelRange[resource.Intervals.Count];
        var last = resource.StartMw is { } start
            ? new LevelRange(start, start)
            : new LevelRange(double.NegativeInfinity, double.PositiveInfinity);
        for (var interval = 0; interval < ranges.Length; interval++)
        {
            var limits = resource.Hourly
                ? WholeHour(resource)
                : new LevelRange(resource.Intervals[interval].MinMw, resource.Intervals[interval].MaxMw);
            var (low, high) = (last.LowMw - resource.RampMw, last.HighMw + resource.RampMw);
            last = ranges[interval] = new LevelRange(
                Math.Clamp(low, limits.LowMw, limits.HighMw),
                Math.Clamp(high, limits.LowMw, limits.HighMw),
                Forced: low > limits.HighMw || high < limits.LowMw);
        }

        return ranges;
    }

    private static LevelRange WholeHour(CaseResource resource)
    {
        var low = resource.Intervals.Max(limits => limits.MinMw);
        var high = resource.Intervals.Min(limits => limits.MaxMw);
        return low <= high
            ? new LevelRange(low, high)
            : throw new UnsolvedCaseException(
                $"Resource {resource.Name} is hourly, but no one level fits its limits all hour.");
    }
}
