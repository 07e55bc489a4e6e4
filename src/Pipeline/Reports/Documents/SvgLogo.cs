using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using RseReports.Metrics;
using SkiaSharp;
using Svg.Skia;
using Svg.Skia.TypefaceProviders;

namespace RseReports.Pipeline.Reports.Documents;

/// <summary>Reads an SVG as a static picture that depends on no other file and on no font of the machine.</summary>
internal static partial class SvgLogo
{
    private const int MaxDepth = 64;

    private static readonly XNamespace SvgSpace = "http://www.w3.org/2000/svg";

    private static readonly string[] ActiveElements =
        ["script", "foreignObject", "set", "animate", "animateColor", "animateMotion", "animateTransform"];

    public static Logo Read(byte[] bytes, Action<string> warn)
    {
        var root = Parse(bytes);
        RemoveActiveParts(root);
        if (RemoveExternalReferences(root))
        {
            warn("refers to other files or fonts, which are left out. Embed its pictures as PNG or JPEG.");
        }

        var text = string.Concat(root.Descendants(SvgSpace + "text").Select(element => element.Value));
        if (text.Any(letter => !char.IsWhiteSpace(letter) && ReportFont.Printable($"{letter}") != $"{letter}"))
        {
            throw new InputException("has text that the report's font lacks. Convert its text to outlines.");
        }

        if (!string.IsNullOrWhiteSpace(text))
        {
            warn("has text, which the PDF sets in the report's font. To keep its look, convert it to outlines.");
        }

        var markup = root.ToString(SaveOptions.DisableFormatting).ReplaceLineEndings("\n");
        return new Logo("svg", Encoding.UTF8.GetBytes(markup), Draw(markup));
    }

    private static XElement Parse(byte[] bytes)
    {
        const string Unsupported = "is not a PNG, JPEG or SVG picture.";

        // Illustrator declares entities. With no resolver, none can come from outside the file.
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = null,
            MaxCharactersFromEntities = 1_000_000,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
        };
        XElement root;
        try
        {
            using var reader = XmlReader.Create(new MemoryStream(bytes), settings);
            root = XDocument.Load(reader).Root!;
        }
        catch (XmlException error)
        {
            var looksLikeSvg = bytes.AsSpan().IndexOf("<svg"u8) >= 0;
            throw new InputException(looksLikeSvg ? $"is a damaged SVG. {error.Message}" : Unsupported, error);
        }

        return root.Name.LocalName != "svg" ? throw new InputException(Unsupported)
            : root.Name.Namespace != SvgSpace ? throw new InputException($"lacks xmlns=\"{SvgSpace}\" in its svg tag.")
            : root.Descendants().Any(element => element.Ancestors().Skip(MaxDepth).Any())
                ? throw new InputException($"nests its elements more than {MaxDepth} deep.")
            : root;
    }

    private static void RemoveActiveParts(XElement root)
    {
        root.Descendants()
            .Where(element => element.Name.Namespace != SvgSpace
                || ActiveElements.Contains(element.Name.LocalName, StringComparer.OrdinalIgnoreCase))
            .Remove();
        root.DescendantsAndSelf().Attributes()
            .Where(attribute => attribute.Name.LocalName.StartsWith("on", StringComparison.OrdinalIgnoreCase)
                || attribute.Name == XNamespace.Xml + "base"
                || (attribute.Name.LocalName == "href" && attribute.Parent!.Name.LocalName == "a"))
            .Remove();
    }

    /// <summary>Returns whether there were any.</summary>
    private static bool RemoveExternalReferences(XElement root)
    {
        var attributes = root.DescendantsAndSelf().Attributes().Where(each => !each.IsNamespaceDeclaration).ToList();
        var links = attributes.FindAll(each => each.Name.LocalName == "href" && !InternalLink().IsMatch(each.Value));
        var found = links.Count > 0;
        attributes.ForEach(attribute => attribute.Value = Local(attribute.Value));
        root.Descendants(SvgSpace + "style").ToList().ForEach(style => style.Value = Local(style.Value));
        links.Remove();
        return found;

        string Local(string css)
        {
            // A backslash could spell "url" in another way.
            var plain = css.Replace("\\", "");
            found |= ExternalCss().IsMatch(plain);
            return ExternalCss().Replace(plain, reference => reference.Value[0] == '@' ? " " : " none ");
        }
    }

    private static SKPicture Draw(string markup)
    {
        using var svg = new SKSvg();
        svg.Settings.TypefaceProviders = [new ReportTypeface()];
        SKPicture? drawn;
        try
        {
            drawn = svg.FromSvg(markup);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library has no exception type of its own for a bad value.
            throw new InputException($"is an SVG that cannot be drawn. {error.Message}", error);
        }

        if (drawn is not { CullRect: { Width: > 0, Height: > 0 } bounds })
        {
            throw new InputException("shows nothing.");
        }

        // SKSvg disposes of its picture, so this is a copy.
        using var recorder = new SKPictureRecorder();
        recorder.BeginRecording(bounds).DrawPicture(drawn);
        return recorder.EndRecording();
    }

    [GeneratedRegex(@"^\s*(#|data:(image|img)/(png|jpe?g);base64,)", RegexOptions.IgnoreCase)]
    private static partial Regex InternalLink();

    [GeneratedRegex(
        """@import(\([^)]*\)|"[^"]*"|'[^']*'|[^;])*;?|url\((?![\s"']*#)[^)]*\)?""", RegexOptions.IgnoreCase)]
    private static partial Regex ExternalCss();

    private sealed class ReportTypeface : ITypefaceProvider
    {
        public SKTypeface FromFamilyName(
            string fontFamily, SKFontStyleWeight fontWeight, SKFontStyleWidth fontWidth, SKFontStyleSlant fontStyle)
        {
            using var data = SKData.CreateCopy(ReportFont.Of(fontWeight >= SKFontStyleWeight.SemiBold).Bytes);
            return SKTypeface.FromData(data);
        }
    }
}
