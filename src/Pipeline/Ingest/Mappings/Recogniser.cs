using System.IO.Enumeration;
using System.Text.RegularExpressions;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>Finds a sheet's header and the mappings that read it: a user's own, else built-in, else a table's own layout.</summary>
internal sealed partial class Recogniser
{
    private readonly Sheet sheet;
    private readonly string path;
    private readonly List<RawRow> head;
    private readonly List<Mapping> own;
    private readonly List<Mapping> withSignature;
    private readonly string? report;

    public Recogniser(Sheet sheet, string path, MappingLibrary library)
    {
        (this.sheet, this.path) = (sheet, path);
        head = [.. sheet.Rows().Take(Limits.RowsAboveHeader + 1)];
        if (head.Find(row => row.Cells.Length > Limits.Columns && row.Cells.Count(cell => cell is not "") > Limits.Columns) is { } wide)
        {
            throw new UnreadableFileException($"Row {wide.Number} has more than {Limits.Columns:N0} columns, the limit.");
        }

        var mine = library.OwnFor(path).Where(mapping => mapping.Files.Count == 0 || mapping.Files.Any(pattern => IsNamed(mapping, pattern))).ToList();
        own = mine.FindAll(mapping => mapping.Signature is null || mapping.Files.Count > 0);
        withSignature = [.. mine.Except(own), .. MappingLibrary.BuiltIn.Where(mapping => mine.All(other => other.Extends != mapping.Name))];
        report = sheet.Report ?? ReportInName().Matches($"{path}/{sheet.Member}").LastOrDefault()?.Groups["report"].Value;
    }

    /// <summary>The first of the fullest rows. Null for a sheet with no rows.</summary>
    public RawRow? LikeliestHeader => head.MaxBy(row => row.Cells.Count(cell => cell is not ""));

    /// <summary>The layouts that read the sheet. One that lacks columns claims the sheet and cannot read it.</summary>
    public IReadOnlyList<Layout> Layouts()
    {
        var headers = head is [{ Number: 0 } stated, ..] ? [stated] : head;
        var whole = headers.Select(header => Mapped(header) is [_, ..] mapped ? mapped : Native(header))
            .FirstOrDefault(layouts => layouts.Exists(IsWhole) && (layouts[0].Rules.Count > 1 || layouts[0].Header == LikeliestHeader));
        return whole?.FindAll(layout => layout.Lacking.Count > 0 || layout.ValueCount > 0 || layout.Mapping.Name is null)
            ?? (LikeliestHeader is { } likeliest ? Mapped(likeliest) : []);
    }

    /// <summary>The table whose own layout the header comes closest to.</summary>
    private Layout Nearest(RawRow header) => OwnLayouts(header).OrderByDescending(layout => IsNamedFor(layout.Table))
        .ThenByDescending(layout => layout.Rules.Count).ThenBy(layout => layout.Table.IsTimed ? 0 : 1).First();

    public string WhyUnrecognised(RawRow header) => report is not null
        ? $"It is the OASIS report {report}, which no mapping reads."
        : Nearest(header) is { Rules.Count: > 0 } nearest
            ? $"No table or mapping matches its header. The nearest table is {nearest.Table.Name}, but it lacks "
                + $"{(nearest.Lacking.Count > 0 ? string.Join(", ", nearest.Lacking) : "a column of values")}."
        : $"No table or mapping matches its header, {Wording.Quote(string.Join(", ", header.Cells))}.";

    private static bool IsWhole(Layout layout) => layout.Lacking.Count == 0 && (layout.ValueCount > 0 || layout.Mapping.Name is null);

    private List<Layout> Mapped(RawRow header)
    {
        var claims = own.Select(mapping => Bind(mapping, header)).Where(layout => layout.Mapping.Files.Count > 0
            ? layout.Rules.Values.SelectMany(rules => rules).Any(rule => rule.Cells.Any(cell => cell >= 0))
            : IsWhole(layout) && layout.Absent.Count == 0).ToList();
        if (claims.Exists(layout => layout.Mapping.Signature is null))
        {
            return claims;
        }

        var named = withSignature.FindAll(mapping => mapping.Signature!.Reports.Contains(report, StringComparer.OrdinalIgnoreCase));
        var recognised = named.Count > 0 ? named : withSignature.Where(mapping => HasSignature(mapping.Signature!, header));
        return [.. claims, .. recognised.Select(mapping => Bind(mapping, header))];
    }

    private bool HasSignature(Signature signature, RawRow header)
    {
        static bool Has(RawRow row, string name) => row.Cells.Any(cell => cell.Length >= name.Length - 3 && Words.Bare(cell) == Words.Bare(name));
        return signature.With is [var first, ..] && Has(header, first)
            && signature.With.All(name => head.Exists(row => Has(row, name))) && !signature.Without.Any(name => Has(header, name));
    }

    private List<Layout> Native(RawRow header)
    {
        var layouts = OwnLayouts(header).ToList();

        // A file with times is no list of areas, and one with keys alone must have nothing else.
        var hasTimes = layouts.Exists(layout => layout.Rules.ContainsKey("interval_start") || layout.Rules.ContainsKey("hour_ending"));
        var fitting = layouts.Where(layout => layout.Lacking.Count == 0 && (layout.ValueCount > 0 || !layout.Unused.Any()
            || (IsNamedFor(layout.Table) && !layout.Table.IsTimed)) && (layout.Table.Minutes is not null || !hasTimes || IsNamedFor(layout.Table)));
        var best = fitting.GroupBy(layout => (layout.Rules.Count, IsNamedFor(layout.Table))).MaxBy(tied => tied.Key)?.ToList() ?? [];

        // A forecasts file that lacks its source column has the keys of rse_inputs, and must not be taken for that.
        return best is [var found, ..] && !IsNamedFor(found.Table)
            && layouts.Exists(other => IsNamedFor(other.Table) && other.Lacking.Count > 0 && other.ValueCount >= found.ValueCount) ? []
            : best.Count > 1 ? throw new UnreadableFileException(
                $"Its columns fit {string.Join(" and ", best.Select(layout => layout.Table.Name))} equally. Start its name with the table's.")
            : best;
    }

    private IEnumerable<Layout> OwnLayouts(RawRow header) => InputTables.All.Select(table => Bind(new Mapping(null, "") { Table = table }, header));

    private Layout Bind(Mapping mapping, RawRow header) =>
        new(mapping, header, cell => sheet.Rows().SkipWhile(row => row.Number != header.Number).Skip(1).Select(row => row[cell]));

    private bool IsNamedFor(TableDeclaration table) => new[] { path, sheet.Member ?? "" }.Select(place => place.Split('/')).Any(names =>
        Words.Bare(names[^1]).StartsWith(Words.Bare(table.Name), StringComparison.Ordinal)
        || names.Any(name => Words.Bare(name) == Words.Bare(table.Name)));

    private bool IsNamed(Mapping mapping, string pattern) =>
        new[] { path[mapping.Folder!.Length..], Path.GetFileName(path), $"{Path.GetFileName(path)}/{sheet.Member}", sheet.Member ?? "" }
            .Any(name => FileSystemName.MatchesSimpleExpression(pattern, name));

    [GeneratedRegex(@"\d{8}_\d{8}_(?<report>[A-Z][A-Z0-9_]*?)_(N|ALL|DAM|RUC|RTM|RTD|RTPD|HASP|[27]DA|ACTUAL|\d{8}|v\d+)[_.]")]
    private static partial Regex ReportInName();
}
