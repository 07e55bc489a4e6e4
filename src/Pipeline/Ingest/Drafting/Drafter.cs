using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Drafting;

/// <summary>Drafts a sheet for each table, keeps the draft that explains most, and tries it out.</summary>
internal sealed partial class Drafter(Sheet sheet, RawRow header, string path, FileSettings settings)
{
    private const string Ask = YamlValue.Question;

    private readonly SheetSample sample = new(sheet, header, path);

    private string Files => Path.GetFileName(path) + (sheet.Member is null ? "" : $"/{sheet.Member}");

    private string DraftPath => path[..(path.LastIndexOf('/') + 1)]
        + UnfitForName().Replace($"{Path.GetFileName(path)} {sheet.Member}".Trim(), "-") + ".yaml";

    public Draft Draft()
    {
        var hasHours = HourColumns.Across(header, "") is not null;
        var quantities = InputTables.All.Where(table => table.IsTimed && table.Column("area") is not null)
            .SelectMany(table => table.Values).Where(column => column.Kind == ColumnKind.Number).ToList();
        var across = sample.Titles.Select(title => NameWords.Quantity(quantities, title)?.Name)
            .FirstOrDefault(name => hasHours && name is not null);
        var best = InputTables.All.Select(settings.OwnLayout)
            .Select(mapping => new TableDraft(Bind(mapping with { Across = mapping.Across ?? across }), sample))
            .MaxBy(Score)!;
        var table = best.Layout.Table.Name;
        if (best.ValueCount == 0 && best.Unread.Count > 0)
        {
            return Unfinished(best, hasHours);
        }

        // Without rules the draft only states how the file is written, and the columns tell the table.
        var needsTable = best.Text.Rules.Count > 0 || best.Unread.Count > 0 || best.Layout.Table.Name == "rse_inputs";
        var lines = best.Text.Lines(Files, needsTable ? table : null);
        return new Draft(DraftPath, [.. lines.Select(line => $"{line}"), .. NotRead(best)], Try(lines, best));
    }

    private static IEnumerable<string> NotRead(TableDraft draft) => draft.Unread.Count == 0 ? []
        : [$"# Not read: {Wording.OneLine(Wording.Some([.. draft.Unread.Select(column => column.Name)], 40))}"];

    // Load alone fits rse_inputs with one key less, but is far more often a forecast.
    private (bool, int, bool, bool, int) Score(TableDraft draft) => (
        draft.ValueCount > 0,
        -draft.Unread.Count,
        sample.Titles.Any(title => NameWords.Of(title).IsSupersetOf(NameWords.Of(draft.Layout.Table.Name))),
        draft.Layout.Table.Name == "forecasts",
        -draft.KeysLacking);

    private Draft Unfinished(TableDraft draft, bool hasHours)
    {
        var text = draft.Text;
        text.Constants.RemoveAll(constant => constant.Target != "area");
        var keys = "Add any key that the table needs under constants, such as market: FMM.";
        if (hasHours)
        {
            text.Rules.Clear();
            text.Keys.Clear();
            text.Keys.Add(new DraftLine($"across: {Ask}", $"What do the hours hold, such as transfer_mw? {keys}"));
        }
        else
        {
            text.Keys.Insert(0, new DraftLine($"table: {Ask}", $"Which table of the data dictionary? {keys}"));
            text.Rules.AddRange(draft.Unread.Take(12).Select(column => new DraftLine(
                $"{Ask}: {YamlValue.Quoted(Wording.OneLine(column.Name))}",
                "Which of its columns? Or delete the line.")));
        }

        return new Draft(DraftPath, [.. text.Lines(Files, null).Select(line => $"{line}")], []);
    }

    private List<string> Try(List<DraftLine> lines, TableDraft draft)
    {
        try
        {
            var text = string.Join('\n', lines.Select(line => line.Trial ?? line.Text));
            var trial = MappingLibrary.Parse(DraftPath, text)[0];
            var layout = Bind(settings.ApplyTo(trial with { Table = draft.Layout.Table }));
            return layout.Match.IsWhole ? FirstRows.Of(sheet, layout, draft.Text.Open) : [];
        }
        catch (InputException)
        {
            // A question with no likely answer is still open.
            return [];
        }
    }

    private Layout Bind(Mapping mapping) =>
        new LayoutBinder(mapping, header, cell => sample.Columns.ElementAtOrDefault(cell)?.Values ?? []).Bind();

    [GeneratedRegex(@"[^\w .()-]")]
    private static partial Regex UnfitForName();
}
