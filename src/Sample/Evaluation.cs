namespace RseReports.Sample;

/// <summary>Gathers the terms of an hour's tests from the forecasts and the resources.</summary>
internal sealed class Evaluation(AreaHour[] areas, IntertieAdder[] adders)
{
    private readonly (Footprint Up, Footprint Down)[] footprints =
    [
        .. Enumerable.Range(0, SampleHour.Quarters).Select(quarter => (
            Footprint.Of(areas.Select(area => area.Uncertainties[quarter].Up)),
            Footprint.Of(areas.Select(area => area.Uncertainties[quarter].Down)))),
    ];

    /// <summary>
    /// The T-55 run. Offers usually improve between it and T-40, and some outages start only after it.
    /// </summary>
    public static TestInputs EarlierRun(AreaHour area, int quarter)
    {
        var (final, noise, hour) = (area.Tests[quarter], area.Area.Noise[Topic.EarlyRun], area.Hour);
        var startsLater = area.Episode is { Cause: Cause.Outage or Cause.MustRun } episode
            && episode.FirstHour == hour.Clock && noise[Topic.Onset].Chance(0.6, hour.Number);
        var share = startsLater ? 0.08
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
        var (fleet, before) = (FleetTotals.Of(area, quarter), area.Before);
        var (uncertainty, footprint) = (area.Uncertainties[quarter], footprints[quarter]);
        var intertie = adders[area.Area.Number].At(area.Delivery.Scheduled);
        var load = area.Outlooks[quarter][Run.Rse].Load;
        var hasResponse = area.Area.Number % 4 != 3 && area.Hour.Clock is >= 16 and <= 20;
        return new(
            Load: load,
            DemandResponse: hasResponse ? Math.Round(0.012 * area.Area.SizeMw) : 0,
            LoadChange: Mw.Round(load - before.Load),
            BaseGeneration: Mw.Round(fleet.Generation),
            BaseImport: Mw.Round(fleet.Imports),
            BaseExport: Mw.Round(fleet.Exports),
            Undersupply: Mw.Round(before.Undersupply),
            Up: new(
                TransferCapability: Mw.Round(Math.Max(0, area.TransferCapacity - before.Transfer)),
                BidRange: Mw.Round(fleet.RangeUp),
                Ramp: Mw.Round(fleet.RampUp),
                Uncertainty: uncertainty.Up,
                FootprintUncertainty: footprint.Up.Uncertainty,
                Diversity: footprint.Up.Benefit(uncertainty.Up),
                Credit: Math.Max(0, -before.Transfer),
                Intertie: intertie.Up),
            Down: new(
                TransferCapability: Mw.Round(Math.Max(0, area.TransferCapacity + before.Transfer)),
                BidRange: Mw.Round(fleet.RangeDown),
                Ramp: Mw.Round(fleet.RampDown),
                Uncertainty: uncertainty.Down,
                FootprintUncertainty: footprint.Down.Uncertainty,
                Diversity: footprint.Down.Benefit(uncertainty.Down),
                Credit: Math.Max(0, before.Transfer),
                Intertie: intertie.Down));
    }

    /// <summary>The whole market's uncertainty in one direction, and the sum of its areas'.</summary>
    private readonly record struct Footprint(double Uncertainty, double Summed)
    {
        public static Footprint Of(IEnumerable<double> uncertainties)
        {
            var (sum, squares) = (0.0, 0.0);
            foreach (var mw in uncertainties)
            {
                (sum, squares) = (sum + mw, squares + (mw * mw));
            }

            // Errors are mostly independent between areas.
            return new(Mw.Round(Mw.Lerp(Math.Sqrt(squares), sum, 0.15)), sum);
        }

        public double Benefit(double ownMw) => Mw.Round(ownMw * (1 - (Uncertainty / Summed)));
    }
}
