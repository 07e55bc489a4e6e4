using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Merging;

/// <summary>Makes one row of each key that a table was given more than once, and records the values that disagree.</summary>
internal sealed class TableMerge(Database database, TableDeclaration table, IReadOnlyList<Source> sources)
{
    private readonly string keyHash = $"hash({table.KeyList})";

    /// <summary>Merges afresh at the times of the sources that came or went. No other row can be affected.</summary>
    public void Redo(IEnumerable<Source> changed)
    {
        Precedence.Write(database, sources);
        foreach (var slice in TimeSlices.Covering(table, changed))
        {
            // Two keys with one hash do no harm: each is merged on its own, and comes out as it went in.
            database.Execute($"""
                delete from merged.{table.Name} where {slice};
                delete from store.disagreements where table_name = '{table.Name}' and {slice};
                create or replace temp table repeated as
                  select {keyHash} as key_hash from store.{table.Name} where {slice} group by all having count(*) > 1;
                update store.{table.Name} set is_merged = false where is_merged and {slice} and {keyHash} not in (from repeated);
                """);
            if (database.Scalar<bool>("select exists (from repeated)"))
            {
                Merge($"{slice} and {keyHash} in (from repeated)");
            }
        }

        database.Execute("drop table if exists repeated; drop table precedence");
    }

    private void Merge(string isRepeated)
    {
        var candidates = $"""
            select *, (place::bigint << 32) + source_row as rank
            from store.{table.Name} join precedence using (source_id) where {isRepeated}
            """;
        var winners = table.Values.Select(column => $"arg_min({column.Name}, rank) as {column.Name}");
        var disputes = table.Values.Select(column => Differ(column, $"min({column.Name})", $"max({column.Name})"));
        database.Execute($"""
            update store.{table.Name} set is_merged = true where not is_merged and {isRepeated};
            create temp table winners as
              select {table.KeyList}, {string.Join(", ", winners)}, {string.Join(" or ", disputes)} as is_disputed
              from ({candidates}) group by all;
            insert into merged.{table.Name} by name select * exclude (is_disputed) from winners;
            create temp table disputed as {candidates} and {keyHash} in (select {keyHash} from winners where is_disputed);
            """);
        if (database.Scalar<bool>("select exists (from disputed)"))
        {
            database.Execute(string.Concat(table.Values.Select(RecordDisagreements)));
        }

        database.Execute("drop table winners; drop table disputed");
    }

    private string RecordDisagreements(ColumnDeclaration column) => $"""
        insert into store.disagreements
        select
          '{table.Name}', {(table.IsTimed ? "interval_start" : "null")},
          concat_ws(' ', {string.Join(", ", table.Keys.Select(key => Spelled(key, key.Name)))}), '{column.Name}',
          tier = winner.tier and not coalesce(stamp < winner.stamp, false),
          {Spelled(column, column.Name)}, path, member, source_row,
          {Spelled(column, "winner.given")}, winner.path, winner.member, winner.source_row
        from (
          select *, arg_min(struct_pack(given := {column.Name}, tier, stamp, path, member, source_row), rank)
            over (partition by {table.KeyList}) as winner
          from disputed where {column.Name} is not null)
        where {Differ(column, column.Name, "winner.given")} and (tier < {Precedence.FallbackTier} or tier = winner.tier);
        """;

    private static string Differ(ColumnDeclaration column, string one, string other) => column.Kind == ColumnKind.Number
        ? $"abs({one}::decimal(19, 6) - {other}) > {Limits.SameWithin}"
        : $"{one} <> {other}";

    private static string Spelled(ColumnDeclaration column, string value) => column.Kind switch
    {
        ColumnKind.Number => $"rtrim(rtrim({value}::varchar, '0'), '.')",
        ColumnKind.Instant => $"strftime({value}, '%Y-%m-%dT%H:%M:%SZ')",
        _ => $"{value}::varchar",
    };
}
