using System.Text;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Checks;
using RseReports.Pipeline.Ingest.Drafting;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Merging;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest;

/// <param name="Loaded">The files that could be loaded, which the warehouse now holds.</param>
/// <param name="HasFaults">Whether a bad file or a conflict would stop any other target.</param>
internal sealed record Inspection(string Text, IngestResult Loaded, bool HasFaults, QuestionList Questions)
{
    public IReadOnlyList<Draft> Drafts { get; init; } = [];
}

/// <summary>Describes every file of a data folder, the bad ones too.</summary>
internal static class Inspector
{
    public static Inspection Run(WarehouseFile warehouse, IngestRequest request, IRunLog log)
    {
        var update = new WarehouseUpdate(warehouse, request, log, stopAtFaults: false);
        var files = update.Run();
        var database = warehouse.Database;
        var text = new StringBuilder();
        void Add(string heading, IEnumerable<string> lines) =>
            text.AppendJoin("\n  ", lines.SelectMany(line => line.Split('\n')).Prepend(heading).Select(Wording.OneLine))
                .Append("\n\n");

        var idle = UnusedRules.UnusedKeys(files).ToLookup(mapping => mapping.Path, mapping => mapping.Warning);
        foreach (var file in files)
        {
            if (file.Problems.Count > 0)
            {
                Add(file.File.Path, [Wording.Listing("It cannot be loaded:", file.Problems)]);
            }

            foreach (var source in file.Sources)
            {
                Add(source.Place(),
                [
                    .. Contents(database, source), .. source.Remarks(), .. idle[source.Place()],
                    .. Indented("Its first rows load as:", source.FirstRows), .. Drafted(source.Draft),
                ]);
            }
        }

        if (Gaps.Recorded(database) is [_, ..] gaps)
        {
            Add("Gaps, with all files together", gaps);
        }

        var contradictions = Finding.Contradictions(database);
        text.Append(Finding.Listing("Doubtful values", Finding.Doubts(database)))
            .Append(Finding.Listing(Finding.ContradictionHeading, contradictions));

        var conflicts = Conflicts.First(database);
        if (conflicts.Count > 0)
        {
            text.Append(Wording.Listing(Conflicts.Heading, conflicts)).Append("\n\n");
        }

        var questions = update.Questions(files);
        text.Append(questions.Count > 0 ? $"{questions}\n\n" : "");
        var read = files.Count(file => file.Sources.Any(source => source.RowsLoaded > 0));
        var bad = files.Count(file => file.Problems.Count > 0);
        var setAside = files.SelectMany(file => file.Sources).Count(source => source.SetAside is not null);
        var revised = database.Scalar<long>("select count(*) from main.revisions");
        text.Append($"{Wording.Count(files.Count, "file")}: ")
            .Append($"{read:N0} with data, {files.Count - read - bad:N0} without, ")
            .Append($"{bad:N0} with faults. {Wording.Count(revised, "value")} revised.")
            .Append(setAside > 0 ? $" {Wording.Count(setAside, "download")} set aside.\n" : "\n");
        var hasFaults = bad + conflicts.Count + contradictions.Count > 0;
        return new Inspection(text.ToString(), SourceCatalog.Summarise(files), hasFaults, questions)
        {
            Drafts =
            [
                .. files.SelectMany(file => file.Sources).Where(source => source.Draft is not null)
                    .Select(source => source.Draft! with { Place = source.Place() }),
            ],
        };
    }

    private static IEnumerable<string> Contents(Database database, Source source)
    {
        if (source.Table is null || InputTables.Find(source.Table) is not { } table)
        {
            yield break;
        }

        yield return $"Table: {table.Name}, " + (source.Mapping is null ? "in its own layout"
            : $"by the mapping {source.Mapping}{(source.IsConfirmed == false ? " (unconfirmed)" : "")}");
        yield return $"Rows: {source.RowsLoaded:N0}";
        if (source.Stored is { First: { } first, Last: { } last })
        {
            yield return $"Trade dates: {PacificTime.TradeDate(first):O} to {PacificTime.TradeDate(last):O}";
        }

        var rows = $"raw.{table.Name} where source_id = {source.Id}";
        var areas = table.Columns.Where(column => column.Kind == ColumnKind.Area)
            .SelectMany(column => database.Query(
                $"select distinct {column.Name} from {rows} and {column.Name} is not null", row => row.GetString(0)))
            .Distinct().Order(StringComparer.Ordinal).ToList();
        if (areas.Count > 0)
        {
            yield return Wording.OneLine($"Areas: {Wording.Some(areas, 40)}");
        }

        if (new Gaps(database, table).Within(source) is { } gaps)
        {
            yield return $"Gaps: {gaps}";
        }
    }

    private static IEnumerable<string> Drafted(Draft? draft) => draft is null ? [] :
    [
        .. Indented($"A draft of its mapping, which --save-drafts writes to {draft.Path}:", draft.Lines),
        .. Indented("Its first rows would load as:", draft.FirstRows),
    ];

    private static IEnumerable<string> Indented(string heading, IReadOnlyList<string> lines) =>
        lines.Count == 0 ? [] : lines.Select(line => $"  {line}").Prepend(heading);
}
