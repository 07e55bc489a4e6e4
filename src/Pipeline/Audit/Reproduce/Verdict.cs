using RseReports.Pipeline.Audit.Diffs;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Reproduce;

/// <param name="Details">What failed; or, of a report that passed, what the check does not vouch for.</param>
internal sealed record Verdict(bool IsReproduced, string Headline, IReadOnlyList<string> Details)
{
    /// <summary>Each value that is not reproduced: the report's as old, and this program's as new.</summary>
    public IReadOnlyList<ValueChange> Differences { get; init; } = [];

    public static Verdict Failed(IEnumerable<string> faults) => new(false, "Not reproduced:", [.. faults]);

    /// <summary>Git turns the line ends of every file at once, so only the first few are named.</summary>
    public override string ToString()
    {
        const int Named = 3;
        var turned = Details.Where(line => line.Contains(LineEnds.Only)).ToList();
        var more = turned.Count > Named ? $"So {(turned.Count == Named + 1 ? "was" : "were")} "
            + $"{Wording.Count(turned.Count - Named, "more file")}. " : "";
        string[] lineEnds = turned.Count == 0 ? [] : [.. turned.Take(Named), more + LineEnds.Advice];
        return string.Join("\n  ", [Headline, .. lineEnds, .. Details.Where(line => !line.Contains(LineEnds.Only))]);
    }
}
