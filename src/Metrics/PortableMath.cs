namespace RseReports.Metrics;

/// <summary>
/// <see cref="Math"/> leaves these functions to each system's C library, and the libraries differ in the last bit.
/// These use only operations that IEEE 754 rounds exactly, so every machine gives the same bits, right to 12 digits.
/// </summary>
internal static class PortableMath
{
    private const double LogOfTwo = 0.6931471805599453;

    public static double Exp(double x)
    {
        x = Math.Clamp(x, -800, 800);
        var twos = Math.Round(x / LogOfTwo);
        var (rest, sum) = (x - (twos * LogOfTwo), 1.0);
        for (var term = 13; term > 0; term--)
        {
            sum = 1 + (sum * rest / term);
        }

        return Math.ScaleB(sum, (int)twos);
    }

    /// <summary>The natural logarithm.</summary>
    public static double Log(double x)
    {
        if (x is not (> 0 and < double.PositiveInfinity))
        {
            return x == 0 ? double.NegativeInfinity : x > 0 ? x : double.NaN;
        }

        var twos = Math.ILogB(x);
        twos += Math.ScaleB(x, -twos) > Math.Sqrt(2) ? 1 : 0;
        var nearOne = Math.ScaleB(x, -twos);
        var (ratio, sum) = ((nearOne - 1) / (nearOne + 1), 0.0);
        for (var odd = 21; odd > 0; odd -= 2)
        {
            sum = (1.0 / odd) + (sum * ratio * ratio);
        }

        return (twos * LogOfTwo) + (2 * ratio * sum);
    }

    /// <summary>For an x of 0 or more.</summary>
    public static double Pow(double x, double power) => power == 0 ? 1 : Exp(power * Log(x));

    public static double Cos(double radians)
    {
        var (rest, sum) = (radians - (Math.Tau * Math.Round(radians / Math.Tau)), 1.0);
        for (var even = 28; even > 0; even -= 2)
        {
            sum = 1 - (sum * rest * rest / (even * (even - 1)));
        }

        return Math.Clamp(sum, -1, 1);
    }
}
