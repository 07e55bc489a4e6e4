using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Pipeline.Oasis;

/// <summary>
/// Classifies a reply's body with ingest's readers and limits, so that what is kept can be unpacked later.
/// </summary>
internal static partial class ReplyReader
{
    private const int HeadBytes = 1 << 16;

    public static bool IsRefusal(string path) => IsRefusal(Head(path));

    /// <summary>Members are unpacked beside the file.</summary>
    public static Reply Read(string path)
    {
        try
        {
            var head = Head(path);
            return head is [(byte)'P', (byte)'K', ..] ? ReadZip(path) : Notice(head) ?? Damaged("it is no zip file");
        }
        catch (Exception fault) when (fault is InvalidDataException or XmlException)
        {
            return Damaged(fault.Message);
        }
        catch (UnreadableFileException fault)
        {
            return new Reply.Failed($"the reply cannot be used. {fault.Message}");
        }
    }

    private static Reply ReadZip(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        var unpacker = new Unpacker(Path.GetDirectoryName(path)!, new FileInfo(path).Length);
        unpacker.CheckLimits(zip, Limits.UnpackedBytes);
        var rows = new ReplyRows();
        var members = zip.Entries.Where(entry => entry.Name != "")
            .Select(entry => ReadMember(unpacker.Extract(entry), rows)).ToList();
        return members.Find(member => member is Reply.Failed)
            ?? (members.Count == 0 ? Damaged("the zip file is empty")
                : !members.Exists(member => member is Reply.Data) ? new Reply.NoData()
                : new Reply.Data(
                    rows,
                zip.Entries.Select(entry => Stamp().Match(entry.Name)).Where(stamp => stamp.Success)
                    .Select(stamp => stamp.Value).Max(StringComparer.Ordinal)));
    }

    private static Reply ReadMember(string path, ReplyRows found)
    {
        var head = Head(path);
        var sheet = TextSheet.Read(path, head);
        using var rows = sheet.Rows().GetEnumerator();
        if (!rows.MoveNext() || rows.Current.Cells.Length < 2)
        {
            return Notice(head) ?? Damaged(sheet.WhyNoRows ?? "it holds no table");
        }

        // Some reports give only each interval's end.
        var header = rows.Current.Cells;
        var start = Array.FindIndex(header, StartColumn().IsMatch);
        var end = Array.FindIndex(header, EndColumn().IsMatch);
        var area = Array.FindIndex(header, AreaColumn().IsMatch);
        int[] kinds = [.. header.Index().Where(name => KindColumn().IsMatch(name.Item))
            .OrderBy(name => name.Item, StringComparer.Ordinal).Select(name => name.Index)];
        var (count, isTimed) = (0, false);
        while (rows.MoveNext())
        {
            count++;
            if (rows.Current.IsUnended && rows.Current.Cells.Length < header.Length)
            {
                return Damaged("its last row stops short");
            }

            var (row, ended) = (rows.Current, Time(rows.Current, end));
            if ((Time(row, start) ?? ended?.AddMinutes(-1)) is { } within)
            {
                isTimed = true;
                found.Add(
                    area < 0 ? "" : row[area], string.Join(' ', kinds.Select(cell => row[cell])), within,
                    ended ?? within.AddMinutes(5));
            }
        }

        found.Untimed += isTimed ? 0 : count;
        return count > 0 ? new Reply.Data(found, Stamp: null) : new Reply.NoData();
    }

    private static DateTime? Time(RawRow row, int column) => column >= 0 && DateTime.TryParse(
        row[column], CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal,
        out var time) && time.Year is >= Limits.FirstYear and <= Limits.LastYear ? time : null;

    /// <summary>What OASIS sends in place of data, often with status 200.</summary>
    private static Reply? Notice(byte[] head)
    {
        var text = Encoding.UTF8.GetString(head);
        if (ErrorCode().Match(text) is not { Success: true } error)
        {
            return IsRefusal(head) ? Reply.Throttled : null;
        }

        var code = int.Parse(error.Groups[1].Value);
        return code == 1000
            ? new Reply.NoData()
            : new Reply.Failed(
                $"OASIS replied with error {code}, {Wording.Quote(ErrorText().Match(text).Groups[1].Value)}")
            {
                // A time-out, a fault of the server, or a report that is still being built.
                IsTransient = code is 1003 or (>= 1006 and <= 1013) or 1015,
                IsTooWide = code is 1003 or 1004,
                RefusesReport = code is 1005 or 1016 or 1020,
                RefusesDates = code is 1002 or 1014,
            };
    }

    private static bool IsRefusal(byte[] head) => Policy().IsMatch(Encoding.UTF8.GetString(head));

    private static Reply.Failed Damaged(string how) =>
        new($"the reply is damaged or cut short ({Wording.OneLine(how).TrimEnd('.')})") { IsTransient = true };

    public static byte[] Head(string path) => FilesInUse.Head(path, HeadBytes);

    [GeneratedRegex("(?<=_)[0-9]{8}(_[0-9]{2}){3}(?=_[vV][0-9])")]
    private static partial Regex Stamp();

    [GeneratedRegex("^INTERVAL_?START.*GMT$", RegexOptions.IgnoreCase)]
    private static partial Regex StartColumn();

    [GeneratedRegex("^INTERVAL_?END.*GMT$", RegexOptions.IgnoreCase)]
    private static partial Regex EndColumn();

    [GeneratedRegex("^(BAA.*|TAC_AREA_NAME|TRADING_HUB|NODE|RESOURCE_NAME)$", RegexOptions.IgnoreCase)]
    private static partial Regex AreaColumn();

    // The columns that tell an area's series apart.
    [GeneratedRegex("(_TYPE|DATA_ITEM|DIRECTION|_RUN_ID|SNAPSHOT_INDICATOR|TIE_NAME)$", RegexOptions.IgnoreCase)]
    private static partial Regex KindColumn();

    [GeneratedRegex(@"ERR_CODE>\s*([0-9]{1,9})\s*<")]
    private static partial Regex ErrorCode();

    [GeneratedRegex("ERR_DESC>([^<]*)<")]
    private static partial Regex ErrorText();

    [GeneratedRegex(@"acceptable\s+use", RegexOptions.IgnoreCase)]
    private static partial Regex Policy();
}
