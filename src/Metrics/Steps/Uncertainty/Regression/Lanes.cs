using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RseReports.Metrics.Steps.Uncertainty.Regression;

/// <summary>
/// Runs of numbers seen as SIMD vectors. Callers finish the few that do not fill a vector one by one.
/// </summary>
internal static class Lanes
{
    public static int Width => Vector<double>.Count;

    public static ReadOnlySpan<Vector<double>> Of(ReadOnlySpan<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);

    public static Span<Vector<double>> Into(Span<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);

    /// <summary>The least and greatest of at least one number, none of them NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Least, double Greatest) Range(ReadOnlySpan<double> values)
    {
        // Two vectors a step, since each comparison would otherwise wait for the one before.
        Vector<double> lows = new(values[0]), highs = lows;
        var vectors = Of(values);
        for (int front = 0, back = vectors.Length - 1; front <= back; front++, back--)
        {
            lows = Vector.MinNative(lows, Vector.MinNative(vectors[front], vectors[back]));
            highs = Vector.MaxNative(highs, Vector.MaxNative(vectors[front], vectors[back]));
        }

        double least = values[0], greatest = least;
        for (var lane = 0; lane < Width; lane++)
        {
            (least, greatest) = (double.MinNative(least, lows[lane]), double.MaxNative(greatest, highs[lane]));
        }

        foreach (var value in values[(vectors.Length * Width)..])
        {
            (least, greatest) = (double.MinNative(least, value), double.MaxNative(greatest, value));
        }

        return (least, greatest);
    }

    /// <summary>The first position of a value that is there.</summary>
    public static int IndexOf(ReadOnlySpan<double> values, double value) =>
        MemoryMarshal.Cast<double, long>(values).IndexOf(BitConverter.DoubleToInt64Bits(value));
}
