using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Audit.Explain.Footings;

/// <summary>An aggregate of a query, with the rows that it takes in.</summary>
/// <param name="Function">sum, max, min or median, which SQL and spreadsheets spell alike. A count sums ones.</param>
/// <param name="Meaning">Such as "the sum of failures over daily_outcomes".</param>
/// <param name="Table">Makes a temporary table of the rows, in which <see cref="Amount"/> is what each gives.</param>
internal sealed record Tally(MetricSession Session, string Function, string Meaning, Lazy<string> Table) : Term
{
    public const string Amount = "this_amount", Sum = "sum";

    private readonly Lazy<object?[]> totals = new(() => Session.Query($"""
        select coalesce({Function}({Amount}), {(Function == Sum ? "0" : "'nan'::double")})::double::varchar,
          count(*), count(*) filter ({(Function == Sum ? $"{Amount} <> 0" : $"{Amount} is not null")})
        from {Table.Value}
        """).Rows[0]);

    /// <summary>How a row's amount follows from its other columns, if that is arithmetic.</summary>
    public Term? OfRow { get; init; }

    /// <summary>The same total from the rows behind these, if these are totals themselves.</summary>
    public Func<Term?> Deeper { get; init; } = () => null;

    public double Value => double.TryParse($"{totals.Value[0]}", out var value) ? value : double.NaN;

    public int Rows => (int)(decimal)totals.Value[1]!;

    /// <summary>How many of the rows can move the value.</summary>
    public int RowsThatMatter => (int)(decimal)totals.Value[2]!;

    /// <summary>A query for those rows.</summary>
    public string ThatMatter => $"from {Table.Value} where {Amount} {(Function == Sum ? "<> 0" : "is not null")}";
}
