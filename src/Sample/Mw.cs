namespace RseReports.Sample;

internal static class Mw
{
    /// <summary>
    /// To the tenth that files hold. Tests are decided on rounded values, so a reader gets the same outcome.
    /// </summary>
    public static double Round(double mw) => Math.Round(mw * 10) / 10;

    public static double InSteps(double mw, double step) => Math.Round(mw / step) * step;

    /// <summary>
    /// Unlike <see cref="double.Lerp"/>, this rounds alike on processors with and without fused multiply-add.
    /// </summary>
    public static double Lerp(double from, double to, double part) => from + ((to - from) * part);
}
