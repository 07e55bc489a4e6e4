using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Publishing;

/// <summary>What a scheduled job should do next, going by the tags of the releases that it has made.</summary>
/// <param name="Month">Null if no month is due.</param>
/// <param name="IsLatest">Whether no later month has reports.</param>
/// <param name="RawTag">The release with the most downloads, if any.</param>
/// <param name="OldTags">The releases that hold the month's previous edition or issue.</param>
internal sealed partial record ReleasePlan(Period? Month, bool IsLatest, string? RawTag, IReadOnlyList<string> OldTags)
{
    /// <summary>How many past months are tried again.</summary>
    private const int MonthsTried = 3;

    /// <param name="tags">The oldest first. Those of other releases are passed over.</param>
    /// <param name="asked">A month to release whether or not it has been.</param>
    public static ReleasePlan Of(IEnumerable<string> tags, Period? asked, DateOnly today)
    {
        if (asked is not null && (asked != Period.MonthOf(asked.LastDay) || asked.LastDay >= today))
        {
            throw new InputException($"A release is for one month that is over, such as 2025-03, and not for {asked}.");
        }

        var made = tags.Select(tag => TagForm().Match(tag.Trim())).Where(tag => tag.Success)
            .Select(tag => (
                Tag: tag.Value,
                Month: Period.Parse(tag.Groups["month"].Value),
                HasReports: tag.Groups["kind"].Value == "reports",
                IsWhole: tag.Groups["kind"].Value == "reports" && !tag.Value.EndsWith("-incomplete")))
            .ToList();
        // The latest goes first, so that a month which keeps failing holds up no later one.
        var month = asked ?? Enumerable.Range(1, MonthsTried).Select(back => Period.MonthOf(today.AddMonths(-back)))
            .Where((past, index) => index == 0 || made.Exists(release => release.Month.LastDay <= past.LastDay))
            .FirstOrDefault(past => !made.Exists(release => release.Month == past && release.IsWhole));
        var earlier = made.Where(release => release.HasReports && release.Month.LastDay <= month?.LastDay)
            .OrderBy(release => release.Month.LastDay).ToList();
        var quarterly = earlier.FindAll(release => release.Month.LastDay.Month % 3 == 0);
        return new ReleasePlan(
            month,
            !made.Exists(release => release.HasReports && release.Month.LastDay > month?.LastDay),
            made.LastOrDefault().Tag,
            // An incomplete release may lack a report, which the one before it then has.
            [.. earlier.TakeLast(2).Union(quarterly.TakeLast(2)).Select(release => release.Tag)]);
    }

    /// <summary>As the outputs of a step of GitHub Actions.</summary>
    public override string ToString() =>
        $"month={Month}\nlatest={(IsLatest ? "true" : "false")}\nraw={RawTag}\nold={string.Join(' ', OldTags)}\n";

    [GeneratedRegex(@"^(?<kind>reports|downloads)-(?<month>20[0-9]{2}-(0[1-9]|1[0-2]))-[0-9.]+(-incomplete)?$")]
    private static partial Regex TagForm();
}
