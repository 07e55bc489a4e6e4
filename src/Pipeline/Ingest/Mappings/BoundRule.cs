using System.IO.Enumeration;
using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>A condition, with its column found in a header.</summary>
internal sealed record BoundCondition(int Cell, string[] Patterns)
{
    public static bool AllHold(BoundCondition[] conditions, RawRow row)
    {
        foreach (var condition in conditions)
        {
            if (!condition.Holds(row))
            {
                return false;
            }
        }

        return true;
    }

    public bool Holds(RawRow row) => Matches(Patterns, row[Cell]);

    public static bool Matches(string[] patterns, string text)
    {
        foreach (var pattern in patterns)
        {
            if (text.Equals(pattern, StringComparison.OrdinalIgnoreCase)
                || (pattern.AsSpan().ContainsAny('*', '?') && FileSystemName.MatchesSimpleExpression(pattern, text)))
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>A column's rule, with the columns that it names found in a header.</summary>
internal sealed record BoundRule(ColumnRule Rule, int[] Cells, BoundCondition[] Where)
{
    /// <summary>Set for a column of areas that is read from a file under a mapping that knows its codes.</summary>
    public AreaCodes? AreaCodes { get; init; }

    /// <summary>In a long layout, the item whose rows it reads, as the file spells it.</summary>
    public string? Item { get; init; }

    public static BoundRule? FirstApplying(BoundRule[] rules, RawRow row)
    {
        foreach (var rule in rules)
        {
            if (BoundCondition.AllHold(rule.Where, row))
            {
                return rule;
            }
        }

        return null;
    }

    /// <summary>The row's text for this rule, translated.</summary>
    public string Text(RawRow row)
    {
        var text = Written(row);
        return Translation(text) ?? text;
    }

    /// <summary>The row's text for this rule, before any translation.</summary>
    public string Written(RawRow row)
    {
        var text = Rule.Value ?? (Cells.Length == 1 ? row[Cells[0]] : Join(row));
        return Rule.Extract is var (before, after) && text.Length >= before.Length + after.Length
            && text.StartsWith(before, StringComparison.OrdinalIgnoreCase)
            && text.EndsWith(after, StringComparison.OrdinalIgnoreCase)
            ? text[before.Length..^after.Length]
            : text;
    }

    public string? Translation(string text) =>
        Rule.Translate?.GetValueOrDefault(text) ?? AreaCodes?.Translate.GetValueOrDefault(text);

    private string Join(RawRow row) => string.Join(' ', Cells.Select(cell => row[cell])).Trim();
}
