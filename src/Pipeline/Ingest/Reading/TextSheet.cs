using System.Text.RegularExpressions;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>
/// Reads a file that is no archive, workbook or Parquet: delimited text, OASIS XML, or no data at all.
/// </summary>
internal static partial class TextSheet
{
    /// <summary>The rows of a file up to this size are kept, since they are gone through several times.</summary>
    private const int KeptBytes = 256 << 10;

    /// <param name="start">The file's first bytes.</param>
    public static Sheet Read(string path, byte[] start)
    {
        var wide = TextEncoding.Wide(start);
        var head = (wide ?? TextEncoding.Utf8).Encoding.GetString(start).TrimStart('\uFEFF').TrimStart();
        if (OtherFormat().IsMatch(head) || head.Count(IsBinary) > Math.Max(8, head.Length / 16))
        {
            return Sheet.Without("It is not CSV, XML, Excel, Parquet, zip or gzip.");
        }

        var stated = SeparatorLine().Match(head);
        var separator = stated.Success ? stated.Groups[1].Value[0] : LikeliestSeparator(head);
        var (counts, isAscii) = TextScan.Of(path, separator);
        var text = wide ?? (isAscii ? TextEncoding.Utf8 : TextEncoding.Narrow(path));
        StreamReader Open() =>
            new(SheetReader.OpenShared(path), text.Encoding, detectEncodingFromByteOrderMarks: true, 1 << 14);
        if (head.StartsWith('<'))
        {
            return head.Contains("OASISReport", StringComparison.Ordinal) ? OasisXml.Read(Open)
                : !Html().IsMatch(head) ? Sheet.Without("It is XML, but no OASIS report.")
                : head.Contains("acceptable use", StringComparison.OrdinalIgnoreCase)
                    ? Sheet.Without(
                        "It is the page with which OASIS refuses requests that come too fast. Download it again.")
                : Sheet.Without("It is an HTML page, not data.");
        }

        var rows = DelimitedText.Rows(Open, separator).Skip(stated.Success ? 1 : 0);
        var kept = counts.Bytes <= KeptBytes ? new Lazy<List<RawRow>>(rows.ToList) : null;
        return new Sheet(() => kept?.Value ?? rows)
        {
            Separator = separator,
            Warning = text.Warning,
            Fault = text.Fault,
            Bulk = text == TextEncoding.Utf8 ? counts : null,
        };
    }

    private static bool IsBinary(char letter) => char.IsControl(letter) && !char.IsWhiteSpace(letter);

    // A comma between two digits may belong to a number, so it counts for less.
    private static char LikeliestSeparator(string head)
    {
        var unquoted = Quoted().Replace(head, "");
        return ";\t|,".MaxBy(separator => (2 * unquoted.AsSpan().Count(separator))
            - (separator == ',' ? CommaInNumber().Count(unquoted) - 1 : 0));
    }

    // PDF, JSON or RTF.
    [GeneratedRegex(@"^(%PDF|(\[\s*)?\{\s*[""\\])")]
    private static partial Regex OtherFormat();

    [GeneratedRegex("^\"?sep=([\t !#-~])\"?[,;\t]*[\r\n]", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();

    [GeneratedRegex("\"[^\"\n]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\d,\d")]
    private static partial Regex CommaInNumber();

    [GeneratedRegex("<(!doctype html|html|body)", RegexOptions.IgnoreCase)]
    private static partial Regex Html();
}
