namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>
/// Narrows the conventions of one test and direction to those that the file's numbers support, strongest evidence
/// first. docs/mappings.md gives the reason for each step.
/// </summary>
internal static class ConventionChooser
{
    /// <param name="possible">Conventions that contradict no row.</param>
    /// <param name="mirrorSign">The sign that makes the requirement move against the upward one; 0 if unclear.</param>
    public static List<Convention> Narrow(List<Convention> possible, int mirrorSign)
    {
        var left = possible;
        void Prefer(Predicate<Convention> isSupported) =>
            left = left.FindAll(isSupported) is [_, ..] supported ? supported : left;

        Prefer(one => one.IsConsistent);
        var leastError = left.Min(one => one.ShortfallError);
        Prefer(one => one.ShortfallError <= (2 * leastError) + 0.001);
        var fewest = left.Min(one => one.UnexplainedFailures);
        Prefer(one => one.UnexplainedFailures == fewest);
        Prefer(one => one.IsShortfallFloored);

        // A capacity requirement is an imbalance, which may truly be negative all day.
        Prefer(one => one.RequirementLean >= 0.8
            && (one.Test == "flexibility" || one.Requirement == one.Capability));
        Prefer(one => one.Requirement == mirrorSign);
        Prefer(one => one is { Test: "flexibility", RequirementLean: >= 1 / 3.0 }
            && one.Requirement == one.Capability);
        return left;
    }

    /// <summary>What raises an area's upward requirement lowers its downward one, hour after hour.</summary>
    public static int MirrorSign(IncomingFile file, string test) => file.Database.Scalar<int>($"""
        select case when count(*) >= 24 and abs(corr(up, down)) between 0.5 and 1.1
          then -sign(corr(up, down)) else 0 end::integer
        from (
          select round(up.requirement - avg(up.requirement) over alike, 3) as up,
            round(down.requirement - avg(down.requirement) over alike, 3) as down
          from tested as up join tested as down using (area, interval_start, run, test)
          where test = '{test}' and up.direction = 'up' and down.direction = 'down'
            and up.requirement + down.requirement is not null
          window alike as (partition by area, minute(interval_start)))
        """);
}
