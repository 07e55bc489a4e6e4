using RseReports.Pipeline.Audit.Diffs;

namespace RseReports.Pipeline.Audit.Reproduce;

/// <param name="Details">What failed; or, of a report that passed, what the check does not vouch for.</param>
internal sealed record Verdict(bool IsReproduced, string Headline, IReadOnlyList<string> Details)
{
    /// <summary>Each value that is not reproduced: the report's as old, and this program's as new.</summary>
    public IReadOnlyList<ValueChange> Differences { get; init; } = [];

    public static Verdict Failed(IEnumerable<string> faults) => new(false, "Not reproduced:", [.. faults]);

    public override string ToString() => string.Join("\n  ", Details.Prepend(Headline));
}
