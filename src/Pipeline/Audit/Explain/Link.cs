using System.Text.RegularExpressions;
using RseReports.Metrics.Base.Catalog;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>
/// A row of the reader rests on a row of the source if they agree in the keys and meet the condition, in which the
/// reader's row is <c>this</c>.
/// </summary>
internal sealed partial record Link(KeyedTable Reader, KeyedTable Source, IReadOnlyList<string> Keys, string Condition)
{
    public IReadOnlyList<string> ReaderColumns =>
        [.. Keys.Union(OwnColumn().Matches(Condition).Select(column => column.Groups[1].Value))];

    public IReadOnlyList<string> SourceColumns => [.. Keys.Union(SqlText.Words(Condition).Where(Source.Has))];

    /// <summary>A query for the source's rows on which some rows of the reader rest.</summary>
    public string Back(string readerRows) => Source.Matching(SourceColumns, Pairs(readerRows, Source.Name));

    /// <summary>
    /// A query for the linked pairs. Each side is first cut to the distinct values that the link looks at, so that a
    /// year of history is paired day by day and not interval by interval.
    /// </summary>
    public string Pairs(string readerRows, string sourceRows)
    {
        var sourceColumns = SourceColumns.Select(SqlText.Identifier).Append("1 as one");
        var fields = ReaderColumns.Select(SqlText.Identifier).Select(name => $"{name}: {name}").Append("one: 1");
        var agree = Keys.Select(SqlText.Identifier).Select(key => $"that.{key} is not distinct from this.{key} and ");
        var (source, reader) = (Source.With(SourceColumns, sourceRows), Reader.With(ReaderColumns, readerRows));

        // Dropping the rows that no key fits is much cheaper than finding the distinct ones among them.
        var fitting = Keys.Count == 0 ? "" : $"semi join ({reader}) as this on {string.Concat(agree)}true";
        return $$"""
            select that.*, this
            from (select distinct {{string.Join(", ", sourceColumns)}} from ({{source}}) as that {{fitting}}) as that,
              (select distinct {{{string.Join(", ", fields)}}} as this from ({{reader}})),
              report_period, method_settings
            where {{string.Concat(agree)}}({{Condition}})
            """;
    }

    [GeneratedRegex(@"\bthis\.(\w+)")]
    private static partial Regex OwnColumn();
}
