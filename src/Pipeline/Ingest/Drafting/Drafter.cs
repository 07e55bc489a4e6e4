using RseReports.Metrics;
using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Drafting;

/// <summary>Drafts a sheet for the table that it points to, tries it out, and adds what a run would ask.</summary>
/// <param name="target">Where the draft belongs, and what its <c>files</c> are.</param>
internal sealed class Drafter(Sheet sheet, string path, Recogniser recogniser, (string Path, string Files) target)
{
    // Nearly every table has some column of load, price or dates, so the others must be named to be chosen.
    private static readonly string[] UsualTables = ["rse_tests", "markets", "forecasts"];

    private readonly RawRow header = recogniser.LikeliestHeader!;
    private readonly SheetSample sample = new(sheet, recogniser.LikeliestHeader!, path);

    /// <param name="table">The table, if the user named it.</param>
    public Draft Draft(TableDeclaration? table)
    {
        var drafts = (table is null ? InputTables.All : [table]).Select(recogniser.FileSettings.OwnLayout)
            .Select(mapping => new TableDraft(Bind(WithHours(mapping)), sample)).ToList();
        var best = table is not null ? drafts
            : drafts.Where(draft => Evidence(draft) > 0).GroupBy(Evidence).MaxBy(tied => tied.Key)?.ToList();
        if (best is not [var chosen])
        {
            return Write(Unfinished(), sample.Columns, []);
        }

        var (text, name) = (chosen.Text, chosen.Layout.Table.Name);
        var trial = Try([$"table: {name}", .. text.Lines(isTrial: true)]);
        text.Keys.AddRange(trial is null ? [] : Questions(trial, chosen));

        // Without rules the draft only states how the file is written, and the columns tell the table.
        var needsTable = text.Rules.Count > 0 || chosen.Unread.Count > 0 || table is not null || name == "rse_inputs";
        text.Keys.InsertRange(0, needsTable ? [$"table: {name}"] : []);
        return Write(text, chosen.Unread, trial is null ? [] : FirstRows.Of(sheet, trial, text.Open));
    }

    private Draft Write(DraftText text, IEnumerable<SampleColumn> unread, List<string> firstRows)
    {
        var hours = HourColumns.Across(header, "")?.Moved.Select(cell => header[cell]) ?? [];
        var names = Wording.OneLine(string.Join(", ", unread.Select(column => column.Name).Except([.. hours, ""])));
        var lines = text.Lines(isTrial: false).Prepend($"files: {target.Files}");
        return new Draft(target.Path, [.. names is "" ? lines : lines.Append($"# Not read: {names}")], firstRows);
    }

    private Mapping WithHours(Mapping mapping) => mapping with
    {
        Across = mapping.Across ?? sample.Titles
            .Select(title => NameWords.Quantity(mapping.Table!.Values, title))
            .FirstOrDefault(quantity => quantity?.Kind == ColumnKind.Number)?.Name,
    };

    private int Evidence(TableDraft draft)
    {
        var name = draft.Layout.Table.Name;
        var said = NameWords.Of(string.Join(' ', sample.Titles.Concat(header.Cells)));
        var isNamed = name == "assistance_optins" ? said.Overlaps(["opt", "opted", "optin", "aet", "assistance"])
            : sample.Titles.Any(title => NameWords.Of(title).IsSupersetOf(NameWords.Of(name)));
        var isUsual = UsualTables.Contains(name);
        var hasOwnNames = draft.Layout is { Match.ValueCount: > 0, Table.IsTimed: true, Reshape.Targets: [] };
        return draft.ValueCount > 0 && (isNamed || isUsual || hasOwnNames)
            ? (4 * draft.ValueCount) + (isNamed ? 2 : 0) + (isUsual ? 1 : 0)
            : 0;
    }

    private DraftText Unfinished()
    {
        var (text, hasHours) = (new DraftText(), HourColumns.Across(header, "") is not null);
        text.Keys.Add(hasHours
            ? $"across: {text.Ask("What do the hours hold, such as transfer_mw? Add its keys to constants.")}"
            : $"table: {text.Ask("Which table? Run Inspect again with --table=NAME.")}");
        text.Constants.AddRange(hasHours ? [$"area: {text.Ask("Which area?")}"] : []);
        return text;
    }

    /// <summary>The layout under likely answers. Null if a question that has none is still open.</summary>
    private Layout? Try(IEnumerable<string> lines)
    {
        try
        {
            var yaml = string.Join('\n', lines.Prepend($"files: {target.Files}"));
            var layout = Bind(recogniser.FileSettings.ApplyTo(MappingLibrary.Parse(target.Path, yaml)[0]));
            return layout.Match.IsWhole ? layout : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private List<string> Questions(Layout trial, TableDraft draft)
    {
        var cells = new CellReader(sheet, trial);
        var converter = new RowConverter(trial, cells);
        var keys = trial.DataRows(sheet).Take(SheetSample.Rows)
            .Where(row => converter.Convert(row, []) is null && converter.Faults is [])
            .Select(_ => string.Join(',', converter.Values.Where((_, at) => converter.Columns[at].IsKey))).ToList();
        var open = draft.Unread.Except(draft.Offered).ToList();
        var asked = UnreadColumns.In(sheet, trial, [trial], isCorrection: false)
            .Where(question => open.Exists(column => column.Name == question.Column))
            .ToLookup(question => question.Choices[0].Contains("keep:", StringComparison.Ordinal));

        // Where rows have the same keys, a column of a few labels may be what tells them apart.
        var filters = open.FindAll(column => asked[true].Any(question => question.Column == column.Name)
            || (keys.Distinct().Count() < 0.9 * keys.Count && !column.HoldsNumbers
                && !UnreadColumns.IsRemark(column.Name) && column.Values.Distinct().Count() is > 1 and < 20));
        draft.Unread.RemoveAll(filters.Contains);
        var kept = filters.Select(column => $"{column.Yaml}: [" + draft.Text.Ask(
            $"Which rows count? It has {Wording.Some([.. column.Values.Distinct().Select(YamlValue.Quoted)], 8)}. "
            + $"If all do, write ignore: [{column.Yaml}] instead.") + "]");
        return [.. cells.Questions.Concat(converter.Hours.Questions).Concat(asked[false])
            .GroupBy(question => question.Key, InBrief)
            .Select(alike => $"{alike.Key}: {draft.Text.Ask(string.Join(' ', alike))}")
            .Concat(filters is [] ? [] : [$"keep: {{ {string.Join(", ", kept)} }}"])];
    }

    private static string InBrief(Question question) =>
        (question.Key is "ignore" or "accept" ? $"{question.Evidence}. {question.Why} " : "") + "Write "
        + string.Join("; or ", question.Choices.Select(choice =>
            choice.Split('\n')[^1].Replace($"{question.Key}: ", "").Replace("  # ", " "))) + '.';

    private Layout Bind(Mapping mapping) =>
        new LayoutBinder(mapping, new(header), cell => sample.Columns.ElementAtOrDefault(cell)?.Values ?? []).Bind();
}
