using RseReports.Pipeline.Ingest.Mappings;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>What rows have in common if they differ only in their times and values.</summary>
/// <param name="Keys">For each of <see cref="RowConverter.Columns"/>, its value if it is a key.</param>
/// <param name="Rules">For each of those columns, the rule that applies, if any.</param>
/// <param name="Part">Under a mapping that sums, the part that the rows give. Empty if they are the whole.</param>
internal sealed record RowSeries(object?[] Keys, BoundRule?[] Rules, string Part)
{
    /// <summary>Set if the rows are passed over.</summary>
    public SkippedRow? Skipped { get; init; }

    /// <summary>The number under which <see cref="IncomingRows"/> last wrote it.</summary>
    public (int Number, DateOnly? TradeDate)? Written { get; set; }
}
