using Google.OrTools.LinearSolver;

namespace RseReports.Metrics.Steps.Dispatch.Model;

/// <summary>
/// A resource's level in one interval: the low end of its range plus whatever clears of the steps above.
/// </summary>
internal sealed record Level(LevelRange Range, Variable[] Steps)
{
    public void AddStepsTo(Constraint row, double coefficient)
    {
        foreach (var step in Steps)
        {
            row.SetCoefficient(step, coefficient);
        }
    }

    public double SolvedMw()
    {
        var clearedMw = 0.0;
        foreach (var step in Steps)
        {
            clearedMw += step.SolutionValue();
        }

        return Range.LowMw + clearedMw;
    }
}
