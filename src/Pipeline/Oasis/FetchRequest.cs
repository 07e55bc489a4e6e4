using RseReports.Metrics.Market;

namespace RseReports.Pipeline.Oasis;

/// <param name="BaseAddress">The address that <c>SingleZip</c> is added to. There is no default.</param>
internal sealed record FetchRequest(Period Period, string DataFolder, Uri BaseAddress)
{
    /// <summary>Whether to download complete days again, for values that OASIS has since revised.</summary>
    public bool Revisions { get; init; }

    /// <summary>The least time from the end of one attempt to the start of the next.</summary>
    public TimeSpan Pause { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>OASIS query names. Empty means all.</summary>
    public IReadOnlyList<string> Reports { get; init; } = [];

    /// <summary>For one attempt, with its body.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromMinutes(10);

    public long MaxReplyBytes { get; init; } = 256L << 20;

    /// <summary>Tells which days are over.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;
}

/// <summary>Counts of days, each query counted apart.</summary>
internal sealed record FetchResult(int Downloaded, int AlreadyComplete, int NoData);
