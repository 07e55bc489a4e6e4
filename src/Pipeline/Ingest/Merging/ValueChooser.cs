using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Merging;

/// <summary>
/// Chooses among rows of one key, column by column, and records the values that disagree with the winner.
/// </summary>
/// <param name="columns">The table's values that the rows can have.</param>
internal sealed class ValueChooser(Database database, TableDeclaration table, IReadOnlyList<ColumnDeclaration> columns)
{
    /// <summary>A row's keys as one text, in SQL.</summary>
    public string RowKey { get; } =
        $"concat_ws(' ', {string.Join(", ", table.Keys.Select(key => Spelled(key, key.Name)))})";

    /// <summary>Fills the temporary table <c>winners</c>.</summary>
    /// <param name="candidates">
    /// Stored rows with their <see cref="Precedence"/> and a <c>rank</c>. The lowest wins.
    /// </param>
    /// <param name="carried">More aggregates for <c>winners</c>, each after a comma.</param>
    public void Decide(string candidates, string keys, string carried = "")
    {
        var winners = columns.Select(column => $"arg_min({column.SqlName}, rank) as {column.SqlName}");
        var disputes = columns.Select(column => Differ(column, $"min({column.SqlName})", $"max({column.SqlName})"));
        database.Execute($"""
            create or replace temp table winners as
            select {keys}, {string.Join(", ", winners)}, {string.Join(" or ", disputes)} as is_disputed {carried}
            from ({candidates}) group by {keys}
            """);
        if (database.Scalar<bool>("select exists (from winners where is_disputed)"))
        {
            database.Execute($"""
                create temp table disputed as
                  from ({candidates}) where hash({keys}) in (select hash({keys}) from winners where is_disputed);
                {string.Concat(columns.Select(column => RecordDisagreements(column, keys)))}
                drop table disputed
                """);
        }
    }

    private string RecordDisagreements(ColumnDeclaration column, string keys) => $"""
        insert into store.disagreements
        select
          '{table.Name}', {(table.IsTimed ? "interval_start" : "null")},
          concat_ws(' ', {RowKey}, nullif(part, '')), '{column.Name}',
          tier = winner.tier and not coalesce(stamp < winner.stamp, false),
          {Spelled(column, column.SqlName)}, path, member, source_row,
          {Spelled(column, "winner.given")}, winner.path, winner.member, winner.source_row
        from (
          select *, arg_min(struct_pack(given := {column.SqlName}, tier, stamp, path, member, source_row), rank)
            over (partition by {keys}) as winner
          from disputed where {column.SqlName} is not null)
        where {Differ(column, column.SqlName, "winner.given")}
          and (tier < {Precedence.FallbackTier} or winner.tier >= {Precedence.FallbackTier});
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
