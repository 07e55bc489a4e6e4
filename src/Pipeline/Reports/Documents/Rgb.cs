using RseReports.Metrics;

namespace RseReports.Pipeline.Reports.Documents;

/// <summary>A colour, and the few that the page itself uses. Those of data come from the palette file.</summary>
internal readonly record struct Rgb(byte Red, byte Green, byte Blue)
{
    public static Rgb White { get; } = new(255, 255, 255);

    public static Rgb Ink { get; } = new(0x1C, 0x21, 0x28);

    public static Rgb Muted { get; } = new(0x57, 0x60, 0x6A);

    public static Rgb Accent { get; } = new(0x14, 0x30, 0x4F);

    public static Rgb Link { get; } = new(0x1F, 0x5C, 0x99);

    public static Rgb Warning { get; } = new(0x9A, 0x34, 0x08);

    /// <summary>Marks the author's notes.</summary>
    public static Rgb Author { get; } = new(0x0B, 0x6E, 0x62);

    public static Rgb Rule { get; } = new(0xD5, 0xD9, 0xDE);

    public static Rgb Wash { get; } = new(0xF2, 0xF4, 0xF7);

    /// <summary>From 0 for black to 255 for white.</summary>
    public double Brightness => (0.299 * Red) + (0.587 * Green) + (0.114 * Blue);

    /// <summary>White at strength 0, this colour at 1, and black at 2.</summary>
    public Rgb Tint(double strength)
    {
        return new Rgb(Mix(Red), Mix(Green), Mix(Blue));

        byte Mix(byte channel) =>
            (byte)Math.Round(strength > 1 ? channel * (2 - strength) : 255 - ((255 - channel) * strength));
    }

    /// <summary>This colour, darkened if need be.</summary>
    public Rgb NoBrighterThan(double brightness)
    {
        var share = Math.Min(1, brightness / Brightness);
        return new Rgb((byte)(Red * share), (byte)(Green * share), (byte)(Blue * share));
    }

    /// <summary>This colour, darkened until it has WCAG's contrast of 4.5 to 1 on white.</summary>
    public Rgb ForText()
    {
        var luminance = (0.2126 * Linear(Red)) + (0.7152 * Linear(Green)) + (0.0722 * Linear(Blue));
        return 1.05 / (luminance + 0.05) >= 4.5 ? this : Tint(1.04).ForText();

        static double Linear(byte channel) => PortableMath.Pow(((channel / 255.0) + 0.055) / 1.055, 2.4);
    }

    public override string ToString() => $"#{Red:X2}{Green:X2}{Blue:X2}";
}
