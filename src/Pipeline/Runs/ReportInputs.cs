using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Runs;

/// <summary>
/// The raw files that a report rests on. A data folder may hold anything, so a file that gave no rows is only counted,
/// and an area's report gives only the hashes of other areas' files.
/// </summary>
/// <param name="Mappings">The hash of each mapping that read a named file, by its name.</param>
/// <param name="Unread">How many files are neither data nor mappings.</param>
internal sealed record ReportInputs(
    IReadOnlyList<RawFile> Named, IReadOnlyList<RawFile> Unnamed, IReadOnlyDictionary<string, string> Mappings,
    int Unread)
{
    /// <param name="area">Set for an area's own report.</param>
    public static ReportInputs Of(IReadOnlyList<LoadedFile> files, Database database, string? area)
    {
        var sources = files.SelectMany(file => file.Sources).ToList();
        var ofResources = area is null ? [] : database.Query("""
            select distinct source_id
            from (
              select source_id, resource from raw.offers union all select source_id, resource from raw.resource_states)
            semi join (from resources where area = $area) as own using (resource)
            """, row => row.GetInt32(0), ("area", area)).ToHashSet();
        var named = sources.FindAll(source => area is null
            ? source.IsUsed() || source.IsMapping
            : source.Areas.Contains(area) || ofResources.Contains(source.Id)
                || source.ExceptionList is { IsOfAllAreas: true });
        var paths = named.SelectMany(source => source.MappingPaths.Append(source.Path)).ToHashSet();
        var used = files.Where(file => file.Sources.Any(source => source.IsUsed() || source.IsMapping))
            .ToLookup(file => paths.Contains(file.File.Path), file => file.File);
        return new ReportInputs(
            [.. used[true]],
            [.. used[false]],
            Manifest.Sorted(named.Where(source => source.Mapping is not null).DistinctBy(source => source.Mapping)
                .Select(source => KeyValuePair.Create(source.Mapping!, source.MappingHash!))),
            files.Count - used.Sum(group => group.Count()));
    }
}
