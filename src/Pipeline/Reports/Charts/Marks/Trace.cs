using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>One series within one panel, in order of x.</summary>
/// <param name="Step">The length of one interval or slot.</param>
internal sealed record Trace(Series Series, IReadOnlyList<Reading> Readings, double Step, XScale Scale)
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
    public IEnumerable<Point> Steps(IEnumerable<Reading> run, int value)
    {
        var points = new List<Point>();
        foreach (var reading in run)
        {
            var (left, right) = Slot(reading.X);
            if (points is [.., var last] && last.Y == reading[value])
            {
                points[^1] = last with { X = right };
            }
            else
            {
                points.AddRange(new Point(left, reading[value]), new Point(right, reading[value]));
            }
        }

        return points;
    }

    /// <summary>The readings whose first so many values are all known.</summary>
    public IEnumerable<Reading> Known(int values) => Readings.Where(reading => reading.Has(values));

    /// <summary>The stretches with no unknown value and no absent row.</summary>
    public IEnumerable<List<Reading>> Runs(int values)
    {
        var runs = new List<List<Reading>>();
        Reading? last = null;
        foreach (var reading in Readings)
        {
            if (reading.Has(values))
            {
                if (last?.Has(values) != true || (Scale.Type != AxisType.Number && reading.X - last.X > Step * 1.5))
                {
                    runs.Add([]);
                }

                runs[^1].Add(reading);
            }

            last = reading;
        }

        return runs;
    }
}

internal sealed record Reading(double X, double?[] Values, string? Label)
{
    public double this[int index] => Values[index]!.Value;

    public bool Has(int values) => Values.Take(values).All(value => value is not null);
}
