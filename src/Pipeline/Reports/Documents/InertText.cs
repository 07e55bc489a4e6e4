using System.Net;
using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace RseReports.Pipeline.Reports.Documents;

/// <summary>
/// Escapes values for Markdown, by writing their punctuation and line breaks as character references.
/// </summary>
internal static partial class InertText
{
    /// <summary>A placeholder is a number between these noncharacters, which the encoder never lets through.</summary>
    public const string PlaceholderStart = "\uFDD0";

    public const string PlaceholderEnd = "\uFDD1";

    public const string NumberMarkerStart = "\uFDD2";

    public static HtmlEncoder Encoder { get; } = CreateEncoder();

    public static string Placeholder(int number) => $"{PlaceholderStart}{number}{PlaceholderEnd}";

    public static string PartPlaceholder(int number) => $"{PlaceholderStart}part {number}{PlaceholderEnd}";

    public static string NumberMarker(int number) => $"{NumberMarkerStart}{number}\uFDD3";

    [GeneratedRegex(@"\uFDD2(\d+)\uFDD3")]
    public static partial Regex NumberMarkers();

    public static string Decode(string text) => WebUtility.HtmlDecode(NumberMarkers().Replace(text, ""));

    private static HtmlEncoder CreateEncoder()
    {
        var allowed = new TextEncoderSettings(UnicodeRanges.All);
        var ascii = Enumerable.Range('!', '~' - '!' + 1).Select(code => (char)code);
        allowed.ForbidCharacters([.. ascii.Where(letter => !char.IsLetterOrDigit(letter))]);
        return HtmlEncoder.Create(allowed);
    }
}
