namespace RseReports.Pipeline.Oasis;

/// <summary>What an attempt came to, judged by its content as well as its status.</summary>
internal abstract record Reply
{
    /// <param name="Hours">The UTC hours that have a row. Null if no column tells a row's time.</param>
    /// <param name="Stamp">OASIS's download stamp, such as <c>20240405_16_14_51</c>.</param>
    public sealed record Data(IReadOnlySet<DateTime>? Hours, string? Stamp) : Reply;

    public sealed record NoData : Reply;

    public sealed record Throttled : Reply;

    public sealed record Failed(string Cause) : Reply
    {
        /// <summary>Whether the same request may succeed a little later.</summary>
        public bool MayPass { get; init; }

        /// <summary>Whether a request for fewer days may succeed.</summary>
        public bool IsTooWide { get; init; }
    }
}
