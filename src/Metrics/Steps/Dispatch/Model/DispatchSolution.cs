namespace RseReports.Metrics.Steps.Dispatch.Model;

/// <param name="Areas">By area, then interval.</param>
/// <param name="LevelsMw">By resource, then interval.</param>
internal sealed record DispatchSolution(AreaOutcome[][] Areas, double[][] LevelsMw);

/// <param name="RelaxationMw">Positive in undersupply.</param>
/// <param name="Price">In $/MWh, to the cent, which hides the costs that only break ties.</param>
internal readonly record struct AreaOutcome(double TransferMw, double RelaxationMw, double Price);
