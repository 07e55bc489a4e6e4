namespace RseReports.Pipeline.Sample;

/// <summary>Gathers the terms of an hour's tests from the forecasts and the resources.</summary>
internal sealed class Evaluation
{
    private const double UpwardSpreads = 2.3;
    private const double DownwardSpreads = 2.15;

    private readonly double[] summedSpreads = new double[SampleHour.Quarters];
    private readonly double[] footprintSpreads = new double[SampleHour.Quarters];

    public Evaluation(AreaHour[] areas)
    {
        for (var quarter = 0; quarter < SampleHour.Quarters; quarter++)
        {
            var spreads = Array.ConvertAll(areas, area => area.Outlooks[quarter].SpreadMw);
            summedSpreads[quarter] = spreads.Sum();

            // Errors are mostly independent between areas.
            footprintSpreads[quarter] =
                Mw.Blend(Math.Sqrt(spreads.Sum(spread => spread * spread)), summedSpreads[quarter], 0.15);
        }
    }

    /// <summary>
    /// The T-55 run. Areas mend their offers before T-40 more often than they spoil them, and some outages come later.
    /// </summary>
    public static TestInputs EarlierRun(AreaHour area, int quarter)
    {
        var (final, noise, hour) = (area.Tests[quarter], area.Area.Noise[Topic.EarlyRun], area.Hour);
        var isYetToCome = area.Episode is { Cause: Cause.Outage or Cause.MustRun } episode
            && episode.FirstHour == hour.Clock && noise[Topic.Onset].Chance(0.6, hour.Number);
        var share = isYetToCome ? 0.08
            : !noise.Chance(0.6, hour.Number) ? 0
            : noise[Topic.Depth].Between(area.Episode is null ? -0.02 : -0.06, 0.015, hour.Number)
                * (area.Area.IsIso ? 0.4 : 1);
        var change = Mw.Round(area.Area.SizeMw * share);
        TestSide Changed(TestSide side) =>
            side with { BidRange = Math.Max(0, side.BidRange + change), Ramp = side.Ramp + change };
        return final with { Up = Changed(final.Up), Down = Changed(final.Down) };
    }

    public void Test(AreaHour area)
    {
        area.Fleet.SetBaseSchedules(area.Hour, area.Outlooks);
        for (var quarter = 0; quarter < SampleHour.Quarters; quarter++)
        {
            area.Tests[quarter] = Inputs(area, quarter);
        }
    }

    private TestInputs Inputs(AreaHour area, int quarter)
    {
        var fleet = FleetTotals.Of(area, quarter);
        var (outlook, before) = (area.Outlooks[quarter], area.Before);

        TestSide Side(double spreads, double transfer, double range, double ramp, double intertieShare)
        {
            var uncertainty = Mw.Round(spreads * outlook.SpreadMw);
            return new(
                TransferCapability: Mw.Round(Math.Max(0, area.TransferCapacity - transfer)),
                BidRange: Mw.Round(range),
                Ramp: Mw.Round(ramp),
                Uncertainty: uncertainty,
                FootprintUncertainty: Mw.Round(spreads * footprintSpreads[quarter]),
                Diversity: Mw.Round(uncertainty * (1 - (footprintSpreads[quarter] / summedSpreads[quarter]))),
                Credit: Math.Max(0, -transfer),
                Intertie: Mw.Round(intertieShare * Math.Abs(fleet.Imports - fleet.Exports)));
        }

        var load = outlook[Run.Rse].Load;
        var hasResponse = area.Area.Number % 4 != 3 && area.Hour.Clock is >= 16 and <= 20;
        return new(
            Load: load,
            DemandResponse: hasResponse ? Math.Round(0.012 * area.Area.SizeMw) : 0,
            LoadChange: Mw.Round(load - before.Load),
            BaseGeneration: Mw.Round(fleet.Generation),
            BaseImport: Mw.Round(fleet.Imports),
            BaseExport: Mw.Round(fleet.Exports),
            Undersupply: Mw.Round(before.Undersupply),
            Up: Side(UpwardSpreads, before.Transfer, fleet.RangeUp, fleet.RampUp, intertieShare: 0.05),
            Down: Side(DownwardSpreads, -before.Transfer, fleet.RangeDown, fleet.RampDown, intertieShare: 0.02));
    }
}
