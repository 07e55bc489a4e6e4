using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Merging;

/// <summary>Cuts the times that some sources cover into pieces that can be merged in memory.</summary>
internal static class TimeSlices
{
    private const long RowsPerSlice = 2_000_000;

    /// <summary>SQL conditions that do not overlap, and that together hold every row of the sources.</summary>
    public static IEnumerable<string> Covering(TableDeclaration table, IEnumerable<Source> sources) => !table.IsTimed
        ? ["true"]
        : Spans(sources).SelectMany(span =>
        {
            var minutes = (long)(span.Last!.Value - span.First!.Value).TotalMinutes + 1;
            var slices = (int)Math.Min((span.Count / RowsPerSlice) + 1, minutes);
            DateTime Edge(int slice) => span.First.Value.AddMinutes(minutes * slice / slices);
            return Enumerable.Range(0, slices).Select(slice =>
                $"interval_start >= timestamp '{Edge(slice):s}' and interval_start < timestamp '{Edge(slice + 1):s}'");
        });

    private static List<StoredRows> Spans(IEnumerable<Source> sources)
    {
        List<StoredRows> spans = [];
        foreach (var next in sources.Select(source => source.Stored).Where(rows => rows.Count > 0).OrderBy(rows => rows.First))
        {
            if (spans is [.., var last] && (next.First <= last.Last
                || (next.First <= last.Last!.Value.AddDays(1) && last.Count + next.Count < RowsPerSlice)))
            {
                spans[^1] = new StoredRows(last.Count + next.Count, last.First, next.Last > last.Last ? next.Last : last.Last);
            }
            else
            {
                spans.Add(next);
            }
        }

        return spans;
    }
}
