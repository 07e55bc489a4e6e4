using RseReports.Metrics;

namespace RseReports.Pipeline.Oasis;

/// <summary>Counts of days, each query counted apart.</summary>
internal sealed record FetchResult(int Downloaded, int AlreadyComplete, int NoData);

/// <summary>Something that a run could not download.</summary>
internal sealed record MissingDownload(string What, Reply.Failed Why)
{
    /// <summary>Null if it stands for all that remained when the run stopped.</summary>
    public Chunk? Chunk { get; init; }

    /// <summary>Fit to publish, as it names no host.</summary>
    public string Summary => $"{What}: failed, as {Why.Cause}.";

    public override string ToString() => $"{What}: failed, as {Why.FullCause}.";
}

internal sealed record FetchOutcome(FetchResult Days, IReadOnlyList<MissingDownload> Missing)
{
    public string Complaint => Wording.Listing(
        "Fetch could not download everything. The rest is kept; run it again to resume.",
        [.. Missing.Select(download => download.ToString())]);

    /// <exception cref="InputException">Something is missing.</exception>
    public FetchResult Whole() => Missing.Count == 0 ? Days : throw new InputException(Complaint);
}
