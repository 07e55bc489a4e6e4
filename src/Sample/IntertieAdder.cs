namespace RseReports.Sample;

/// <summary>One area's intertie uncertainty in one month, by the market's formula on its earlier deliveries.</summary>
internal sealed class IntertieAdder
{
    /// <summary>A month's sample runs from the 15th this many months before it to the 15th of the last one.</summary>
    public const int MonthsBack = 4;

    private readonly (double Low, double High) absolute;
    private readonly (double Low, double High) relative;

    private IntertieAdder(Delivery[] sample)
    {
        absolute = Tails(sample.Select(hour => hour.Actual - hour.Scheduled));
        relative = Tails(sample.Where(hour => hour.Scheduled != 0)
            .Select(hour => (hour.Actual - hour.Scheduled) / Math.Abs(hour.Scheduled)));
    }

    /// <summary>The adders of a month, by the areas' numbers.</summary>
    public static IntertieAdder[] Of(SampleArea[] areas, DateOnly month)
    {
        var (first, end) = (month.AddMonths(-MonthsBack).AddDays(14), month.AddMonths(-1).AddDays(14));
        var hours = Enumerable.Range(0, end.DayNumber - first.DayNumber)
            .SelectMany(day => new SampleDay(first.AddDays(day)).Hours).ToArray();
        return Array.ConvertAll(areas, area => new IntertieAdder([.. hours
            .Where(hour => hour.Day.Date >= area.Joined).Select(hour => new Interties(area, hour).Delivery())]));
    }

    public (double Up, double Down) At(double scheduled) =>
    (
        Mw.Round(Math.Max(0, Math.Min(-relative.Low * Math.Abs(scheduled), -absolute.Low))),
        Mw.Round(Math.Max(0, Math.Min(relative.High * Math.Abs(scheduled), absolute.High)))
    );

    /// <summary>
    /// The 2.5th and 97.5th percentiles. An area that has just joined has no sample, and so no adder.
    /// </summary>
    private static (double Low, double High) Tails(IEnumerable<double> deviations)
    {
        var sorted = deviations.ToArray();
        Array.Sort(sorted);
        double At(double share)
        {
            var place = share * (sorted.Length - 1);
            return Mw.Lerp(sorted[(int)place], sorted[(int)Math.Ceiling(place)], place - (int)place);
        }

        return sorted.Length == 0 ? default : (At(0.025), At(0.975));
    }
}
