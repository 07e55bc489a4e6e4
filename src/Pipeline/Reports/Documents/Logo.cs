using RseReports.Metrics;
using SkiaSharp;

namespace RseReports.Pipeline.Reports.Documents;

/// <summary>The publisher's logo, checked to be undamaged and not blank.</summary>
/// <param name="Format">png, jpeg or svg, by the content and not by the file's name.</param>
/// <param name="ForBrowser">The file, without anything that could run or fetch.</param>
internal sealed record Logo(string Format, byte[] ForBrowser, SKPicture Picture) : IDisposable
{
    /// <summary>The folder of the output that has the copies of the logo and the notes.</summary>
    public const string CopyFolder = "publisher";

    private const int MaxMegapixels = 25;
    private const int SampleSize = 96;

    public string CopyPath => $"{CopyFolder}/logo.{Format}";

    public string MediaType => Format == "svg" ? "image/svg+xml" : $"image/{Format}";

    /// <summary>Whether it was made for a dark background, and would vanish on white.</summary>
    public bool IsLight { get; private init; }

    public static Logo Read(string name, byte[] bytes, IRunLog log)
    {
        try
        {
            var logo = bytes switch
            {
                [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => new Logo("png", bytes, Raster(bytes)),
                [0xFF, 0xD8, ..] => new Logo("jpeg", bytes, Raster(bytes)),
                _ => SvgLogo.Read(bytes, warning => log.Warn($"The logo {name} {warning}")),
            };
            var visible = logo.Sample().Where(pixel => pixel.Alpha > 16).ToList();
            var light = visible.Count(pixel => Math.Min(pixel.Red, Math.Min(pixel.Green, pixel.Blue)) > 215);
            var dark = visible.Count(pixel => pixel.Red + pixel.Green + pixel.Blue < 240);
            return visible.Count == 0
                ? throw new InputException("shows nothing.")
                : logo with
                {
                    IsLight = visible.Count < 0.9 * SampleSize * SampleSize
                        && light > 0.4 * visible.Count && dark < 0.02 * visible.Count,
                };
        }
        catch (InputException fault)
        {
            throw new InputException($"The logo {name} {fault.Message}", fault);
        }
    }

    /// <summary>The largest size within these bounds that keeps its aspect ratio.</summary>
    public (double Width, double Height) Within(double width, double height)
    {
        var scale = Math.Min(width / Picture.CullRect.Width, height / Picture.CullRect.Height);
        return (Picture.CullRect.Width * scale, Picture.CullRect.Height * scale);
    }

    public void Draw(SKCanvas canvas, double width, double height)
    {
        var bounds = Picture.CullRect;
        canvas.Scale((float)width / bounds.Width, (float)height / bounds.Height);
        canvas.Translate(-bounds.Left, -bounds.Top);
        canvas.DrawPicture(Picture);
    }

    public void Dispose() => Picture.Dispose();

    private SKColor[] Sample()
    {
        using var bitmap = new SKBitmap(SampleSize, SampleSize);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear();
        Draw(canvas, SampleSize, SampleSize);
        return bitmap.Pixels;
    }

    private static SKPicture Raster(byte[] bytes)
    {
        const string Damaged = "is damaged or cut short. Save it again as PNG, JPEG or SVG.";
        using var data = SKData.CreateCopy(bytes);
        using var codec = SKCodec.Create(data) ?? throw new InputException(Damaged);
        if ((long)codec.Info.Width * codec.Info.Height > MaxMegapixels * 1_000_000)
        {
            throw new InputException($"has more than {MaxMegapixels} megapixels. Save a smaller copy.");
        }

        // SKImage alone would accept a damaged file, and draw its readable part.
        using var image = codec.GetPixels(out _) == SKCodecResult.Success
            ? SKImage.FromEncodedData(data)
            : throw new InputException(Damaged);
        using var recorder = new SKPictureRecorder();
        recorder.BeginRecording(SKRect.Create(image.Width, image.Height)).DrawImage(image, 0, 0);
        return recorder.EndRecording();
    }
}
