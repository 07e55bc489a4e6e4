using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>One series within one panel, in order of x.</summary>
/// <param name="Step">The length of one interval or slot.</param>
internal sealed record Trace(Series Series, IReadOnlyList<DataPoint> Points, double Step, XScale Scale)
{
    /// <summary>The widest that a lane may be, in slots, so that a lone bar does not fill the plot.</summary>
    public double WidestLane { get; init; } = 1;

    public Rgb Color => Series.Color!.Value;

    public (double Left, double Right) Slot(double x) =>
        Scale.IsTimeline ? (x, x + Step) : (x - (Step / 2), x + (Step / 2));

    /// <summary>One of the equal parts of a slot, leaving a gap to the next slot.</summary>
    public (double Left, double Right) Lane(double x, int lane, int lanes, bool sideBySide = true)
    {
        const double Filled = 0.76;
        (lane, lanes) = sideBySide ? (lane, lanes) : (0, 1);
        var width = Step * Math.Min(Filled / lanes, WidestLane);
        var left = Slot(x).Left + ((Step - (width * lanes)) / 2) + (width * lane);
        return (left, left + width);
    }

    /// <summary>One of a run's values as a level across each slot.</summary>
    public IEnumerable<Point> Steps(IEnumerable<DataPoint> run, int value)
    {
        var corners = new List<Point>();
        foreach (var point in run)
        {
            var (left, right) = Slot(point.X);
            if (corners is [.., var last] && last.Y == point[value])
            {
                corners[^1] = last with { X = right };
            }
            else
            {
                corners.AddRange(new Point(left, point[value]), new Point(right, point[value]));
            }
        }

        return corners;
    }

    /// <summary>The points that have at least this many leading values.</summary>
    public IEnumerable<DataPoint> Known(int values) => Points.Where(point => point.Has(values));

    /// <summary>The runs of consecutive points, split at each unknown value or absent row.</summary>
    public IEnumerable<List<DataPoint>> Runs(int values)
    {
        var runs = new List<List<DataPoint>>();
        DataPoint? last = null;
        foreach (var point in Points)
        {
            if (point.Has(values))
            {
                if (last?.Has(values) != true || (Scale.Type != AxisType.Number && point.X - last.X > Step * 1.5))
                {
                    runs.Add([]);
                }

                runs[^1].Add(point);
            }

            last = point;
        }

        return runs;
    }
}

/// <summary>One row of a series.</summary>
internal sealed record DataPoint(double X, double?[] Values, string? Label)
{
    public double this[int index] => Values[index]!.Value;

    public bool Has(int values) => Values.Take(values).All(value => value is not null);
}
