namespace RseReports.Metrics.Steps.Dispatch.Model;

/// <summary>
/// Tiny surcharges that leave a case one optimum, so that two runs differ only by what was changed between them.
/// They rise with a resource's place in the case, then with an area's, and stay under a tenth of the transfer cost.
/// </summary>
internal sealed class TieBreaker(DispatchCase market, DispatchSettings settings)
{
    private readonly double step = settings.TransferCost / 10 / (market.Resources.Count + market.Areas.Count);

    public double ForResource(int resource, int interval) => Surcharge(resource, interval);

    public double ForRelaxation(int area, int interval) => Surcharge(market.Resources.Count + area, interval);

    // Evenly spaced surcharges would tie again where ramps or hourly blocks trade one interval against another.
    // The digits of a square root are irregular, and the same on every machine.
    private double Surcharge(int place, int interval) =>
        step * (place + (Math.Sqrt((place * market.Intervals.Count) + interval + 0.5) * 1000 % 1 / 2));
}
