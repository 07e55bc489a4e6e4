using RseReports.Metrics.Base.Catalog;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>A table with its own columns, and the keys that can be worked out from them.</summary>
internal sealed record KeyedTable(string Name, IReadOnlyList<string> Columns)
{
    private string? Instant => Columns.Contains("interval_start") ? "interval_start"
        : Columns.Contains("hour_start") ? "hour_start"
        : null;

    public bool Has(string column) => Columns.Contains(column) || Derive(column) is not null;

    /// <summary>A query for rows with this table's columns, and those of the wanted ones that are worked out.</summary>
    public string With(IEnumerable<string> wanted, string rows)
    {
        var added = wanted.Except(Columns).Select(column => $", {Derive(column)} as {column}").ToList();
        var calendar = added.Exists(column => column.Contains("its_hour."))
            ? $" left join calendar_hours as its_hour on its_hour.hour_start = hour_of(own.{Instant})"
            : "";
        return $"select own.*{string.Concat(added)} from {rows} as own{calendar}";
    }

    /// <summary>A query for the rows that match in some columns with a row of another query.</summary>
    /// <param name="prefix">What stands before those columns' names in the other query.</param>
    public string Matching(IReadOnlyList<string> columns, string other, string prefix = "")
    {
        var agree = columns.Select(SqlText.Identifier)
            .Select(column => $"candidate.{column} is not distinct from other.{prefix}{column}");
        var kept = string.Join(", ", Columns.Select(column => $"candidate.{SqlText.Identifier(column)}"));
        return columns.Count == 0
            ? $"select * from {Name} where exists ({other})"
            : $"select {kept} from ({With(columns, Name)}) as candidate "
                + $"semi join ({other}) as other on {string.Join(" and ", agree)}";
    }

    private string? Derive(string column) => (column, Instant) switch
    {
        ("market", _) when Name == "forecasts" => "own.source",
        ("month", null) when Columns.Contains("trade_date") => "strftime(own.trade_date, '%Y-%m')",
        (_, null) => null,
        ("hour_start", _) => $"hour_of(own.{Instant})",
        ("interval_of_hour", _) => $"minute(own.{Instant}) // 15 + 1",
        ("hour_ending", _) => "its_hour.clock_hour + 1",
        ("trade_date" or "month", _) => $"its_hour.{column}",
        _ => null,
    };
}
