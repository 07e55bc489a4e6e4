using System.Numerics;
using System.Runtime.CompilerServices;
using RseReports.Metrics.Steps.Uncertainty.History;
using RseReports.Metrics.Steps.Uncertainty.Regression;
using static RseReports.Metrics.Steps.Uncertainty.ErrorColumn;

namespace RseReports.Metrics.Steps.Uncertainty;

/// <summary>The four curves of one direction, which give a tail of the net load error for any forecast.</summary>
/// <remarks>
/// The published mosaic variable also adds and subtracts four histogram percentiles. They are the same for every
/// point of a sample and for the forecast, so they only shift the last parabola sideways, and are left out.
/// </remarks>
internal readonly record struct MosaicModel(Curve Load, Curve Solar, Curve Wind, Curve NetLoad)
{
    /// <summary>Keeps the mosaic variable within the whole numbers that the solver takes.</summary>
    private const double Limit = 4e18;

    public double At(Forecast forecast) => NetLoad.At(Variable(forecast.Load, forecast.Solar, forecast.Wind));

    public double Variable(double load, double solar, double wind) =>
        Math.Round(Math.Clamp(Load.At(load) - Solar.At(solar) - Wind.At(wind), -Limit, Limit));

    public Vector<double> Variable(Vector<double> load, Vector<double> solar, Vector<double> wind) =>
        Vector.Round(Vector.ClampNative(Load.At(load) - Solar.At(solar) - Wind.At(wind), new(-Limit), new(Limit)));
}

/// <summary>Fits one hour's mosaic models day after day, each starting from the day before.</summary>
internal sealed class MosaicRegression(HourErrors errors)
{
    private const int High = 975;
    private const int Low = 25;
    private const int FitsPerDirection = 4;

    private readonly QuantileSolver solver = new(HourErrors.LargestSample);
    private readonly WarmStart[] starts = new WarmStart[2 * FitsPerDirection];
    private readonly double[] window = new double[HourErrors.Columns * HourErrors.LargestSample];
    private readonly double[] variable = new double[HourErrors.LargestSample];
    private readonly int[] ids = new int[HourErrors.LargestSample];
    private int count;

    public SolverEffort Effort => solver.Effort;

    /// <summary>The models of the upper and the lower tail, for a sample that has observations.</summary>
    public (MosaicModel Up, MosaicModel Down) Fit(SampleDays sample)
    {
        Gather(sample.Days);
        return (
            FitDirection(High, GreatestLoad, LeastSolar, LeastWind, GreatestNetLoad),
            FitDirection(Low, LeastLoad, GreatestSolar, GreatestWind, LeastNetLoad));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private MosaicModel FitDirection(
        int perMille, ErrorColumn loadError, ErrorColumn solarError, ErrorColumn windError, ErrorColumn netError)
    {
        var warm = starts.AsSpan(perMille == High ? 0 : FitsPerDirection);
        Span<double> load = Column(Load), solar = Column(Solar), wind = Column(Wind);
        var model = new MosaicModel(
            Fit(load, loadError, perMille, ref warm[0]),
            Fit(solar, solarError, Points.Mille - perMille, ref warm[1]),
            Fit(wind, windError, Points.Mille - perMille, ref warm[2]),
            default);

        ReadOnlySpan<Vector<double>> loads = Lanes.Of(load), solars = Lanes.Of(solar), winds = Lanes.Of(wind);
        var blocks = Lanes.Into(variable);
        for (var block = 0; block < loads.Length; block++)
        {
            blocks[block] = model.Variable(loads[block], solars[block], winds[block]);
        }

        for (var row = loads.Length * Lanes.Width; row < count; row++)
        {
            variable[row] = model.Variable(load[row], solar[row], wind[row]);
        }

        return model with { NetLoad = Fit(variable.AsSpan(0, count), netError, perMille, ref warm[3]) };
    }

    private Curve Fit(ReadOnlySpan<double> regressor, ErrorColumn error, int perMille, ref WarmStart start) =>
        solver.Fit(new Points(regressor, Column(error), ids.AsSpan(0, count), perMille), ref start);

    private Span<double> Column(ErrorColumn column) => window.AsSpan((int)column * HourErrors.LargestSample, count);

    /// <summary>Copies the sample's observations, a run of consecutive days at a time.</summary>
    private void Gather(ReadOnlySpan<int> days)
    {
        count = 0;
        for (int first = 0, last = 0; last < days.Length; last++)
        {
            if (last + 1 == days.Length || days[last + 1] != days[last] + 1)
            {
                Append(errors.FirstOf(days[first]), errors.FirstOf(days[last] + 1));
                first = last + 1;
            }
        }
    }

    private void Append(int from, int until)
    {
        var start = count;
        count += until - from;
        for (var column = Load; (int)column < HourErrors.Columns; column++)
        {
            errors[column][from..until].CopyTo(Column(column)[start..]);
        }

        var added = ids.AsSpan(start..count);
        for (var row = 0; row < added.Length; row++)
        {
            added[row] = from + row;
        }
    }
}
