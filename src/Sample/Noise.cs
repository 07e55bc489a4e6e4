namespace RseReports.Sample;

/// <summary>Names a stream of random numbers. Add new members last: a member's value seeds its stream.</summary>
internal enum Topic
{
    Size, Climate, Solar, Wind, Load, Cost, Tie, EpisodeChance, Habit, Pumps,
    Temperature, Volatility, Flicker, Advisory, Binding, TestRun, HourAhead,
    Conformance, RealTimeConformance, Losses, Episode, Kind, Onset, Length, Depth,
    RoomUp, RoomDown, Volume, BaseSchedule, BaseTransfer, Gap, EarlyRun, Invalid, Delivery, Alert, Fit, Stale,
}

/// <summary>
/// Random numbers as a pure function of a seed, a stream and a position (SplitMix64), so that no value depends on
/// which others were drawn before it or on which thread.
/// </summary>
internal readonly struct Noise(ulong stream)
{
    public Noise this[Topic topic] => new(Bits(~(long)topic));

    public Noise Branch(long number) => new(Bits(number));

    public double Between(double low, double high, long at = 0) => low + ((high - low) * (Bits(at) >> 11) / (1L << 53));

    public bool Chance(double probability, long at = 0) => Between(0, 1, at) < probability;

    /// <summary>Nearly normal, with variance 1, and never beyond 3.5.</summary>
    public double Normal(long at)
    {
        var bits = Bits(at);
        var sum = (bits & 0xFFFF) + ((bits >> 16) & 0xFFFF) + ((bits >> 32) & 0xFFFF) + (bits >> 48);
        return ((sum / 65535.0) - 2) * Math.Sqrt(3);
    }

    /// <summary>Value noise: a smooth curve from -1 to 1, through a random value at each integer.</summary>
    public double Drift(double at)
    {
        var knot = (long)at;
        var part = at - knot;
        return Mw.Lerp(Between(-1, 1, knot), Between(-1, 1, knot + 1), part * part * (3 - (2 * part)));
    }

    private ulong Bits(long at)
    {
        var bits = stream + ((ulong)at * 0x9E3779B97F4A7C15);
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
