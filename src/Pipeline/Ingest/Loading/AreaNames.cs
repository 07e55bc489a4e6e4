using System.Text.RegularExpressions;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Puts an area's code in place of its name, by the <c>areas</c> table or the built-in list.</summary>
internal sealed partial class AreaNames
{
    private static readonly Dictionary<string, string> BuiltIn = WeimArea.All
        .SelectMany(area => new[] { area.Name, $"{area.Name} ({area.Code})", $"{area.Code} {area.Name}" }
            .Select(name => (Name: Key(name), area.Code)))
        .DistinctBy(pair => pair.Name).ToDictionary();

    private readonly HashSet<string> codes;
    private readonly ILookup<string, string> own;

    /// <param name="files">Those of the data folder, as far as they are loaded.</param>
    public AreaNames(IEnumerable<LoadedFile> files)
    {
        var declared = files.SelectMany(file => file.Sources).SelectMany(source => source.AreasDeclared).ToList();
        codes = [.. declared.Select(area => area.Code), .. WeimArea.All.Select(area => area.Code)];
        own = declared.Where(area => area.Name is not null).ToLookup(area => Key(area.Name!), area => area.Code);
    }

    /// <summary>Whether the text is the code or the name of a built-in area.</summary>
    public static bool IsBuiltIn(string text) =>
        BuiltIn.ContainsKey(Key(text)) || WeimArea.All.Any(area => area.Code == Words.Area(text));

    /// <summary>Whether one of the file's area names now stands for another code than when it was loaded.</summary>
    public bool IsStale(LoadedFile file) => file.Sources.Any(source =>
        source.AreaCodes.Any(written => Code(written.Key, source.Table) != written.Value));

    /// <summary>Rewrites the stored rows of sources as <see cref="Apply"/> has recorded.</summary>
    public static void Rename(Database database, IEnumerable<Source> sources)
    {
        var updates =
            from source in sources
            from written in source.AreaCodes
            where written.Key != written.Value
            from column in InputTables.Find(source.Table!)!.Columns
            where column.Kind == ColumnKind.Area
            group source.Id by $"""
                update store.{source.Table} set {column.Name} = {SqlText.Literal(written.Value)}
                where {column.Name} = {SqlText.Literal(written.Key)}
                """;
        updates.ToList().ForEach(ids => database.Execute($"{ids.Key} and source_id in ({string.Join(", ", ids)})"));
    }

    /// <summary>Records what a source's areas, as written, are taken for.</summary>
    public Source Apply(Database database, TableDeclaration table, Source source)
    {
        var named = source.Areas.Union(source.ExceptionList?.Areas ?? []).Order(StringComparer.Ordinal).ToList();
        var taken = named.Except(WeimArea.All.Select(area => area.Code))
            .ToDictionary(written => written, written => Code(written, table.Name));
        var renamed = taken.Where(written => written.Key != written.Value);
        string Taken(string area) => taken.GetValueOrDefault(area, area);
        return source with
        {
            AreaCodes = taken,
            Areas = [.. named.Select(Taken).Distinct()],
            AreasDeclared = table.Name != "areas" ? [] : database.Query(
                $"select distinct area, name from store.areas where source_id = {source.Id} order by all",
                row => new DeclaredArea(Taken(row.GetString(0)), row[1] as string)),
            ExceptionList = source.ExceptionList is not { } list ? null
                : list with { Areas = [.. list.Areas.Select(Taken).Distinct()] },
            Notes =
            [
                .. source.Notes,
                .. renamed.Select(written =>
                    $"{Wording.Quote(written.Key)} is read as {Wording.OneLine(written.Value)}."),
            ],
        };
    }

    private static string Key(string name) => Words.Bare(LegalForm().Replace(name, ""));

    // The areas table declares codes, so there only what cannot be a code is taken for a name.
    public string Code(string written, string? table) =>
        table == "areas" ? (written.Contains(' ') ? BuiltIn.GetValueOrDefault(Key(written), written) : written)
        : codes.Contains(written) || Key(written) is "" ? written
        : own[Key(written)].Distinct().ToList() switch
        {
            [var code] => code,
            [] when !codes.Contains(Key(written).ToUpperInvariant()) || written.Contains(' ') =>
                BuiltIn.GetValueOrDefault(Key(written), written),
            _ => written,
        };

    [GeneratedRegex(@",? (Company|Co|Inc|Corp|Corporation|LLC)\.?$", RegexOptions.IgnoreCase)]
    private static partial Regex LegalForm();
}
