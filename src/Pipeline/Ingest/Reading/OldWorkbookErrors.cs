using OpenMcdf;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>Does for an xls file what <see cref="WorkbookErrors"/> does, from the records of [MS-XLS].</summary>
internal static class OldWorkbookErrors
{
    private const int Formula = 0x06, End = 0x0A, Password = 0x2F, SheetEntry = 0x85;
    private const int FlagOrError = 0x205, Begin = 0x809;

    // #N/A is not here, since it is a way to write unknown.
    private static readonly Dictionary<byte, string> Errors = new()
    {
        [0x00] = "#NULL!",
        [0x07] = "#DIV/0!",
        [0x0F] = "#VALUE!",
        [0x17] = "#REF!",
        [0x1D] = "#NAME?",
        [0x24] = "#NUM!",
    };

    /// <summary>For each worksheet in turn, the text of each error cell by its address.</summary>
    public static List<Dictionary<string, string>> Find(string path)
    {
        using var file = SheetReader.OpenShared(path);
        using var container = RootStorage.Open(file);
        using var stream = container.TryOpenStream("Workbook", out var found) ? found : container.OpenStream("Book");
        var book = new byte[stream.Length];
        stream.ReadExactly(book);
        return
        [
            .. Records(book, 0).TakeWhile(record => record.Type != Password)
                .Where(record => record is { Type: SheetEntry, Data: [_, _, _, _, _, 0, ..] })
                .Select(sheet => InSheet(book, BitConverter.ToInt32(sheet.Data))),
        ];
    }

    private static Dictionary<string, string> InSheet(byte[] book, int start)
    {
        Dictionary<string, string> found = [];
        foreach (var record in Records(book, start))
        {
            if (record is { Type: FlagOrError, Data: [_, _, _, _, _, _, _, 1, ..] }
                    or { Type: Formula, Data: [_, _, _, _, _, _, 2, _, _, _, _, _, 0xFF, 0xFF, ..] }
                && Errors.TryGetValue(record.Data[record.Type == Formula ? 8 : 6], out var error))
            {
                var (row, column) = (BitConverter.ToUInt16(record.Data), BitConverter.ToUInt16(record.Data, 2));
                found[WorkbookErrors.Address(row + 1, column)] = error;
            }
        }

        return found;
    }

    // A sheet's cells come before any chart inside it, so its records are read only to the first end or new beginning.
    private static IEnumerable<(int Type, byte[] Data)> Records(byte[] book, int start)
    {
        for (var at = start; at + 4 <= book.Length;)
        {
            var (type, next) = (BitConverter.ToUInt16(book, at), at + 4 + BitConverter.ToUInt16(book, at + 2));
            if (type == End || (type == Begin && at > start) || next > book.Length)
            {
                yield break;
            }

            yield return (type, book[(at + 4)..next]);
            at = next;
        }
    }
}
