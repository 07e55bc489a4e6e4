using System.Text;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Tests.Pipeline.Warehouse;

/// <summary>Writes docs/data-dictionary.md from the declarations of tables and checks.</summary>
internal static class DataDictionary
{
    public static string Markdown()
    {
        var page = new StringBuilder("""
            # Data dictionary

            <!-- Generated from src/Pipeline/Warehouse/InputTables.cs and Checks/. Edit those, not this file. -->

            These are the input tables. [Your data](your-data.md) tells how files reach them, and how values may be
            written. The [glossary](glossary.md) has the market's abbreviations.

            Keys are in bold. Any other column may be absent or empty, which means unknown unless it has a default.
            In place of `interval_start` a file may give `trade_date`, `hour_ending` and `interval`, and beside it
            `interval_end`. `RTPD` and `RTUC` are other names for `FMM`.

            """.ReplaceLineEndings("\n"));
        foreach (var table in InputTables.All)
        {
            page.Append($"\n## {table.Name}\n\n{table.Meaning}{Length(table)}\n\n")
                .Append("| Column | Values | Meaning |\n|---|---|---|\n");
            foreach (var column in table.Columns)
            {
                var name = column.IsKey ? $"**`{column.Name}`**" : $"`{column.Name}`";
                var fallback = column.Default is null ? "" : $" Default: `{column.Default}`.";
                page.Append($"| {name} | {Values(column)} | {column.Meaning}{fallback} |\n");
            }
        }

        page.Append("""

            ## Checks

            These checks run once all files are merged. [Your data](your-data.md#checks) tells
            what follows from an error, a question or a doubt. A series is one column of the rows that differ only
            in time, and a day is a UTC day.

            | Check | Is | When |
            |---|---|---|

            """.ReplaceLineEndings("\n"));
        foreach (var check in InputChecks.All)
        {
            page.Append($"| `{check.Name}` | {check.Severity} | {check.Meaning} |\n");
        }

        return page.ToString();
    }

    private static string Length(TableDeclaration table) => table.Minutes is null ? ""
        : $" A row lasts {table.Minutes} minutes{(table.MarketColumn is null ? "" : ", and an `RTD` row 5")}.";

    private static string Values(ColumnDeclaration column) => column.Kind switch
    {
        ColumnKind.Area => "area code",
        ColumnKind.Code => string.Join(", ", column.Codes.Select(code => $"`{code}`")),
        ColumnKind.Number => column.Unit!,
        ColumnKind.WholeNumber => "whole number",
        ColumnKind.Flag => "true or false",
        ColumnKind.Date => "trade date",
        ColumnKind.Instant => "instant",
        _ => "text",
    };
}
