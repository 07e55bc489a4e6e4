using RseReports.Metrics;

namespace RseReports.Sample;

/// <summary>What a market run adds to the load forecast.</summary>
internal readonly record struct DemandAdders(double Conformance, double PumpLoad, double Losses)
{
    private const double OrdinaryPeakMw = 1800;

    // The ISO's hour-ahead conformance at each clock hour, as a share of the day's highest.
    private static readonly double[] IsoHourlyShape =
    [
        0, 0, 0, 0, 0.05, 0.25, 0.45, 0.45, 0.2, 0.05, 0, 0,
        0.05, 0.1, 0.25, 0.5, 0.8, 1, 1, 0.9, 0.7, 0.45, 0.2, 0.05,
    ];

    public double Total => Conformance + PumpLoad + Losses;

    public static DemandAdders Of(SampleArea area, SampleHour hour, int quarter, Run run, bool inEpisode)
    {
        var time = hour.Number + (run.Minute(quarter) / 60.0);
        var conformance = area.IsIso
            ? IsoConformance(area, hour, time, run)
            : AreaConformance(area, hour, time, run, inEpisode);

        // Pumps follow an hourly plan that favours cheap hours, and deviate from it in real time.
        var pumps = area.Noise[Topic.Pumps];
        var plan = 1.15 - (0.5 * IsoHourlyShape[hour.Clock]) + (0.35 * pumps.Drift(hour.Number / 14.0));
        var deviation = run == Run.Hasp ? 0 : (run.IsRtd() ? 0.1 : 0.06) * pumps[Topic.Flicker].Drift(time);
        var losses = area.Noise[Topic.Losses];
        var lossShare =
            0.001 + (0.003 * losses.Drift(time / 7)) + (0.001 * losses.Branch(run.IsRtd() ? -1 : (int)run).Drift(time));
        var pumpLoad = Mw.Round(area.SizeMw * area.PumpShare * (plan + deviation));
        return new(conformance, pumpLoad, Mw.Round(area.SizeMw * lossShare));
    }

    /// <summary>Large before the ramps in HASP and FMM, to bring in imports, and mostly gone by RTD.</summary>
    private static double IsoConformance(SampleArea iso, SampleHour hour, double time, Run run)
    {
        var (noise, day) = (iso.Noise[Topic.Conformance], hour.Day);
        var peak = day.Study?.ConformanceMw ?? (OrdinaryPeakMw * (0.6 + (0.3 * day.Summer)
            + (0.2 * noise.Drift(day.Number / 20.0)) + noise[Topic.Volatility].Between(-0.2, 0.2, day.Number)));

        // Some days' adjustments are broad and others narrow, and now and then a quiet hour is lowered.
        var ramp = IsoHourlyShape[hour.Clock];
        var narrowness = 1.2 + (0.75 * noise[Topic.Length].Drift(hour.Number / 5.0));
        var planned = ramp > 0 ? peak * PortableMath.Pow(ramp, narrowness)
            : noise[Topic.Habit].Chance(0.15, hour.Number / 2) ? -0.12 * peak : 0;
        if (run.IsRtd())
        {
            var live = iso.Noise[Topic.RealTimeConformance];
            var held = Math.Floor(time * 3) / 3;
            return Mw.InSteps(
                (0.17 * planned) - 40 + (260 * live.Drift(held / 2.5)) + (70 * live.Normal((long)(time * 3))), 50);
        }

        var trimming = noise[Topic.Binding];
        var isTrimmed = run != Run.Hasp && trimming.Chance(0.35, (long)(time * 2));
        return Mw.InSteps(planned * (isTrimmed ? trimming[Topic.Depth].Between(0.6, 1, hour.Number) : 1), 50);
    }

    /// <summary>Round numbers, held for a while. In an episode they are more frequent, and go both ways.</summary>
    private static double AreaConformance(SampleArea area, SampleHour hour, double time, Run run, bool inEpisode)
    {
        var noise = area.Noise[run.IsRtd() ? Topic.RealTimeConformance : Topic.Conformance];
        var held = (long)(time * (!run.IsRtd() ? 0.5 : inEpisode ? 4 : 1.5));
        var isQuiet = area.ConformanceShare == 0;
        var chance = isQuiet ? 0.01 : inEpisode ? 0.8 : area.ConformanceShare * (run.IsRtd() ? 30 : 18);
        var ramp = IsoHourlyShape[hour.Clock];
        var hourlyBias = area.Number % 5 == 4 ? ramp - 1.1 : (2 * ramp) - 0.2;
        var size = area.SizeMw * (isQuiet ? 0.005 : 0.6 * area.ConformanceShare);
        var scatter = noise[Topic.Depth].Normal(held);
        var adjustment = size * (inEpisode ? 0.3 + (1.6 * scatter) : hourlyBias + (0.7 * scatter));
        return noise.Chance(chance, held) ? Mw.InSteps(adjustment, area.SizeMw > 3000 ? 25 : 5) : 0;
    }
}
