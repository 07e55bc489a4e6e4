namespace RseReports.Metrics.Steps.Uncertainty.Regression;

/// <summary>
/// One regression problem. Coordinates are whole numbers under 2^63 in size, which lets every doubtful sign be
/// settled in integer arithmetic.
/// </summary>
internal readonly ref struct Points
{
    /// <summary>Quantiles are whole thousandths, since 0.975 has no exact binary form.</summary>
    public const int Mille = 1000;

    /// <param name="ids">Ascending numbers that name each point for as long as it stays in a sliding window.</param>
    /// <param name="straight">Whether to fit a line where a parabola is possible.</param>
    public Points(
        ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<int> ids, int perMille, bool straight = false)
    {
        X = x;
        Y = y;
        Ids = ids;
        PerMille = perMille;
        var (least, greatest) = Lanes.Range(x);
        Spread = greatest - least;
        Terms = Spread == 0 ? 1 : straight || !HasValueBetween(x, least, greatest) ? 2 : 3;
    }

    public ReadOnlySpan<double> X { get; }

    public ReadOnlySpan<double> Y { get; }

    public ReadOnlySpan<int> Ids { get; }

    public int PerMille { get; }

    public int Count => X.Length;

    /// <summary>The greatest x less the least.</summary>
    public double Spread { get; }

    /// <summary>Coefficients to fit: one for each distinct x, up to three.</summary>
    public int Terms { get; }

    private static bool HasValueBetween(ReadOnlySpan<double> values, double least, double greatest)
    {
        foreach (var value in values)
        {
            if (value > least && value < greatest)
            {
                return true;
            }
        }

        return false;
    }
}
