using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Audit.Explain.Footings;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>Words an explanation, and lays out its sheets.</summary>
internal sealed class RowAnswer(Explanation explanation, Answer answer)
{
    private const int NamedFiles = 2;

    private ResultRow Row => explanation.Row;

    private MetricSession Session => explanation.Trace.Lineage.Session;

    /// <param name="printed">The value as the report prints it, if that is known.</param>
    /// <returns>The sheets that follow the answer.</returns>
    public List<Sheet> Write(string? printed)
    {
        AddValue();
        if (explanation is { Formula: { } formula, Subject.Value: decimal value })
        {
            AddFooting(formula, value, printed);
        }
        else if (explanation.Subject?.Value is decimal)
        {
            answer.Say("Working", "Its query gives it as no plain count or sum of rows, so no formula foots it.");
        }

        if (explanation.Bridge is { } bridge)
        {
            AddBridge(bridge);
        }

        answer.Add($"Definition of {Row.Result.ResultName}", Row.Result.Definition.Replace('\n', ' '));
        AddInputs();
        answer.Add("Times", "Every time is in UTC, unless it ends in PST or PDT.");
        return
        [
            .. explanation.Workings.Select(working => working.Sheet),
            .. new[] { explanation.Nearest, explanation.Bridge?.Sheet }.OfType<Sheet>(),
            .. explanation.Inputs.Select(rows => rows.Sheet),
            Files(),
            WholeRow(),
            Queries(),
        ];
    }

    private void AddValue()
    {
        var names = PlainText.AreaNames(Session);
        var keys = string.Join(", ", Row.Result.Keys.Zip(Row.Cells, (key, cell) => key switch
        {
            "area" when names[$"{cell}"].FirstOrDefault() is { } name && !name.Equals(cell) =>
                $"{PlainText.Value(name)} ({PlainText.Value(cell)})",
            "area" when cell is "all" => "all areas",
            "area" or "scope" => PlainText.Value(cell),
            _ => $"{key} {PlainText.Value(cell)}",
        }));
        if (explanation.Subject is not { } subject)
        {
            var values = Row.Columns.Zip(Row.Cells, (column, cell) => $"{column} {PlainText.Value(cell)}");
            answer.Say("Row", $"For {keys}: {string.Join(", ", values.Skip(Row.Result.Keys.Count))}.");
            answer.Say("Working", "Add --column for one value's meaning, and for the formulas that foot it.");
            return;
        }

        var (meaning, unit) = subject.IsColumn
            ? ColumnMeaning.Of(Row.Result, subject.Column)
            : new($"The figure's query works it out from the row, as {subject.Expression}.", "");
        var measured = unit is "" or "count" ? "" : $" ({unit})";
        answer.Say("Value", $"For {keys}, {subject.Column} is {PlainText.Value(subject.Value)}{measured}.");
        answer.Add("Meaning", meaning);
        answer.Print($"Meaning: {meaning}");
    }

    private void AddFooting(Term formula, decimal value, string? printed)
    {
        var workings = explanation.Workings.ToDictionary(Term (working) => working.Tally);
        Dictionary<Term, string> cells = [];
        foreach (var (tally, (_, sheet, total)) in workings)
        {
            answer.Add($"What {sheet.Name} is", sheet.Note);
            cells[tally] = answer.Add($"Total of {sheet.Name}", total);
        }

        var footed = formula.Evaluate(leaf => workings[leaf].Total.Value);
        answer.Add("Formula", formula.Write(leaf => workings[leaf].Sheet.Name));
        var worked = answer.Add("Worked out here", new Live(formula.Write(leaf => cells[leaf]), footed));
        var given = answer.Add("The program's value", value);
        answer.Add("Difference", new Live($"ROUND({worked} - {given}, 3)", 0));
        if (PrintedValue.Parse(printed ?? "") is { IsBound: false } shown && shown.DecimalsFor(value) is { } decimals)
        {
            // Words may stand for the sign. Results are rounded to four decimals before they are printed.
            var signed = value < 0 && !shown.IsNegative ? $"ABS({worked})" : worked;
            var scaled = $"ROUND({signed}, 4){(shown.Unit == 1 ? "" : $" / {shown.Unit}")}";
            var digits = (double)shown.Digits * (value < 0 && shown.IsNegative ? -1 : 1);
            answer.Add("Rounded as printed", new Live($"ROUND({scaled}, {decimals})", digits));
        }

        var arithmetic = formula.Write(leaf => PlainText.Value((decimal)Math.Round(workings[leaf].Total.Value, 4)));
        answer.Print(formula is Tally only
            ? $"It foots: it is {only.Meaning}, from {Wording.Count(only.RowsThatMatter, "row")}."
            : $"It foots: it is {arithmetic}, from {Wording.Count(workings.Count, "total")} of the rows listed.");
    }

    private void AddBridge(Bridge bridge)
    {
        var (reported, excluded) = (bridge.Reported, bridge.Excluded);
        answer.Say("Bridge", $"Failed final tests of {bridge.Scope}: {reported:N0} reported, {excluded:N0} excluded, "
            + $"{reported - excluded:N0} counted.");
        var all = answer.Add("Failures reported", new Live($"SUM({bridge.Sheet.Range("reported")})", reported));
        var less = answer.Add("Failures excluded", new Live($"SUM({bridge.Sheet.Range("excluded")})", excluded));
        answer.Add("Failures counted", new Live($"{all} - {less}", reported - excluded));
    }

    private void AddInputs()
    {
        var files = explanation.Inputs.SelectMany(rows => rows.Files).Select(file => $"{file[0]}").Distinct().ToList();
        var tables = explanation.Inputs.Select(rows => $"{Wording.Count(rows.Count, "row")} of {rows.Sheet.Name}");
        answer.Say("Raw rows", files.Count == 0 ? "No raw row counts towards it."
            : $"Behind the whole row are {Wording.List(tables)}, from "
                + $"{(files.Count > NamedFiles ? $"{files.Count:N0} files" : Wording.List(files))}.");
        var choices = Session.Upstream(Row.Result).Select(step => step.Name).Where(name => MetricNotes.Of(name).Choice);
        if (choices.Any())
        {
            answer.Add("Not listed", $"Rows that only choose the areas or days (see {Wording.List(choices)}).");
        }
    }

    private Sheet Files() => new(
        "Files",
        "Every raw file that the row rests on, with all of its rows that do, whether they are listed or not.",
        new ResultTable(
            ["table", "file", "rows", "first_row", "last_row"],
            [.. explanation.Inputs.SelectMany(raw => raw.Files, object?[] (raw, file) => [raw.Sheet.Name, .. file])]));

    private Sheet WholeRow() => new(
        "Whole row",
        $"The row of {Row.Result.ResultName}. An empty value is unknown, not zero.",
        new ResultTable(
            ["column", "value", "unit", "meaning"],
            [
                .. Row.Columns.Zip(Row.Cells, object?[] (column, cell) =>
                    ColumnMeaning.Of(Row.Result, column) is var (meaning, unit) ? [column, cell, unit, meaning] : []),
            ]))
    { IsProse = true };

    private Sheet Queries() => new(
        "Queries",
        "Each step from the result back to the input tables, and how many of its rows the result's row rests on.",
        new ResultTable(
            ["step", "rows", "definition", "SQL"],
            [
                .. Session.Upstream(Row.Result).Reverse().Select(object?[] (step) =>
                [
                    step.Name,
                    step.Outputs.Sum(explanation.Trace.Counts.GetValueOrDefault) is > 0 and var rows
                        ? (decimal)rows
                        : null,
                    step.Definition.Replace('\n', ' '),
                    step is SqlMetric query
                        ? string.Join('\n', query.Sql.Split('\n').SkipWhile(line => line.StartsWith("--"))).TrimEnd()
                        : "Computed in C#.",
                ]),
            ]))
    { IsProse = true };
}
