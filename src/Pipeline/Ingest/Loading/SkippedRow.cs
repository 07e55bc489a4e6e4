using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Why a row of data is passed over.</summary>
internal sealed record SkippedRow(string Reason)
{
    /// <summary>Whether the row passed the mapping's filter, but no rule takes a value from it.</summary>
    public bool GivesNoValue { get; init; }

    /// <summary>Whether its code is a part of an area, or a group of areas.</summary>
    public bool IsNoArea { get; init; }

    /// <summary>The code, if it is a group.</summary>
    public string? Group { get; init; }

    /// <summary>Null if the mapping reads the row.</summary>
    /// <param name="valueRules">The rules of all the value columns.</param>
    public static SkippedRow? ByMapping(Layout layout, BoundRule[] valueRules, RawRow row)
    {
        string? Unmet(BoundCondition[] conditions) => Array.Find(conditions, one => !one.Holds(row)) is { } unmet
            ? $"{layout.NameOf(unmet.Cell)} is {Wording.Quote(row[unmet.Cell])}, which the mapping does not read"
            : null;

        var passOver = Array.Find(layout.Filter.PassOver, rule => BoundCondition.AllHold(rule.Where, row));
        if ((passOver.Because ?? Unmet(layout.Filter.Keep)) is { } reason)
        {
            return new(reason);
        }

        return valueRules is [var first, ..] && BoundRule.FirstApplying(valueRules, row) is null
            ? new(Unmet(first.Where)!) { GivesNoValue = true }
            : layout.Rules.Keys.Select(target => ByAreaCode(layout.RuleFor(target, row), row))
                .FirstOrDefault(skipped => skipped is not null);
    }

    // A code that is translated is always an area.
    private static SkippedRow? ByAreaCode(BoundRule? rule, RawRow row) =>
        rule?.AreaCodes is not { } codes || (rule.Written(row) is var code && rule.Translation(code) is not null) ? null
        : BoundCondition.Matches(codes.Groups, code)
            ? new("a group or pool of areas") { IsNoArea = true, Group = Words.Area(code) }
        : BoundCondition.Matches(codes.Parts, code)
            ? new("a part of an area that is also given whole") { IsNoArea = true }
        : null;
}
