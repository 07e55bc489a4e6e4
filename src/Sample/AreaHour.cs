namespace RseReports.Sample;

/// <summary>The outcome of one market run for one area.</summary>
internal readonly record struct Clearing(double Transfer, double Infeasibility, double Price);

/// <summary>The state that an hour's last FMM interval carries over to the next hour.</summary>
internal readonly record struct CarryOver(double Load, double Transfer, double Undersupply);

/// <summary>
/// Everything about one area in one hour. <see cref="MarketDay"/> fills in the tests and the clearings.
/// </summary>
internal sealed class AreaHour
{
    private readonly DemandAdders[,] adders = new DemandAdders[SampleHour.Quarters, Runs.Count];

    public AreaHour(SampleArea area, SampleHour hour, Fleet fleet, Episode? episode)
    {
        (Area, Hour, Fleet) = (area, hour, fleet);
        Delivery = new Interties(area, hour).Delivery();
        Episode = episode is not null && episode.Covers(hour) ? episode : null;
        Undersupply = episode is { Cause: Cause.Undersupply } && episode.FirstHour == hour.Clock + 1
            ? episode.Size * area.SizeMw
            : 0;
        for (var quarter = 0; quarter < SampleHour.Quarters; quarter++)
        {
            Outlooks[quarter] = Forecaster.Of(area, hour, quarter, episode);
            Uncertainties[quarter] = UsedUncertainty.Of(area, hour, quarter, Outlooks[quarter]);
            for (var run = Run.Hasp; run <= Run.Rtd10; run++)
            {
                adders[quarter, (int)run] = DemandAdders.Of(area, hour, quarter, run, Episode is not null);
            }
        }
    }

    public SampleArea Area { get; }

    public SampleHour Hour { get; }

    public Fleet Fleet { get; }

    public Episode? Episode { get; }

    public Delivery Delivery { get; }

    /// <summary>The shortfall that a unit's trip causes in the last interval, in MW; usually 0.</summary>
    public double Undersupply { get; }

    public required CarryOver Before { get; init; }

    /// <summary>The most that it can import, and the most that it can export.</summary>
    public required double TransferCapacity { get; init; }

    public required double BaseTransfer { get; init; }

    public required bool HasOptedIn { get; init; }

    public Outlook[] Outlooks { get; } = new Outlook[SampleHour.Quarters];

    public (double Up, double Down)[] Uncertainties { get; } = new (double, double)[SampleHour.Quarters];

    public TestInputs[] Tests { get; } = new TestInputs[SampleHour.Quarters];

    public Clearing[,] Clearings { get; } = new Clearing[SampleHour.Quarters, Runs.Count];

    public CarryOver After
    {
        get
        {
            const int Last = SampleHour.Quarters - 1;
            var (transfer, infeasibility, _) = Clearings[Last, (int)Run.Fmm];
            var undersupply = infeasibility > 0 ? Math.Max(0, infeasibility - Adders(Last, Run.Fmm).Conformance) : 0;
            return new(Outlooks[Last][Run.Fmm].Load, transfer, undersupply);
        }
    }

    public DemandAdders Adders(int quarter, Run run) => adders[quarter, (int)run];

    /// <summary>Demand less solar and wind.</summary>
    public double NetDemand(int quarter, Run run) => Outlooks[quarter][run].NetLoad + Adders(quarter, run).Total;

    /// <summary>The range of net imports that the ties and any failure leave.</summary>
    public (double Floor, double Ceiling) TransferRange(bool failedUp, bool failedDown, double lastTransfer) =>
    (
        failedDown ? Math.Max(-TransferCapacity, Math.Min(BaseTransfer, lastTransfer)) : -TransferCapacity,
        failedUp && !HasOptedIn ? Math.Min(TransferCapacity, Math.Max(BaseTransfer, lastTransfer)) : TransferCapacity
    );
}
