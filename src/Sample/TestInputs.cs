using RseReports.Metrics.Base;

namespace RseReports.Sample;

/// <summary>The terms of the tests that differ by direction.</summary>
internal readonly record struct TestSide(
    double TransferCapability, double BidRange, double Ramp, double Uncertainty, double FootprintUncertainty,
    double Diversity, double Credit, double Intertie);

internal readonly record struct TestResult(double Requirement, double Available, double Tolerance = 0)
{
    public double Shortfall => Mw.Round(Requirement - Available);

    // The small term keeps a shortfall that equals the tolerance from failing through binary rounding.
    public bool Failed => Shortfall > Tolerance + 1e-9;
}

/// <summary>A row of <c>rse_inputs</c>, and the tests that follow from it.</summary>
internal readonly record struct TestInputs(
    double Load, double DemandResponse, double LoadChange, double BaseGeneration, double BaseImport, double BaseExport,
    double Undersupply, TestSide Up, TestSide Down)
{
    public TestResult Capacity(bool up, MarketRules rules)
    {
        var side = up ? Up : Down;
        var imbalance = Load + BaseExport - BaseImport - BaseGeneration;
        var adders = (rules.CapacityIntertie ? side.Intertie : 0)
            + (rules.CapacityUncertainty ? side.Uncertainty - side.Diversity : 0);
        return new((up ? imbalance : -imbalance) + adders, side.BidRange);
    }

    public TestResult Flexibility(bool up, MarketRules rules)
    {
        var side = up ? Up : Down;
        var change = up ? LoadChange + (rules.FlexibilityUndersupply ? Undersupply : 0) : -LoadChange;
        var discount = Math.Min(side.TransferCapability, side.Diversity + side.Credit);
        return new(change + side.Uncertainty - discount, side.Ramp, Math.Max(1, side.Uncertainty / 100));
    }

    public bool Fails(bool up, MarketRules rules) => Capacity(up, rules).Failed || Flexibility(up, rules).Failed;
}
