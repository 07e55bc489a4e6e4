using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Merging;

/// <summary>Makes one row of each key that a table was given more than once, or in parts.</summary>
internal sealed class TableMerge(Database database, TableDeclaration table, IReadOnlyList<Source> sources)
{
    private readonly string keyHash = $"hash({table.KeyList})";
    private readonly bool hasCorrections = sources.Any(source => Downloads.IsCorrection(source.Path, source.Member));

    /// <summary>Merges again within the slices. Rows at other times cannot be affected.</summary>
    public void Redo(IEnumerable<string> slices)
    {
        Precedence.Write(database, sources);
        foreach (var slice in slices)
        {
            // Two keys with one hash do no harm: each is merged on its own, and comes out as it went in.
            database.Execute($"""
                delete from merged.{table.Name} where {slice};
                delete from store.disagreements where table_name = '{table.Name}' and {slice};
                delete from store.unknown_sums where table_name = '{table.Name}' and {slice};
                create or replace temp table repeated as
                  select {keyHash} as key_hash from store.{table.Name} where {slice} and {MayRepeat(slice)}
                  group by all having sum(if(part is null, 1, 2)::tinyint) > 1;
                update store.{table.Name} set is_merged = false
                  where is_merged and part is null and {slice} and {keyHash} not in (from repeated);
                """);
            if (database.Scalar<bool>("select exists (from repeated)"))
            {
                Merge(slice);
            }

            if (hasCorrections)
            {
                Chooser([.. table.Values]).RecordAdditions(Ranked(slice));
            }
        }

        database.Execute("""
            drop table if exists repeated;
            drop table if exists repeated_parts;
            drop table if exists winners;
            drop table if exists sums;
            drop table precedence
            """);
    }

    // Grouping by key is slow, so a bit for each five minutes first finds the spans in which some key may repeat.
    private string MayRepeat(string slice)
    {
        const string Span = "epoch_us(interval_start) // 18000000000";
        var series = table.Keys.Where(key => key.Kind != ColumnKind.Instant).Select(key => key.Name);
        return !table.IsTimed ? "true" : $"""
            {Span} in (
              select {Span} as span from store.{table.Name} where {slice}
              group by span, hash({string.Join(", ", series)})
              having count(part) > 0
                or count(*) > bit_count(bit_or(1::bigint << (epoch_us(interval_start) // 300000000 % 60))))
            """;
    }

    private void Merge(string slice)
    {
        var isRepeated = $"{slice} and part is null and {keyHash} in (from repeated)";
        database.Execute($"update store.{table.Name} set is_merged = true where not is_merged and {isRepeated}");
        var candidates = Ranked(isRepeated);
        if (database.Scalar<bool>($"select exists (from store.{table.Name} where {slice} and vintage is not null)"))
        {
            candidates += $" qualify vintage is null or vintage = max(vintage) over (partition by {table.KeyList})";
        }

        // A pass that is only implied must not overrule another file's amounts.
        if (table.Name == "rse_tests")
        {
            candidates += $"""
                 qualify source_row <> {ExceptionList.ImpliedRow}
                  or count(coalesce(shortfall_mw, requirement_mw - available_mw))
                    over (partition by {table.KeyList}) = 0
                """;
        }

        if (ColumnsInParts(slice) is [_, ..] summed)
        {
            AddUpParts(slice, summed);
            candidates += " union all by name from sums join precedence on place = rank >> 32";
        }

        Chooser([.. table.Values]).Decide(candidates, table.KeyList);
        database.Execute($"insert into merged.{table.Name} by name select * exclude (is_disputed) from winners");
    }

    private ValueChooser Chooser(List<ColumnDeclaration> columns) => new(database, table, columns, hasCorrections);

    private List<ColumnDeclaration> ColumnsInParts(string slice) => database.Query(
        $"select distinct part_column from store.{table.Name} where {slice} and part is not null",
        row => table.Column(row.GetString(0))!);

    // Each part's value is chosen first, so a later download or a correction may revise one hub or tie alone.
    // A row that is itself the whole has an empty part, and counts only where there is no other.
    private void AddUpParts(string slice, List<ColumnDeclaration> columns)
    {
        var chooser = Chooser(columns);
        var (isPart, partHash) = ($"{slice} and part is not null", $"hash({table.KeyList}, part, part_column)");

        // Nearly every part is given once, and choosing among one is most of the cost.
        database.Execute($"""
            create or replace temp table repeated_parts as
            select {partHash} as part_hash from store.{table.Name} where {isPart} group by all having count(*) > 1
            """);
        chooser.Decide(
            Ranked($"{isPart} and {partHash} in (from repeated_parts)"),
            $"{table.KeyList}, sum_name, part, part_column, part_rule",
            ", min(rank) as rank, max(parts_needed) as parts_needed");
        var values = columns.ConvertAll(column => column.Name);
        var (keys, amount) = ($"{table.KeyList}, sum_name, part_column", $"coalesce({string.Join(", ", values)})");
        database.Execute($"""
            create or replace temp table sums as
            with parts as (
              select {keys}, part = '' as is_whole, rank, parts_needed, {amount} as amount
              from ({Ranked($"{isPart} and {partHash} not in (from repeated_parts)")})
              union all
              select {keys}, part = '', min(rank), max(parts_needed),
                if(part = '' or count({amount}) = count(*), sum({amount}), null)::decimal(18, 6)
              from winners group by {keys}, part),
            totals as (
              select {table.KeyList}, part_column, min(rank) as rank, not bool_and(is_whole) as has_parts,
                case when not has_parts then sum(amount)
                  when count(nullif(is_whole, true)) >= max(parts_needed) and bool_and(amount is not null or is_whole)
                  then sum(if(is_whole, null, amount)) end::decimal(18, 6) as total
              from parts group by {keys})
            select *, (rank & 4294967295)::integer as source_row,
              {string.Join(", ", values.Select(name => $"if(part_column = '{name}', total, null) as {name}"))}
            from totals;
            insert into store.unknown_sums
              select '{table.Name}', interval_start, {chooser.RowKey}, part_column
              from sums where has_parts and total is null;
            """);
    }

    // A row that a list of exceptions only implies yields to every row that a file really has.
    private string Ranked(string condition) => $"""
        select * replace (if(source_row = {ExceptionList.ImpliedRow}, {Precedence.ImpliedTier}, tier) as tier),
          (if(source_row = {ExceptionList.ImpliedRow}, place + {sources.Count}, place)::bigint << 32) + source_row
            as rank
        from store.{table.Name} join precedence using (source_id) where {condition}
        """;
}
