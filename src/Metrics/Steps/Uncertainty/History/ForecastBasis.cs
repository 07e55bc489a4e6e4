namespace RseReports.Metrics.Steps.Uncertainty.History;

/// <summary>What uncertainty is measured on, as SQL.</summary>
/// <param name="Areas">The table of the areas to read.</param>
internal sealed record ForecastBasis(string Areas, string Solar, string Wind)
{
    public static ForecastBasis NetLoad { get; } = new("forecasts", "solar_mw", "wind_mw");

    public static ForecastBasis LoadAlone { get; } = new("load_alone_areas", "0", "0");
}
