using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Merging;

/// <summary>Cuts the times that some sources cover into runs of whole UTC days that can be merged in memory.</summary>
internal static class TimeSlices
{
    private const long RowsPerSlice = 2_000_000;

    /// <summary>SQL conditions that do not overlap, and that together hold every row of the sources.</summary>
    public static List<string> Covering(TableDeclaration table, IEnumerable<Source> sources) =>
        table.IsTimed ? [.. Spans(sources).SelectMany(Cut)] : ["true"];

    private static IEnumerable<string> Cut(Span span)
    {
        var days = (span.End - span.Start).Days;
        var slices = (int)Math.Min((span.Rows / RowsPerSlice) + 1, days);
        string Edge(int slice) => $"timestamp '{span.Start.AddDays(days * slice / slices):s}'";
        return Enumerable.Range(0, slices)
            .Select(slice => $"interval_start >= {Edge(slice)} and interval_start < {Edge(slice + 1)}");
    }

    private static List<Span> Spans(IEnumerable<Source> sources)
    {
        List<Span> spans = [];
        foreach (var rows in sources.Select(source => source.Stored)
            .Where(rows => rows.Count > 0).OrderBy(rows => rows.First))
        {
            var next = new Span(rows.First!.Value.Date, rows.Last!.Value.Date.AddDays(1), rows.Count);
            if (spans is [.., var last] && next.Start <= last.End)
            {
                spans[^1] = new Span(last.Start, next.End > last.End ? next.End : last.End, last.Rows + next.Rows);
            }
            else
            {
                spans.Add(next);
            }
        }

        return spans;
    }

    private sealed record Span(DateTime Start, DateTime End, long Rows);
}
