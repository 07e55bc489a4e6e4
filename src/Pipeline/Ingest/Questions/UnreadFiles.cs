using RseReports.Pipeline.Ingest.Drafting;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Questions;

/// <summary>Asks about a file that nothing reads, if it looks like data. A memo or a PDF passes.</summary>
internal static class UnreadFiles
{
    private static readonly string[] DataExtensions =
    [
        ".csv", ".tsv", ".json", ".jsonl", ".xml", ".xls", ".xlsx", ".ods", ".numbers", ".parquet", ".feather",
        ".arrow", ".db", ".sqlite", ".mdb", ".accdb", ".zip", ".gz", ".7z", ".rar", ".tar", ".bz2", ".xz", ".zst",
    ];

    private static readonly ColumnDeclaration[] TestAndMarketColumns =
        [.. InputTables.All.SelectMany(table => table.Columns).Where(column => column.Name is "test" or "market")];

    /// <param name="why">Why it is not read.</param>
    public static Question? About(string path, Sheet sheet, Recogniser recogniser, string why)
    {
        var isCorrection = Downloads.IsCorrection(path, sheet.Member);
        var isTable = IsTable(sheet, recogniser.LikeliestHeader);

        // A sheet of notes lies in a workbook that may well be named for its table.
        var mayBeData = isTable || (DataExtensions.Contains(Path.GetExtension(sheet.Member ?? path).ToLowerInvariant())
            && (sheet.WhyNoRows is not null || sheet.Rows().Skip(1).Any()));
        var sign = sheet.IsEmptyAsExpected || !mayBeData ? null
            : isCorrection ? "it lies under corrections/"
            : recogniser.Report is not null ? null
            : recogniser.IsNamedForTable ? "it is named for a table"
            : isTable && recogniser.HasMostColumns ? "it has most of the columns that a table needs"
            : isTable && sheet.Rows().Take(Limits.RowsAboveHeader).Any(IsOfTestOrMarket)
                ? "its rows give times of tests or markets"
            : null;
        return sign is null ? null : new Question(
            "skip",
            $"It is not read, but {sign}, so its rows would be missing from the report. {why} If it is data, mend its "
            + "header or give it a mapping, which --target=Inspect drafts.",
            ["skip: true  # if it is no data"])
        {
            Evidence = recogniser.LikeliestHeader is { Number: > 0 } header ? $"row {header.Number}" : null,
        };
    }

    /// <summary>Whether a mapping could make something of it.</summary>
    public static bool IsWorthDrafting(Sheet sheet, Recogniser recogniser) => !recogniser.IsStatement
        && recogniser.LikeliestHeader is { Cells.Length: > 1 } header
        && (IsTable(sheet, header) || sheet.Rows().Take(Limits.RowsAboveHeader).Any(row => TimeDraft.IsDate(row[0])));

    // Prose falls into cells at its commas, but seldom into as many in every line, with a number alone in one.
    private static bool IsTable(Sheet sheet, RawRow? header)
    {
        var rows = header is null || header.Cells.Count(cell => cell is not "") < 2 ? []
            : sheet.Rows().Where(row => row.Number > header.Number).Take(Limits.RowsAboveHeader).ToList();
        return rows.Count > 0 && 2 * rows.Count(row => Math.Abs(row.Cells.Length - header!.Cells.Length) <= 1
            && row.Cells.Count(cell => cell is not "") >= 2 && Array.Exists(row.Cells, IsValue)) >= rows.Count;
    }

    // The values can identify a file whose header is unknown or missing.
    private static bool IsOfTestOrMarket(RawRow row) => Array.Exists(row.Cells, TimeDraft.IsDate)
        && Array.Exists(row.Cells, cell => Words.Verdict(cell) is not null
            || Array.Exists(TestAndMarketColumns, column => Words.TryCode(cell, column) is not null));

    private static bool IsValue(string cell) => 2 * cell.Count(char.IsAsciiDigit) >= Math.Max(cell.Length, 1);
}
