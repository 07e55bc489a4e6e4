using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Audit.Reconcile;

/// <summary>What became of the raw files, short enough for a bug report.</summary>
internal static class FileSummary
{
    private const int MostRemarks = 8;

    /// <summary>A line for all the files that were read alike, and under it what was said of them.</summary>
    public static List<string> Of(IEnumerable<LoadedFile> files) =>
    [
        .. files.SelectMany(file => file.Sources).Where(source => !source.IsMapping)
            .GroupBy(source => (source.Report, source.Table, source.Mapping, IsAside: source.SetAside is not null))
            .SelectMany(alike => alike
                .SelectMany(source => source.Remarks().Select(remark => (Text: remark, Kind: Words.Bare(remark))))
                .DistinctBy(remark => string.Concat(remark.Kind.Where(char.IsLetter))).Take(MostRemarks)
                .Select(remark => $"  {remark.Text.Replace("\n", "\n  ")}").Prepend(Heading([.. alike]))),
    ];

    private static string Heading(List<Source> alike) =>
        $"{alike[0].Place()}{(alike.Count > 1 ? $" and {alike.Count - 1:N0} more" : "")}: " + alike[0] switch
        {
            { SetAside: not null } => "set aside.",
            { Table: null } => "not read.",
            var first => $"{Wording.Count(alike.Sum(source => source.RowsLoaded), "row")} for {first.Table}"
                + (first.Mapping is null ? "." : $", by the mapping {first.Mapping}."),
        };
}
