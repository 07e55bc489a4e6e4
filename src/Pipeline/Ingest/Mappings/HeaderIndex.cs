using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>A header's cells by their bare names, for every mapping that is tried on it.</summary>
internal sealed class HeaderIndex(RawRow header)
{
    public RawRow Row => header;

    public ILookup<string, int> ByName { get; } = header.Cells.Index().Where(cell => cell.Item is not "")
        .ToLookup(cell => Words.Bare(cell.Item), cell => cell.Index);

    public ILookup<string, int> ByNameWithoutZone { get; } =
        header.Cells.Index().ToLookup(cell => ColumnNames.WithoutZone(cell.Item), cell => cell.Index);
}
