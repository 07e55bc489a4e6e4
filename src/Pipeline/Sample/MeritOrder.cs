namespace RseReports.Pipeline.Sample;

/// <summary>
/// Clears an hour's offers, cheapest first, one interval at a time. Every tie leads to the ISO, so a range for each
/// area's net import is all the network there is, and the result is the least-cost one for that interval.
/// Cutting an export counts as supply at the export's price.
/// </summary>
internal sealed class MeritOrder
{
    public const double BidCap = 1000;

    private readonly (int Area, Unit Unit)[] units;
    private readonly Step[] steps;
    private readonly (double Low, double High)[] reach;
    private readonly double[] lowestSupply;
    private readonly double[] widths;
    private readonly double[] taken;

    public MeritOrder(AreaHour[] areas)
    {
        units = [.. areas.SelectMany(
            (area, index) => area.Fleet.Units.Where(unit => unit.Plant.Steps > 0).Select(unit => (index, unit)))];
        var offered = new List<Step>();
        var order = new List<long>();
        for (var index = 0; index < units.Length; index++)
        {
            var (area, unit) = units[index];
            for (var step = 0; step < unit.Plant.Steps && !IsFirm(unit.Plant); step++)
            {
                // Cents, then position: no two keys are equal, so the order is total.
                order.Add(((long)Math.Round(100 * (unit.Price(step) ?? BidCap - 1)) << 24) + offered.Count);
                offered.Add(new(area, index, unit.StepStart(step), unit.StepStart(step + 1)));
            }
        }

        steps = [.. offered];
        Array.Sort([.. order], steps);
        reach = new (double, double)[units.Length];
        lowestSupply = new double[areas.Length];
        widths = new double[steps.Length];
        taken = new double[steps.Length];
    }

    /// <summary>Sets the levels between which each resource may clear.</summary>
    public void Allow(Func<Unit, (double Low, double High)> levels)
    {
        Array.Clear(lowestSupply);
        for (var index = 0; index < units.Length; index++)
        {
            var (area, unit) = units[index];
            reach[index] = IsFirm(unit.Plant) ? (unit.Max, unit.Max) : levels(unit);
            lowestSupply[area] += unit.Sign * Unloaded(index);
        }

        for (var index = 0; index < steps.Length; index++)
        {
            var (low, high) = reach[steps[index].Unit];
            var (from, to) = (steps[index].From, steps[index].To);
            widths[index] = Math.Clamp(high, from, to) - Math.Clamp(low, from, to);
        }
    }

    public Clearing[] Clear(double[] netDemands, (double Floor, double Ceiling)[] ranges)
    {
        var imports = new double[netDemands.Length];
        for (var area = 0; area < imports.Length; area++)
        {
            imports[area] = netDemands[area] - lowestSupply[area];
        }

        // First each area covers what it may not import, whatever the price.
        for (var index = 0; index < steps.Length; index++)
        {
            var area = steps[index].Area;
            taken[index] = Math.Clamp(imports[area] - ranges[area].Ceiling, 0, widths[index]);
            imports[area] -= taken[index];
        }

        var relaxed = new double[imports.Length];
        var unmet = 0.0;
        for (var area = 0; area < imports.Length; area++)
        {
            relaxed[area] = imports[area] - Math.Clamp(imports[area], ranges[area].Floor, ranges[area].Ceiling);
            imports[area] -= relaxed[area];
            unmet += imports[area];
        }

        for (var index = 0; index < steps.Length && unmet > 0; index++)
        {
            var area = steps[index].Area;
            var more = Math.Min(unmet, Math.Min(widths[index] - taken[index], imports[area] - ranges[area].Floor));
            taken[index] += more;
            imports[area] -= more;
            unmet -= more;
        }

        // An imbalance of the whole market falls on the ISO first.
        var clearings = new Clearing[imports.Length];
        for (var area = 0; area < imports.Length; area++)
        {
            var transfer = Math.Clamp(imports[area] - unmet, ranges[area].Floor, ranges[area].Ceiling);
            unmet -= imports[area] - transfer;
            clearings[area] = new(Mw.Round(transfer), Mw.Round(relaxed[area] + imports[area] - transfer));
        }

        return clearings;
    }

    /// <summary>Hands over each resource's level in the latest clearing.</summary>
    public void Schedule(Action<Unit, double> keep)
    {
        var supplied = new double[units.Length];
        for (var index = 0; index < steps.Length; index++)
        {
            supplied[steps[index].Unit] += taken[index];
        }

        for (var index = 0; index < units.Length; index++)
        {
            keep(units[index].Unit, Mw.Round(Unloaded(index) + (units[index].Unit.Sign * supplied[index])));
        }
    }

    /// <summary>The market relaxes the balance before it cuts these.</summary>
    private static bool IsFirm(Plant plant) => plant.Priority != Plant.Economic && !plant.IsLowPriorityExport;

    private double Unloaded(int unit) => units[unit].Unit.Plant.IsExport ? reach[unit].High : reach[unit].Low;

    private readonly record struct Step(int Area, int Unit, double From, double To);
}
