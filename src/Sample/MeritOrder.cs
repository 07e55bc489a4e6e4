namespace RseReports.Sample;

/// <summary>
/// Clears an hour's offers, cheapest first, one interval at a time. Every tie leads to the ISO, so a range for each
/// area's net import is all the network there is, and the result is the least-cost one for that interval.
/// Cutting an export counts as supply at the export's price.
/// </summary>
internal sealed class MeritOrder
{
    public const double BidCap = 1000;
    private const double BidFloor = -150;

    // Amounts below this are floating-point error, and set no price.
    private const double Epsilon = 1e-6;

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
                var price = unit.Price(step) ?? BidCap - 1;
                order.Add(((long)Math.Round(100 * price) << 24) + offered.Count);
                offered.Add(new(area, index, unit.StepStart(step), unit.StepStart(step + 1), price));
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
    public void SetLimits(Func<Unit, (double Low, double High)> levels)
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

    /// <summary>The most that an area's resources can give within the allowed levels.</summary>
    public double HighestSupply(int area) =>
        lowestSupply[area] + steps.Index().Sum(step => step.Item.Area == area ? widths[step.Index] : 0);

    public Clearing[] Clear(double[] netDemands, (double Floor, double Ceiling)[] ranges)
    {
        var imports = new double[netDemands.Length];
        for (var area = 0; area < imports.Length; area++)
        {
            imports[area] = netDemands[area] - lowestSupply[area];
        }

        // First each area covers what it may not import, whatever the price.
        var ownPrices = new double[imports.Length];
        Array.Fill(ownPrices, BidFloor);
        for (var index = 0; index < steps.Length; index++)
        {
            var area = steps[index].Area;
            taken[index] = Math.Clamp(imports[area] - ranges[area].Ceiling, 0, widths[index]);
            imports[area] -= taken[index];
            ownPrices[area] = taken[index] > Epsilon ? steps[index].Price : ownPrices[area];
        }

        var relaxed = new double[imports.Length];
        var unmet = 0.0;
        for (var area = 0; area < imports.Length; area++)
        {
            relaxed[area] = imports[area] - Math.Clamp(imports[area], ranges[area].Floor, ranges[area].Ceiling);
            imports[area] -= relaxed[area];
            unmet += imports[area];
        }

        // The last step taken sets the market's price. An area that can export no more keeps that of its next step.
        var marketPrice = BidFloor;
        var exportLimitedPrices = new double[imports.Length];
        Array.Fill(exportLimitedPrices, BidCap);
        for (var index = 0; index < steps.Length && unmet > 0; index++)
        {
            var area = steps[index].Area;
            var more = Math.Min(unmet, Math.Min(widths[index] - taken[index], imports[area] - ranges[area].Floor));
            taken[index] += more;
            imports[area] -= more;
            unmet -= more;
            marketPrice = more > Epsilon ? steps[index].Price : marketPrice;
            if (widths[index] - taken[index] > Epsilon)
            {
                exportLimitedPrices[area] = Math.Min(exportLimitedPrices[area], steps[index].Price);
            }
        }

        marketPrice = unmet > Epsilon ? BidCap : marketPrice;

        // An imbalance of the whole market falls on the ISO first.
        var clearings = new Clearing[imports.Length];
        for (var area = 0; area < imports.Length; area++)
        {
            var transfer = Math.Clamp(imports[area] - unmet, ranges[area].Floor, ranges[area].Ceiling);
            unmet -= imports[area] - transfer;
            var infeasibility = Mw.Round(relaxed[area] + imports[area] - transfer);
            var price = infeasibility > 0 ? BidCap : infeasibility < 0 ? BidFloor
                : Math.Max(ownPrices[area], Math.Min(marketPrice, exportLimitedPrices[area]));
            clearings[area] = new(Mw.Round(transfer), infeasibility, price);
        }

        return clearings;
    }

    /// <summary>Calls back with each resource's level in the latest clearing.</summary>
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

    private readonly record struct Step(int Area, int Unit, double From, double To, double Price);
}
