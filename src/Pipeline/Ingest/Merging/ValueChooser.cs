using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Merging;

/// <summary>
/// Chooses among rows of one key, column by column, and records the values that disagree with the winner.
/// </summary>
/// <param name="columns">The table's values that the rows can have.</param>
/// <param name="hasBlanks">Whether a correction may call a value unknown, which then competes like any other.</param>
internal sealed class ValueChooser(
    Database database, TableDeclaration table, IReadOnlyList<ColumnDeclaration> columns, bool hasBlanks)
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
        var winners = columns.Select(column => hasBlanks
            ? $"arg_min_null({column.SqlName}, rank) filter {IsGiven(column)} as {column.SqlName}"
            : $"arg_min({column.SqlName}, rank) as {column.SqlName}");
        var disputes = columns.Select(column => Differ(column, $"min({column.SqlName})", $"max({column.SqlName})"))
            .Concat(hasBlanks ? ["max(blanked) > 0"] : []);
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

    /// <summary>Records as revised each value that a correction gives where no other file has one.</summary>
    /// <param name="rows">Stored rows with their <see cref="Precedence"/>.</param>
    public void RecordAdditions(string rows) => database.Execute($"""
        create temp table corrected as
        from ({rows}) where hash({table.KeyList}) in (select hash({table.KeyList}) from ({rows}) where tier = 0);
        {string.Concat(columns.Select(RecordAdditions))}
        drop table corrected
        """);

    private string RecordAdditions(ColumnDeclaration column) => $"""
        insert into store.disagreements
        select
          '{table.Name}', {(table.IsTimed ? "interval_start" : "null")}, {RowKey}, '{column.Name}', false,
          null, null, null, null, {Spelled(column, column.SqlName)}, path, member, source_row
        from corrected
        qualify tier = 0 and {column.SqlName} is not null
          and {column.SqlName}::varchar is distinct from {SqlText.Literal(column.Default)}
          and count({column.SqlName}) filter (tier = 1) over (partition by {table.KeyList}) = 0;
        """;

    private string IsGiven(ColumnDeclaration column) =>
        $"({column.SqlName} is not null or (blanked & {table.Bit(column)}) > 0)";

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
          from disputed where {IsGiven(column)})
        where coalesce({Differ(column, column.SqlName, "winner.given")}, {column.SqlName} is distinct from winner.given)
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
