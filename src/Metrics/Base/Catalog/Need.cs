using System.Text.RegularExpressions;

namespace RseReports.Metrics.Base.Catalog;

/// <summary>
/// Data that the period must have, as options joined by "or". An option is a metric's name (all that it needs) or
/// <c>markets[FMM](transfer_mw, base_transfer_mw|limit_mw)</c>: a table, perhaps one market or source of it, and
/// columns that must each have a value somewhere, with <c>|</c> between columns that stand in for each other.
/// <c>rows(metric)</c> is met if that metric has a row.
/// </summary>
internal sealed partial record Need(IReadOnlyList<NeedOption> Options)
{
    public static Need Parse(string text) =>
        new([.. text.Split(" or ", StringSplitOptions.TrimEntries).Select(ParseOption)]);

    /// <summary>Whether data that meets this need is sure to meet another.</summary>
    public bool Implies(Need other) => Options.All(option => other.Options.Any(option.Implies));

    private static NeedOption ParseOption(string text)
    {
        var match = OptionForm().Match(text);
        if (!match.Success)
        {
            throw new InputException(
                $"'{text}' is not a need. Write a metric's name, or table[MARKET](column, column).");
        }

        var columns = match.Groups["columns"].Value
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return new NeedOption(
            match.Groups["table"].Value,
            match.Groups["market"].Success ? match.Groups["market"].Value : null,
            [.. columns.Select(group => group.Split('|', StringSplitOptions.TrimEntries))]);
    }

    [GeneratedRegex(@"^(?<table>\w+)(\[(?<market>[\w-]+)\])?(\((?<columns>[\w,| ]*)\))?$")]
    private static partial Regex OptionForm();
}

internal sealed record NeedOption(string Table, string? Market, IReadOnlyList<string[]> Columns)
{
    /// <summary>The metric of <c>rows(metric)</c>.</summary>
    public string? RowsOf => this is { Table: "rows", Columns: [[var metric]] } ? metric : null;

    public bool Implies(NeedOption other) => Table == other.Table
        && (other.Market is null || other.Market == Market)
        && other.Columns.All(wanted => Columns.Any(given => given.All(wanted.Contains)));

    /// <summary>The option in words, with names in backticks.</summary>
    public string Describe()
    {
        var rows = Market is null ? $"table `{Table}`" : $"`{Market}` rows in table `{Table}`";
        var columns = Columns.Select(group => string.Join(" or ", group.Select(column => $"`{column}`")));
        return Columns.Count == 0 ? rows : $"{rows} ({string.Join(", ", columns)})";
    }
}
