using RseReports.Metrics.Base;

namespace RseReports.Metrics.Steps.Dispatch.Model;

/// <summary>The model's own prices in $/MWh, and GLOP's parameters.</summary>
internal sealed record DispatchSettings(double OversupplyPrice, double TransferCost)
{
    public DispatchSettings(MethodSettings method)
        : this(method.OversupplyPrice, method.TransferCost)
    {
    }

    /// <summary>
    /// Without presolve, the dual simplex starts each scenario from the last one's basis. Every coefficient is 1 or -1,
    /// so scaling has nothing to gain, and the tight tolerance lets the solver see the <see cref="TieBreaker"/>.
    /// </summary>
    public string SolverParameters { get; init; } =
        "use_preprocessing:false use_dual_simplex:true use_scaling:false dual_feasibility_tolerance:1e-11";
}
