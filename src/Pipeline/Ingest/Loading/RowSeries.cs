namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>What rows share that differ only in their times and values.</summary>
/// <param name="Values">Those of the first such row, of which only the keys hold for the others.</param>
/// <param name="Applied">Which of each column's rules applies; -1 for none.</param>
/// <param name="Part">Under a mapping that sums, the part that the rows give. Empty if they are the whole.</param>
internal sealed record RowSeries(object?[] Values, int[] Applied, string Part)
{
    public static RowSeries None { get; } = new([], [], "");

    public string? WhyFiltered { get; init; }

    public bool IsNoArea { get; init; }

    /// <summary>How <see cref="IncomingRows"/> last wrote it.</summary>
    public (int Number, DateOnly? TradeDate)? Written { get; set; }
}
