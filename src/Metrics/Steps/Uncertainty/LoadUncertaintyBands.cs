using RseReports.Metrics.Base.Catalog;
using RseReports.Metrics.Steps.Uncertainty.History;

namespace RseReports.Metrics.Steps.Uncertainty;

/// <summary>The same methods with solar and wind at 0, for the areas whose forecasts lack them.</summary>
internal sealed class LoadUncertaintyBands : UncertaintyBands
{
    public override string Name => "load_uncertainty_bands";

    public override string Definition => LoadAloneTwins.Define(base.Definition);

    public override IReadOnlyCollection<string> Mentions => [.. base.Mentions, "load_alone_areas"];

    public override IReadOnlyList<Need> Needs =>
        [Need.Parse("rows(load_alone_areas)"), Need.Parse("forecasts[ADVISORY](load_mw)")];

    public override bool IsOptional => true;

    protected override ForecastBasis Basis => ForecastBasis.LoadAlone;
}
