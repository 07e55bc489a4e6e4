using System.IO.Hashing;
using System.Net;
using ICSharpCode.SharpZipLib.Zip.Compression;
using ICSharpCode.SharpZipLib.Zip.Compression.Streams;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Writers.Word;

/// <summary>
/// Fills polygons on a white picture, and saves it as PNG. Skia rounds its blends, and compresses, differently on each
/// kind of processor, and a report must have the same bytes on all.
/// </summary>
internal sealed class Raster
{
    /// <summary>How many lines sample each row of pixels. Along a line, coverage is exact.</summary>
    private const int Samples = 4;

    private readonly int width, height;

    /// <summary>As PNG has them: for each row a zero, and then red, green and blue for each pixel.</summary>
    private readonly byte[] rows;
    private readonly double[] covered;

    public Raster(int width, int height)
    {
        (this.width, this.height, covered) = (width, height, new double[width + 1]);
        rows = new byte[Start(height)];
        for (var row = 0; row < height; row++)
        {
            rows.AsSpan(Start(row) + 1, 3 * width).Fill(byte.MaxValue);
        }
    }

    /// <summary>Fills what the contours wind around. Their points are in pixels.</summary>
    public void Fill(IEnumerable<IReadOnlyList<Point>> contours, Rgb color, double opacity = 1)
    {
        var crossings = Crossings(contours);
        var (winding, left, right) = (0, width, 0);
        for (var next = 1; next < crossings.Count; next++)
        {
            var (from, to) = (crossings[next - 1], crossings[next]);
            if ((winding += from.Direction) != 0)
            {
                (left, right) = (Math.Min(left, (int)from.X), Math.Max(right, (int)to.X));
                for (var x = (int)from.X; x <= (int)to.X; x++)
                {
                    covered[x] += Math.Min(to.X, x + 1) - Math.Max(from.X, x);
                }
            }

            if (next == crossings.Count - 1 || to.Line / Samples != from.Line / Samples)
            {
                Blend(from.Line / Samples, left, right, color, opacity);
                (left, right) = (width, 0);
            }
        }
    }

    public byte[] ToPng()
    {
        using var packed = new MemoryStream();
        using (var deflater = new DeflaterOutputStream(packed, new Deflater(4)))
        {
            deflater.Write(rows);
        }

        const byte BitsPerChannel = 8, TrueColor = 2;
        return
        [
            0x89, .. "PNG\r\n\u001A\n"u8,
            .. Chunk([.. "IHDR"u8, .. BigEndian(width), .. BigEndian(height), BitsPerChannel, TrueColor, 0, 0, 0]),
            .. Chunk([.. "IDAT"u8, .. packed.ToArray()]),
            .. Chunk([.. "IEND"u8]),
        ];
    }

    private static byte[] Chunk(byte[] typeAndData) =>
        [.. BigEndian(typeAndData.Length - 4), .. typeAndData, .. BigEndian((int)Crc32.HashToUInt32(typeAndData))];

    private static byte[] BigEndian(int number) => BitConverter.GetBytes(IPAddress.HostToNetworkOrder(number));

    private int Start(int row) => row * (1 + (3 * width));

    /// <summary>Where the edges cross each sampling line, from the top left.</summary>
    private List<(int Line, double X, int Direction)> Crossings(IEnumerable<IReadOnlyList<Point>> contours)
    {
        List<(int, double, int)> crossings = [];
        int LineBelow(double y) => (int)Math.Clamp(Math.Ceiling((y * Samples) - 0.5), 0, height * Samples);
        foreach (var (from, to) in contours.SelectMany(points => points.Zip(points.Skip(1).Concat(points.Take(1)))))
        {
            var end = LineBelow(Math.Max(from.Y, to.Y));
            for (var line = LineBelow(Math.Min(from.Y, to.Y)); line < end; line++)
            {
                var x = from.X + ((((line + 0.5) / Samples) - from.Y) / (to.Y - from.Y) * (to.X - from.X));
                crossings.Add((line, Math.Clamp(x, 0, width), to.Y > from.Y ? 1 : -1));
            }
        }

        crossings.Sort();
        return crossings;
    }

    private void Blend(int row, int left, int right, Rgb color, double opacity)
    {
        ReadOnlySpan<byte> channels = [color.Red, color.Green, color.Blue];
        for (var x = left; x <= right; covered[x++] = 0)
        {
            for (var channel = 0; channel < 3 && x < width && covered[x] > 0; channel++)
            {
                ref var value = ref rows[Start(row) + 1 + (3 * x) + channel];
                value = (byte)Math.Round(value + ((channels[channel] - value) * opacity * covered[x] / Samples));
            }
        }
    }
}
