namespace RseReports.Metrics.Base;

/// <summary>Which earlier days make up an uncertainty sample.</summary>
internal enum UncertaintySample
{
    /// <summary>The last 40 weekdays or 20 weekend days. The market used the histogram.</summary>
    DayType,

    /// <summary>The previous 180 days.</summary>
    Trailing,

    /// <summary>The previous 90 days and the 90 days that start a year before.</summary>
    Symmetric,
}

/// <summary>The rules of one trade date. The defaults are those the market opened with.</summary>
internal sealed record MarketRules(
    bool EnhancedLimiter = false,
    bool CapacityUncertainty = false,
    bool CapacityIntertie = true,
    bool FlexibilityUndersupply = false,
    UncertaintySample UncertaintySample = UncertaintySample.DayType,
    bool IsoLowPriorityExports = true,
    bool AssistanceOffered = false)
{
    public MarketRules With(string rule, string value) => rule switch
    {
        "enhanced_limiter" => this with { EnhancedLimiter = bool.Parse(value) },
        "capacity_uncertainty" => this with { CapacityUncertainty = bool.Parse(value) },
        "capacity_intertie" => this with { CapacityIntertie = bool.Parse(value) },
        "flexibility_undersupply" => this with { FlexibilityUndersupply = bool.Parse(value) },
        "uncertainty_sample" =>
            this with { UncertaintySample = Enum.Parse<UncertaintySample>(value, ignoreCase: true) },
        "iso_low_priority_exports" => this with { IsoLowPriorityExports = bool.Parse(value) },
        "assistance_offered" => this with { AssistanceOffered = bool.Parse(value) },
        _ => throw new InvalidOperationException($"rule-changes.csv names the unknown rule {rule}."),
    };
}
