using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Keeps out rows whose code is a part of an area or a group of them, and counts each group's rows.</summary>
internal sealed class AreaScreen(Layout layout)
{
    private const string Part = "a part of an area that is also given whole";
    private const string Group = "a group or pool of areas";
    private const int MostRemembered = 10_000;

    private readonly BoundRule[][] columns =
        [.. layout.Rules.Values.Where(rules => rules.Any(rule => rule.AreaCodes is not null))];
    private readonly Dictionary<string, string?> reasons = [];

    public Dictionary<string, long> GroupRows { get; } = [];

    public long RowsKeptOut { get; private set; }

    /// <summary>Why the row is passed over; null if its codes are areas. A translated code is always one.</summary>
    public string? WhyNoArea(RawRow row)
    {
        foreach (var rules in columns)
        {
            if (BoundRule.FirstApplying(rules, row) is >= 0 and var index
                && rules[index] is { AreaCodes: { } codes } rule
                && rule.Written(row) is var code && Reason(codes, code) is { } reason && rule.Translation(code) is null)
            {
                if (reason is Group)
                {
                    GroupRows[Words.Area(code)] = GroupRows.GetValueOrDefault(Words.Area(code)) + 1;
                }

                RowsKeptOut++;
                return reason;
            }
        }

        return null;
    }

    private string? Reason(AreaCodes codes, string code)
    {
        if (!reasons.TryGetValue(code, out var reason))
        {
            reason = BoundCondition.Matches(codes.Groups, code) ? Group
                : BoundCondition.Matches(codes.Parts, code) ? Part
                : null;
            if (reasons.Count < MostRemembered)
            {
                reasons[code] = reason;
            }
        }

        return reason;
    }
}
