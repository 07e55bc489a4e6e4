using RseReports.Metrics.Catalog;
using RseReports.Metrics.Market;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Adds up the parts of an area, such as hubs or ties, within one file. A sum with a part missing is unknown.</summary>
internal sealed class PartSums(Database database, Layout layout, RowConverter converter)
{
    /// <summary>What follows the keys in <c>incoming</c>. A row that is no part but a whole has an empty part.</summary>
    public const string Columns = "trade_date date, part varchar, target integer, rule integer, amount double";

    private readonly IReadOnlyList<string> named = layout.Mapping.Sum!.Parts;

    /// <summary>Appends one row for each value of the row last converted.</summary>
    public void Append(RawRow row, Func<RawRow, ITableWriter> writeKeys)
    {
        var written = string.Join('\t', Array.ConvertAll(layout.PartCells, cell => row[cell])).ToUpperInvariant();
        var part = named.Count == 0 ? $"{written}\t" : named.Contains(written, StringComparer.OrdinalIgnoreCase) ? written : "";
        for (var target = 0; target < converter.Columns.Length; target++)
        {
            if (!converter.Columns[target].IsKey && converter.Applied[target] >= 0)
            {
                writeKeys(row).Add(PacificTime.TradeDate(converter.Start!.Value)).Add(part).Add(target)
                    .Add(converter.Applied[target]).Add((double?)converter.Values[target]).End();
            }
        }
    }

    /// <summary>Replaces the parts in <c>incoming</c> by their sums, or tells where a part has two values.</summary>
    public List<string> AddUp(List<string> warnings)
    {
        var keys = layout.Table.KeyList;
        var series = string.Join(", ", layout.Table.Keys.Where(key => key.Kind != ColumnKind.Instant).Select(key => key.Name));
        var values = converter.Columns.Index().Where(column => !column.Item.IsKey)
            .Select(column => $"max(total) filter (target = {column.Index}) as {column.Item.Name}");
        database.Execute($"""
            create or replace temp table parts as
              select {keys}, quarters, trade_date, part, target, rule, min(source_row) as source_row,
                arg_min(amount, source_row)::decimal(18, 6) as given,
                if((max(amount) - min(amount))::decimal(19, 6) > {Limits.SameWithin},
                  [arg_min(source_row, amount), arg_max(source_row, amount)], null) as clash
              from incoming group by all;
            create or replace temp table sums as
              with wholes as (
                select {series}, trade_date, target, {(named.Count > 0 ? $"{named.Count}" : "count(distinct part)")} as needed
                from parts group by {series}, trade_date, target)
              select {keys}, quarters, target, min(source_row) as source_row,
                case when max(part) = '' then sum(given)
                  when count(distinct nullif(part, '')) = any_value(needed) and bool_and(given is not null or part = '')
                  then sum(given) filter (part <> '') end as total
              from parts join wholes using ({series}, trade_date, target) group by {keys}, quarters, target;
            create or replace temp table incoming as
              select {keys}, quarters, source_row, {string.Join(", ", values)} from sums group by all;
            """);
        if (database.Scalar<long>("select count(*) from sums where total is null") is > 0 and var unknown)
        {
            warnings.Add($"A part is missing from {Wording.Count(unknown, "sum")} over {string.Join(" and ", layout.PartCells.Select(layout.NameOf))}. "
                + "Such a sum is unknown.");
        }

        var clashes = database.Query(
            $"select list_max(clash), list_min(clash), target from parts where clash is not null order by all limit {Limits.ProblemsListed + 1}",
            row => $", row {row[0]}: It gives a part of {converter.Columns[row.GetInt32(2)].Name} a different value than row {row[1]} does.");
        database.Execute("drop table parts; drop table sums");
        return clashes;
    }
}
