using System.Runtime.InteropServices;
using HarfBuzzSharp;

namespace RseReports.Pipeline.Reports.Documents;

/// <summary>
/// Cuts a font down to some characters. HarfBuzzSharp's native library can do that, but has no managed call for it.
/// </summary>
internal static class FontSubset
{
    private const string Library = "libHarfBuzzSharp";
    private const uint NoHinting = 1;

    // The licence's text and address. The copyright notice stays by default.
    private static readonly uint[] LicenceNames = [13, 14];

    private enum Set
    {
        Characters = 1,
        Names = 4,
        Features = 6,
    }

    /// <param name="features">The OpenType features to keep, such as <c>kern</c>.</param>
    /// <returns>A TrueType file. It is not compressed, as compressors differ between machines.</returns>
    public static byte[] Of(Face face, IEnumerable<char> characters, IEnumerable<string> features)
    {
        var input = hb_subset_input_create_or_fail();
        hb_subset_input_set_flags(input, NoHinting);
        hb_set_clear(hb_subset_input_set(input, Set.Features));
        Add(Set.Features, features.Select(feature => (uint)Tag.Parse(feature)));
        Add(Set.Characters, characters.Select(letter => (uint)letter));
        Add(Set.Names, LicenceNames);
        var subset = hb_subset_or_fail(face.Handle, input);
        hb_subset_input_destroy(input);
        if (subset == 0)
        {
            throw new InvalidOperationException("HarfBuzz could not make a subset of the typeface.");
        }

        var file = hb_face_reference_blob(subset);
        var start = hb_blob_get_data(file, out var length);
        var bytes = new byte[length];
        Marshal.Copy(start, bytes, 0, bytes.Length);
        hb_blob_destroy(file);
        hb_face_destroy(subset);
        return bytes;

        void Add(Set set, IEnumerable<uint> values)
        {
            foreach (var value in values)
            {
                hb_set_add(hb_subset_input_set(input, set), value);
            }
        }
    }

    [DllImport(Library)]
    private static extern nint hb_subset_input_create_or_fail();

    [DllImport(Library)]
    private static extern void hb_subset_input_set_flags(nint input, uint flags);

    [DllImport(Library)]
    private static extern nint hb_subset_input_set(nint input, Set set);

    [DllImport(Library)]
    private static extern void hb_subset_input_destroy(nint input);

    [DllImport(Library)]
    private static extern nint hb_subset_or_fail(nint face, nint input);

    [DllImport(Library)]
    private static extern void hb_set_clear(nint set);

    [DllImport(Library)]
    private static extern void hb_set_add(nint set, uint value);

    [DllImport(Library)]
    private static extern nint hb_face_reference_blob(nint face);

    [DllImport(Library)]
    private static extern void hb_face_destroy(nint face);

    [DllImport(Library)]
    private static extern nint hb_blob_get_data(nint blob, out uint length);

    [DllImport(Library)]
    private static extern void hb_blob_destroy(nint blob);
}
