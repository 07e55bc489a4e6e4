using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Merging;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>Handles a file that, as its mapping states, lists only the exceptions of some trade dates.</summary>
internal static class ListedDays
{
    /// <summary>Null if the mapping states no dates, or the file has neither tests nor conformance.</summary>
    public static ExceptionList? AsExceptionList(IncomingFile file)
    {
        var layout = file.Layout;
        var isOfTests = layout.Table.Name == "rse_tests";
        if (layout.Mapping.ListedDays is not var (first, last) || !(isOfTests || layout.Gives("conformance_mw")))
        {
            return null;
        }

        // A list without rows still covers the areas and markets that its mapping names.
        List<string> Distinct(string column) =>
        [
            .. file.Database.Query($"select distinct nfc_normalize({column}) from incoming", row => row.GetString(0))
                .Union(Constants(layout, column).Select(text => Words.Name(text, layout.Table.Column(column)!)))
                .Order(StringComparer.Ordinal),
        ];
        var (start, end) = (PacificTime.StartOf(first), PacificTime.StartOf(last.AddDays(1)));
        var list = new ExceptionList(start, end, isOfTests ? [] : Distinct("market"), Distinct("area"), false)
        {
            IsStated = true,
        };
        if (list.Areas.Count == 0 || (!isOfTests && list.Markets.Count == 0))
        {
            return null;
        }

        var days = $"from {first:O} to {last:O}";
        file.Notes.Add(isOfTests
            ? $"It lists only failures, so any other T-40 test of its areas {days} counts as passed."
            : $"It lists only adjusted intervals, so any other {days} counts as 0.");
        if (file.FirstRow($"interval_start < timestamp '{start:s}' or interval_start >= timestamp '{end:s}'")
            is { } row)
        {
            file.Questions.Add(Question.Accepting(
                "outside_unlisted",
                $"The row lies outside the dates of unlisted, {days}. Outside them only the listed rows are known, "
                + "so rates would come out too high. Widen the dates.").At(row));
        }

        var hasPassed = $"coalesce({file.Column("shortfall_mw")}, "
            + $"{file.Column("requirement_mw")} - {file.Column("available_mw")}) <= 0";
        if (layout.Reshape.Keys.Contains("unlisted")
            && file.Database.Scalar<bool>($"select 2 * count(*) filter ({hasPassed}) > count(*) from incoming"))
        {
            file.Questions.Add(Question.Accepting(
                "unlisted_passes",
                "Under unlisted each of its rows would count as a failure, but most have no shortfall. If it lists "
                + $"passes too, keep the unlisted of {layout.Mapping.StatedBy["unlisted"]} from it.")
                .At(file.FirstRow(hasPassed)!.Value));
        }

        return list;
    }

    private static IEnumerable<string> Constants(Layout layout, string target) =>
        layout.Reshape.Keys.Contains(Mapping.ConstantKey + target) ? layout.Mapping.Constants[target]
        : layout.Rules.GetValueOrDefault(target, []).Select(rule => rule.Rule.Value).OfType<string>();
}
