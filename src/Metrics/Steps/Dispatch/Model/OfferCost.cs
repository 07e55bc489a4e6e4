namespace RseReports.Metrics.Steps.Dispatch.Model;

/// <summary>What clearing one MW of an offer adds to the objective, in $/MWh.</summary>
internal static class OfferCost
{
    // Keeps an economic bid at the cap behind the lowest self-schedule.
    private const double Margin = 0.01;

    public static double Of(Offer offer, ResourceKind kind, double bidCap) =>
        kind == ResourceKind.Export ? -ExportValue(offer, bidCap) : SupplyPrice(offer);

    private static double ExportValue(Offer offer, double bidCap) => offer.Priority switch
    {
        Priority.TorEtc => bidCap + 200,
        Priority.DayAheadSelf => bidCap + 100,
        Priority.HighPriority => bidCap + 50,
        Priority.RealTimeSelf => bidCap - 1,
        _ => Math.Min(offer.Price, bidCap - 1 - Margin),
    };

    private static double SupplyPrice(Offer offer) => offer.Priority switch
    {
        Priority.TorEtc => -600,
        Priority.DayAheadSelf => -500,
        Priority.HighPriority => -450,
        Priority.RealTimeSelf => -400,
        _ => Math.Max(offer.Price, -400 + Margin),
    };
}
