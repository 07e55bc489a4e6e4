using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>The few lines with which an explanation opens: the value, its meaning, and what it is made of.</summary>
internal static class Answer
{
    private const int NamedFailures = 3;
    private const int NamedFiles = 2;

    /// <param name="column">The one column that was asked about, if any.</param>
    public static string Value(Explanation explanation, string? column)
    {
        var row = explanation.Row;
        var keys = row.Result.Keys.Zip(row.Cells, (key, cell) => key switch
        {
            "area" => Area(explanation, cell),
            "scope" => PlainText.Value(cell),
            _ => $"{key} {PlainText.Value(cell)}",
        });
        var subject = $"For {string.Join(", ", keys)}";
        if (column is null)
        {
            return $"{subject}:\n{Columns(row)}";
        }

        var (meaning, unit) = ColumnMeaning.Of(row.Result, column);
        var value = PlainText.Value(row.Cells[row.Columns.ToList().IndexOf(column)]);
        var measured = unit is "" or "count" ? value : $"{value} ({unit})";
        return $"{subject}, {column} is {measured}.\nMeaning: {meaning}";
    }

    /// <summary>Each value of a row, with its unit and meaning.</summary>
    public static string Columns(ResultRow row)
    {
        List<string[]> lines =
        [
            .. row.Columns.Zip(row.Cells, string[] (column, cell) =>
            {
                var (meaning, unit) = ColumnMeaning.Of(row.Result, column);
                return [column, PlainText.Value(cell), unit, meaning];
            }).Skip(row.Columns.Count > row.Result.Keys.Count ? row.Result.Keys.Count : 0),
        ];
        return Wording.Aligned(lines, indent: "  ");
    }

    public static IEnumerable<string> MadeOf(Explanation explanation)
    {
        static string Rows(TracedRows rows) => $"{Wording.Count(rows.Count, "row")} of {rows.Table}";
        var direct = explanation.Between.Where(rows => explanation.Sources.Contains(rows.Table)).ToList();
        if (direct.Count > 0)
        {
            var further = explanation.Working is { } working && !direct.Contains(working)
                ? $", and behind that of {Rows(working)}"
                : "";
            yield return $"The row is made of {Wording.List(direct.Select(Rows))}{further}.";
        }

        if (explanation.Failures?.Rows is [_, ..] failures)
        {
            var which = failures.Count > NamedFailures ? ", the largest shortfalls first" : "";
            yield return $"The rows behind it include {Wording.Count(failures.Count, "failed test")}{which}:";
            yield return Wording.Aligned(
                [.. failures.Take(NamedFailures).Select(string[] (test) =>
                [
                    PlainText.Value(test[1]), Area(explanation, test[0]), $"{test[2]} {test[3]} {test[4]}",
                    test[5] is null ? "shortfall unknown" : $"short by {PlainText.Value(test[5])} MW",
                ])],
                indent: "  ");
        }

        yield return explanation.Inputs.Count == 0 ? "No raw row counts towards it." : "Its raw rows are:";
        foreach (var rows in explanation.Inputs)
        {
            var files = rows.Files.Count > NamedFiles ? $"{rows.Files.Count} files" : Wording.List(rows.Files);
            yield return $"  {Rows(rows)}, from {files}";
        }

        var choices = explanation.Steps.Where(step => MetricNotes.Of(step.Name).Choice).Select(step => step.Name);
        if (choices.Any())
        {
            yield return $"Rows that only choose the areas or days are not listed (see {Wording.List(choices)}).";
        }
    }

    private static string Area(Explanation explanation, object? code) =>
        explanation.AreaNames[$"{code}"].FirstOrDefault() is { } name && !name.Equals(code)
            ? $"{PlainText.Value(name)} ({PlainText.Value(code)})"
            : PlainText.Value(code);
}
