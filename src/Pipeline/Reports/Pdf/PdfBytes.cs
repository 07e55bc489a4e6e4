using System.Text;
using System.Text.RegularExpressions;
using PdfSharpCore.Pdf;
using PdfSharpCore.Pdf.Filters;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>Saves a PDF without the clock, the random names and the line ends that the library would put in.</summary>
internal static partial class PdfBytes
{
    public static byte[] Of(PdfDocument pdf, ReportDocument report)
    {
        pdf.Info.CreationDate = report.Date.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc);
        var id = Hashes.Of($"{report.FullTitle} {report.Date:O}")[..16];
        pdf.Internals.FirstDocumentID = pdf.Internals.SecondDocumentID = id;
        foreach (var page in pdf.Pages.Cast<PdfPage>().Where(page => page.Elements.ContainsKey("/Annots")))
        {
            for (var link = 0; link < page.Annotations.Count; link++)
            {
                page.Annotations[link].Elements.Remove("/NM");
                page.Annotations[link].Elements.Remove("/M");
            }
        }

        using var stream = new HookedStream(() => NormaliseLineEnds(pdf));
        pdf.Options.CompressContentStreams = true;
        pdf.Options.FlateEncodeMode = PdfFlateEncodeMode.BestSpeed;
        pdf.Save(stream, closeStream: false);
        var tags = new Dictionary<string, string>();
        return Encoding.Latin1.GetBytes(FontTag().Replace(Encoding.Latin1.GetString(stream.ToArray()), font =>
        {
            tags.TryAdd(font.Groups["tag"].Value, $"AAAAA{(char)('A' + tags.Count)}");
            return font.Groups["key"].Value + tags[font.Groups["tag"].Value];
        }));
    }

    /// <summary>Each font's map from glyphs to characters is written with the system's line ends.</summary>
    private static void NormaliseLineEnds(PdfDocument pdf)
    {
        var maps = pdf.Internals.GetAllObjects().OfType<PdfDictionary>()
            .Select(font => font.Elements.GetDictionary("/ToUnicode"))
            .OfType<PdfDictionary>();
        foreach (var map in maps)
        {
            var text = Encoding.Latin1.GetString(map.Stream.UnfilteredValue).Replace("\r\n", "\n");
            map.Stream.Value = Filtering.FlateDecode.Encode(Encoding.Latin1.GetBytes(text));
            map.Elements.SetName("/Filter", "/FlateDecode");
        }
    }

    [GeneratedRegex(@"(?<key>/(?:BaseFont|FontName)\s*/)(?<tag>[A-Z]{6})(?=\+)")]
    private static partial Regex FontTag();

    /// <summary>The library makes the maps as it saves, so its first write is the only chance to fix them.</summary>
    private sealed class HookedStream(Action beforeFirstWrite) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            if (Length == 0)
            {
                beforeFirstWrite();
            }

            base.Write(buffer, offset, count);
        }
    }
}
