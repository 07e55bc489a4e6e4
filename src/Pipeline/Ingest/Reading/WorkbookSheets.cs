using System.Text;
using ExcelDataReader;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>Reads the sheets of an Excel workbook. A formula gives the value that was saved with it.</summary>
internal static class WorkbookSheets
{
    static WorkbookSheets() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <param name="trustsZeros">Whether a formula's 0 counts in a workbook that was never calculated.</param>
    public static IEnumerable<Sheet> Read(string path, bool isZip, bool trustsZeros)
    {
        using var workbook = Open(path);
        List<Sheet> sheets = [];
        var oldErrors = isZip ? [] : Guarded(() => OldWorkbookErrors.Find(path));
        do
        {
            if ((long)workbook.FieldCount * workbook.RowCount > Limits.SheetCells)
            {
                throw new UnreadableFileException(
                    $"The sheet {workbook.Name} spans more than {Limits.SheetCells:N0} cells, the limit.");
            }

            var index = sheets.Count;
            var errors = isZip
                ? WorkbookErrors.Find(path, index, trustsZeros)
                : oldErrors.ElementAtOrDefault(index) ?? [];
            sheets.Add(
                new Sheet(() => Rows(path, index, errors)) { Member = workbook.Name, IsHidden = IsHidden(workbook) });
        }
        while (Guarded(workbook.NextResult));

        return sheets.FindAll(sheet => sheet.Rows().Any()) is [_, ..] used ? used : sheets[..1];
    }

    private static bool IsHidden(IExcelDataReader sheet) => sheet.VisibleState is "hidden" or "veryhidden";

    private static IExcelDataReader Open(string path)
    {
        var file = SheetReader.OpenShared(path);
        try
        {
            return Guarded(() => ExcelReaderFactory.CreateReader(file));
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private static IEnumerable<RawRow> Rows(string path, int sheet, Dictionary<string, string> errors)
    {
        using var workbook = Open(path);
        for (var skipped = 0; skipped < sheet; skipped++)
        {
            Guarded(workbook.NextResult);
        }

        var merged = new MergedCells(workbook.MergeCells);
        for (var number = 1; Guarded(workbook.Read); number++)
        {
            var columns = Enumerable.Range(0, workbook.FieldCount);
            string[] cells = [.. columns.Select(column =>
                (errors.Count > 0 ? errors.GetValueOrDefault(WorkbookErrors.Address(number, column)) : null)
                ?? Text(workbook.GetValue(column)))];
            bool[] isNumber = [.. columns.Select(column => workbook.GetValue(column) is double)];
            merged.Fill(number - 1, cells, isNumber);
            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                yield return new RawRow(number, cells)
                {
                    IsNumber = isNumber,
                    ShowsTime = [.. columns.Select(column => ShowsTime(workbook, column))],
                    IsHidden = workbook.RowHeight == 0 || IsHidden(workbook),
                };
            }
        }
    }

    private static bool ShowsTime(IExcelDataReader sheet, int column) =>
        sheet.GetValue(column) is DateTime && sheet.GetNumberFormatString(column)?.Contains(':') == true;

    private static string Text(object? value) => value switch
    {
        DateTime time => Text(time),
        TimeSpan time => $"{(int)time.TotalHours:00}:{time:mm\\:ss}",

        // Strict Open XML writes a time as text, with all of its drift.
        string { Length: > 18 } text when text[10] == 'T' && text[19..] is ['.', .. var fraction]
            && fraction.All(char.IsAsciiDigit) && DateTime.TryParse(text, out var time) => Text(time),
        _ => DelimitedText.Trim($"{value}"),
    };

    // A time is stored as a fraction of a day, and one filled down a column drifts by milliseconds.
    private static string Text(DateTime stored)
    {
        var time = new DateTime(
            (stored.Ticks + (TimeSpan.TicksPerSecond / 2)) / TimeSpan.TicksPerSecond * TimeSpan.TicksPerSecond);

        // A time of day alone lies on the workbook's first day, and 24:00 at the start of the next.
        return time switch
        {
            { Year: < 1900 } or { Year: 1904, DayOfYear: 1 } => $"{time:HH:mm:ss}",
            { Year: 1900, DayOfYear: 1 } or { Year: 1904, DayOfYear: 2 } => $"{24 + time.Hour}:{time:mm:ss}",
            _ => time == time.Date ? $"{time:yyyy-MM-dd}" : $"{time:s}",
        };
    }

    // The library lets many kinds of exception out of a damaged workbook.
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not (IOException or OutOfMemoryException))
        {
            throw new UnreadableFileException(
                $"The workbook is damaged, or protected by a password: {fault.Message}", fault);
        }
    }
}
