using System.Text;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>
/// The encoding of a text file, among those that Excel saves: UTF-16, UTF-8 and Windows-1252. A statistical detector
/// is not used, since it takes a file with only a few accents for another code page, even if it is valid UTF-8.
/// </summary>
internal sealed record TextEncoding(Encoding Encoding, string? Warning = null, string? Fault = null)
{
    private const char Invalid = '\uFFFF';

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private static readonly Encoding Utf8MarkingInvalid = Encoding.GetEncoding(
        "utf-8", EncoderFallback.ReplacementFallback, new DecoderReplacementFallback($"{Invalid}"));

    public static TextEncoding Utf8 { get; } = new(Encoding.UTF8);

    /// <summary>The text of a small file, such as notes or a query.</summary>
    public static string Decode(byte[] bytes) => new StreamReader(
        new MemoryStream(bytes), System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252)
        .ReadToEnd().ReplaceLineEndings("\n");

    /// <summary>UTF-16 or UTF-32, if a file's first bytes show it.</summary>
    public static TextEncoding? Wide(byte[] start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] => new(Encoding.UTF32),
        [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0, ..] => new(Encoding.Unicode),
        [0xFE, 0xFF, ..] or [0, > 0, 0, > 0, ..] => new(Encoding.BigEndianUnicode),
        _ => null,
    };

    /// <summary>UTF-8 if the file is valid as that, else Windows-1252. A mix of the two is a fault.</summary>
    public static TextEncoding Narrow(string path)
    {
        using var reader = new StreamReader(
            SheetReader.OpenShared(path), Utf8MarkingInvalid, detectEncodingFromByteOrderMarks: false);
        var buffer = new char[1 << 14];
        var (line, isValid, hasUtf8) = (1L, true, false);
        for (var read = reader.Read(buffer); read > 0; read = reader.Read(buffer))
        {
            var text = buffer.AsSpan(0, read);
            var at = text.IndexOf(Invalid);
            line += isValid ? text[..(at < 0 ? read : at)].Count('\n') : 0;
            isValid &= at < 0;
            hasUtf8 |= text.ContainsAnyInRange('\u0080', '\uFFFE');
        }

        return isValid ? Utf8
            : hasUtf8 ? new(Encoding.UTF8, Fault: $"The encoding of line {line} is not UTF-8, and the file is not "
                + "Windows-1252 either. Save it as UTF-8.")
            : new(Windows1252, Warning: $"Line {line} is not UTF-8, so the file was read as Windows-1252.");
    }
}
