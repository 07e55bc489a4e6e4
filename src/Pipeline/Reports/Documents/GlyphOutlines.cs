using System.Runtime.InteropServices;
using HarfBuzzSharp;

namespace RseReports.Pipeline.Reports.Documents;

/// <summary>
/// Letters as polygons. Skia would ask each system's font engine for them. HarfBuzzSharp's native library reads them
/// from the font itself, but has no managed call for it.
/// </summary>
internal static class GlyphOutlines
{
    private const string Library = "libHarfBuzzSharp";
    private const int StepsPerCurve = 4;

    private delegate void StraightTo(nint functions, nint data, nint state, float x, float y, nint own);

    private delegate void CurveTo(nint functions, nint data, nint state, float u, float v, float x, float y, nint own);

    /// <summary>A letter's contours at size 1, with y upward.</summary>
    public static List<List<(double X, double Y)>> Of(Face face, char letter)
    {
        List<List<(double X, double Y)>> contours = [];
        double em = face.UnitsPerEm;
        StraightTo move = (_, _, _, x, y, _) => contours.Add([(x / em, y / em)]);
        StraightTo line = (_, _, _, x, y, _) => contours[^1].Add((x / em, y / em));
        CurveTo curve = (_, _, _, u, v, x, y, _) =>
        {
            var start = contours[^1][^1];
            for (var t = 1.0 / StepsPerCurve; t <= 1; t += 1.0 / StepsPerCurve)
            {
                contours[^1].Add((Along(start.X, u / em, x / em, t), Along(start.Y, v / em, y / em, t)));
            }
        };

        using var font = new Font(face);
        font.TryGetNominalGlyph(letter, out var glyph);
        var functions = hb_draw_funcs_create();
        hb_draw_funcs_set_move_to_func(functions, move, 0, 0);
        hb_draw_funcs_set_line_to_func(functions, line, 0, 0);
        hb_draw_funcs_set_quadratic_to_func(functions, curve, 0, 0);
        hb_font_draw_glyph(font.Handle, glyph, functions, 0);
        hb_draw_funcs_destroy(functions);
        GC.KeepAlive((move, line, curve));
        return contours;
    }

    private static double Along(double start, double control, double end, double t) =>
        ((1 - t) * (1 - t) * start) + (2 * t * (1 - t) * control) + (t * t * end);

    [DllImport(Library)]
    private static extern nint hb_draw_funcs_create();

    [DllImport(Library)]
    private static extern void hb_draw_funcs_set_move_to_func(nint functions, StraightTo call, nint own, nint free);

    [DllImport(Library)]
    private static extern void hb_draw_funcs_set_line_to_func(nint functions, StraightTo call, nint own, nint free);

    [DllImport(Library)]
    private static extern void hb_draw_funcs_set_quadratic_to_func(nint functions, CurveTo call, nint own, nint free);

    [DllImport(Library)]
    private static extern void hb_font_draw_glyph(nint font, uint glyph, nint functions, nint data);

    [DllImport(Library)]
    private static extern void hb_draw_funcs_destroy(nint functions);
}
