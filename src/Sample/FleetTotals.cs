namespace RseReports.Sample;

/// <summary>One interval's base schedules, bid range and ramp, summed over the resources that the tests see.</summary>
internal record struct FleetTotals(
    double Generation, double Imports, double Exports, double RangeUp, double RangeDown, double RampUp, double RampDown)
{
    public static FleetTotals Of(AreaHour area, int quarter)
    {
        var totals = default(FleetTotals);
        foreach (var unit in area.Fleet.Units.Where(unit => area.Fleet.IsTested(unit, area.Hour)))
        {
            var (plant, level) = (unit.Plant, unit.BaseSchedules[quarter]);
            totals.Generation += !plant.IsExport && plant.IntertieType is null ? level : 0;
            totals.Imports += !plant.IsExport && plant.IntertieType is not null ? level : 0;
            totals.Exports += plant.IsExport ? level : 0;
            totals.RangeUp += plant.IsDispatchable ? unit.Max - level : 0;
            totals.RangeDown += plant.IsDispatchable ? level - unit.Min : 0;

            var (low, high) = plant.IsDispatchable
                ? unit.Reach(unit.Start, 15 * (quarter + 1))
                : (unit.Schedules[quarter], unit.Schedules[quarter]);
            totals.RampUp += unit.Sign * (high - unit.Start);
            totals.RampDown += unit.Sign * (unit.Start - low);
        }

        return totals;
    }
}
