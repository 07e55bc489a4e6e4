namespace RseReports.Sample;

/// <summary>A few hours in which a cause leaves an area barely enough, or too little. The tests decide which.</summary>
internal sealed record Episode(Cause Cause, int FirstHour, int Hours = 1)
{
    /// <summary>The margin in each hour's worst interval, as a share of the area's size. Not for weather.</summary>
    public double Margin { get; init; }

    /// <summary>The change of wind or load, or the undersupply, as a share of the area's size.</summary>
    public double Size { get; init; }

    /// <summary>Whether steam stands in for the lost range, which keeps the bid range but not the ramp.</summary>
    public bool IsReplaced { get; init; }

    public bool IsUpward => Cause is Cause.Outage or Cause.WindDrop or Cause.LoadSurge or Cause.Undersupply;

    public bool IsOfLoad => Cause is Cause.LoadSurge or Cause.LoadDrop;

    public bool IsOfWind => Cause is Cause.WindDrop or Cause.WindSurge;

    public bool LosesCapacity => Cause is Cause.Outage or Cause.MustRun && !IsReplaced;

    public bool Covers(SampleHour hour) => hour.Clock >= FirstHour && hour.Clock < FirstHour + Hours;

    /// <summary>The ISO loses the same capacity all evening, so this is its margin at the peak.</summary>
    public double MarginMw(SampleHour hour, SampleArea area) =>
        area.SizeMw * Margin * (area.IsIso ? 1 : area.Noise[Topic.Depth].Between(0.5, 1.3, hour.Number));

    /// <summary>How far the weather has raised net load by a time of day, as a share of the area's size.</summary>
    public double NetLoadChange(double clock) =>
        IsOfLoad || IsOfWind ? (IsUpward ? Size : -Size) * Math.Clamp((clock - FirstHour) / 0.7, 0, 1) : 0;

    /// <summary>1 within its hour, and fading to 0 over the three hours on either side.</summary>
    public double Presence(double clock) => Math.Clamp((3.5 - Math.Abs(clock - FirstHour - 0.5)) / 3, 0, 1);
}
