using System.Collections.Concurrent;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Text;
using HarfBuzzSharp;
using static System.Buffers.Binary.BinaryPrimitives;

namespace RseReports.Pipeline.Reports.Documents;

/// <summary>The Inter typeface, which comes with the program so that no page depends on a machine's fonts.</summary>
internal sealed class ReportFont
{
    public const string Family = "Inter";

    /// <summary>For each file that carries the typeface, as its licence asks.</summary>
    public const string Notice = "Inter is copyright The Inter Project Authors, "
        + "and is licensed under the SIL Open Font License, version 1.1.";

    /// <summary>The width of each character that the font has, at size 1.</summary>
    private readonly double?[] advances = new double?[char.MaxValue + 1];

    private readonly ConcurrentDictionary<char, List<List<(double X, double Y)>>> outlines = [];

    private ReportFont(string file, int weight)
    {
        (Bytes, Weight) = (Unpack(file), weight);

        // HarfBuzz reads the font's own tables. Skia would ask each system's font engine, and they round differently.
        // The two fonts last as long as the process, so their bytes stay pinned.
        var address = GCHandle.Alloc(Bytes, GCHandleType.Pinned).AddrOfPinnedObject();
        using var blob = new Blob(address, Bytes.Length, MemoryMode.ReadOnly);
        Face = new Face(blob, 0);
        using var font = new Font(Face);
        double em = Face.UnitsPerEm;
        for (var code = 0; code < advances.Length; code++)
        {
            if (!char.IsControl((char)code) && font.TryGetNominalGlyph(code, out var glyph))
            {
                advances[code] = Math.Round(font.GetHorizontalGlyphAdvance(glyph) / em, 4);
            }
        }
    }

    public static ReportFont Regular { get; } = new("Inter-Regular.ttf", 400);

    public static ReportFont Bold { get; } = new("Inter-SemiBold.ttf", 600);

    public byte[] Bytes { get; }

    public int Weight { get; }

    private Face Face { get; }

    public static ReportFont Of(bool bold) => bold ? Bold : Regular;

    /// <summary>
    /// The text with each character that the font lacks spelt as its code, so that names stay distinct.
    /// </summary>
    public static string Printable(string text) => text.All(HasGlyph)
        ? text
        : string.Concat(text.EnumerateRunes().Select(rune =>
            rune.IsBmp && HasGlyph((char)rune.Value) ? rune.ToString()
            : Rune.IsWhiteSpace(rune) ? " "
            : $"[U+{rune.Value:X4}]"));

    /// <summary>In points, as it is printed.</summary>
    public double Width(string text, double size)
    {
        var width = 0.0;
        foreach (var letter in Printable(text))
        {
            width += advances[letter] ?? 0;
        }

        return width * size;
    }

    /// <summary>A letter's contours at size 1, with y upward.</summary>
    public List<List<(double X, double Y)>> Outline(char letter) =>
        outlines.GetOrAdd(letter, _ => GlyphOutlines.Of(Face, letter));

    /// <summary>A CSS rule that holds the characters of the text, and no others.</summary>
    /// <param name="features">The OpenType features to keep. With none, text is as wide as it was measured.</param>
    public string FaceRule(IEnumerable<char> text, params string[] features) =>
        $"@font-face {{ font-family: {Family}; font-weight: {Weight}; "
        + $"src: url(data:font/ttf;base64,{Convert.ToBase64String(FontSubset.Of(Face, text, features))}); }}";

    private static bool HasGlyph(char letter) => Regular.advances[letter] is not null;

    /// <summary>
    /// The package Avalonia.Fonts.Inter has its font files only inside its assembly, as one .NET resource. They are
    /// copied out of it here, since Avalonia's own loader would bring a whole user interface library with it.
    /// </summary>
    private static byte[] Unpack(string file)
    {
        using var package = new PEReader(
            typeof(ReportFont).Assembly.GetManifestResourceStream("Avalonia.Fonts.Inter.dll")!);
        var address = package.PEHeaders.CorHeader!.ResourcesDirectory.RelativeVirtualAddress;
        var resource = package.GetSectionData(address).GetContent().AsSpan();

        // It holds its own length, the index's length, the index (each file's name, offset and size), then the files.
        var files = resource[(8 + ReadInt32LittleEndian(resource[4..]))..];
        var entry = resource[(resource.IndexOf(Encoding.ASCII.GetBytes(file)) + file.Length)..];
        return files.Slice(ReadInt32LittleEndian(entry), ReadInt32LittleEndian(entry[4..])).ToArray();
    }
}
