using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Merging;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Settling;

/// <summary>Settles a file that, as its mapping states, lists only the exceptions of some trade dates.</summary>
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

        // A list without rows still speaks for the areas and markets that its mapping names.
        List<string> Distinct(string column) =>
        [
            .. file.Database.Query($"select distinct nfc_normalize({column}) from incoming", row => row.GetString(0))
                .Union(layout.FixedValues(column).Select(text => Words.Name(text, layout.Table.Column(column)!)))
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
        var outside = $"incoming where interval_start < timestamp '{start:s}' or interval_start >= timestamp '{end:s}'";
        if (file.Any(outside))
        {
            file.Warnings.Add($"Row {file.Database.Scalar<int>($"select min(source_row) from {outside}")} lies outside "
                + $"the dates of unlisted, {days}. Outside them only the listed rows are known, so rates come out "
                + "too high. Widen the dates.");
        }

        if (layout.Reshape.Keys.Contains("unlisted") && layout.Gives("shortfall_mw")
            && file.Database.Scalar<bool>("select 2 * count(*) filter (shortfall_mw = 0) > count(*) from incoming"))
        {
            file.Warnings.Add("Under unlisted each of its rows is a failure, but most have a shortfall of 0. "
                + "If it lists passes too, keep unlisted from it with files.");
        }

        return list;
    }
}
