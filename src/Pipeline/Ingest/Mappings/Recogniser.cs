using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>
/// Finds a sheet's header and what reads it: a user's mapping, a built-in one, or a table's own layout.
/// </summary>
internal sealed class Recogniser
{
    private readonly Sheet sheet;
    private readonly List<RawRow> head;
    private readonly List<Mapping> own;
    private readonly List<Mapping> bySignature;
    private readonly TableChooser tables;

    public Recogniser(Sheet sheet, string path, MappingLibrary library)
    {
        this.sheet = sheet;
        Report = sheet.Report ?? ReportNames.In(path, sheet.Member).FirstOrDefault(_ => sheet.LaterHeader is null);
        head = [.. sheet.Rows().Take(Limits.RowsAboveHeader + 1)];
        if (head is [var top, _, ..] && sheet.Separator is not null)
        {
            head[0] = ColumnNames.WithIndexNamed(top, head[1..]);
        }

        LikeliestHeader = head is [{ Number: 0 } stated, ..] ? stated : head.MaxBy(FilledOrIndex);
        if (LikeliestHeader is not null && Filled(LikeliestHeader) > Limits.Columns)
        {
            throw new UnreadableFileException($"It has more than {Limits.Columns:N0} columns, the limit.");
        }

        var mine = library.OwnFor(path)
            .Where(mapping => mapping.Files.Count == 0 || mapping.Names(path, sheet.Member)).ToList();
        var settings =
            mine.FindAll(mapping => mapping.IsOwnLayout && (mapping.Table is null || mapping.Files.Count == 0));
        var builtIn = MappingLibrary.BuiltIn.Where(mapping => !mine.Exists(amended => amended.Extends == mapping.Name));
        own = [.. mine.Except(settings).Where(mapping => mapping.Signature is null || mapping.Files.Count > 0)];
        bySignature = [.. mine.Except(settings).Except(own), .. builtIn];
        FileSettings = new FileSettings(settings, mine, library) { DayInName = DatedNames.DayIn(path, sheet.Member) };
        tables = new TableChooser([path, sheet.Member ?? ""], FileSettings, head);
    }

    public FileSettings FileSettings { get; }

    /// <summary>The OASIS report that the sheet's content or name says it is.</summary>
    public string? Report { get; }

    /// <summary>The first of the fullest rows. Null for a sheet with no rows.</summary>
    public RawRow? LikeliestHeader { get; }

    public bool IsStatement => LikeliestHeader?.Cells.Select(Words.Bare)
        .Any(name => name is "chargecode" or "chargetype" or "settlementamount" or "invoiceamount") == true;

    public bool IsNamedForTable => tables.IsNamedForAny;

    /// <summary>Whether its likeliest header nearly fits a table, or a mapping of the user's.</summary>
    public bool HasMostColumns => LikeliestHeader is { } header
        && tables.Layouts(header).Concat(own.Select(mapping => Bind(mapping, header))).Any(layout =>
            layout.Match.ColumnCount >= 3 || 2 * layout.Match.ColumnCount > layout.Table.Columns.Count);

    /// <summary>The layouts that read the sheet. One that is not whole claims the sheet but cannot read it.</summary>
    public IReadOnlyList<Layout> Layouts()
    {
        foreach (var header in LikeliestHeader is { Number: 0 } ? [LikeliestHeader] : head)
        {
            var layouts = Mapped(header) is [_, ..] mapped ? mapped
                : tables.Choose(header) is { } native ? [native]
                : [];

            // A title can be a single word that happens to name a column.
            if (layouts.Exists(
                layout => layout.Match.IsWhole && (layout.Match.ColumnCount > 1 || header == LikeliestHeader)))
            {
                // A report that can fill two tables may have values for one only.
                return layouts.FindAll(layout => layout.Match.IsWhole || layout.Match.MissingKeys.Count > 0);
            }
        }

        // A lone sentence such as "No records found" is no header, whatever the file's name promises.
        return LikeliestHeader is null || Filled(LikeliestHeader) < 2 ? [] : Mapped(LikeliestHeader);
    }

    public string WhyUnrecognised()
    {
        if (LikeliestHeader is not { } header)
        {
            return "It has no rows.";
        }

        if (Filled(header) < 2)
        {
            return $"It holds no table, and starts {Wording.Quote(string.Concat(header.Cells))}.";
        }

        if (IsStatement)
        {
            return "It looks like a settlement statement, which is no input. Move it out of the data folder, and "
                + "compare it with our estimate by --target=Reconcile --against=FILE.";
        }

        var nearMisses = own.Select(mapping => Bind(mapping, header))
            .Where(layout => layout.Match.ColumnCount > 0)
            .Select(layout => $" The mapping {layout.Mapping.Name} finds no column for "
                + $"{string.Join(", ", layout.Match.MissingKeys.Union(layout.Match.MissingValues))}.");
        return (Report is null ? tables.WhyNone(header) : $"It is the OASIS report {Report}, which no mapping reads.")
            + string.Concat(nearMisses);
    }

    private static int Filled(RawRow row) => row.Cells.Count(cell => cell is not "");

    // pandas and R leave the names of their index columns empty.
    private static int FilledOrIndex(RawRow row) =>
        Filled(row) + (row.Cells.TakeWhile(cell => cell is "").Count() is var index && index < Filled(row) ? index : 0);

    private List<Layout> Mapped(RawRow header)
    {
        var claims = own.Select(mapping => Bind(mapping, header))
            .Where(layout => layout.Mapping.Files.Count > 0
                ? layout.Match.ColumnCount > 0
                : layout.Match is { IsWhole: true, MissingValues: [] })
            .ToList();
        if (claims.Exists(layout => layout.Mapping.Signature is null))
        {
            return claims;
        }

        var names = header.Cells.SelectMany(name => new[] { Words.Bare(name), ColumnNames.WithoutZone(name) }).ToList();
        var named = bySignature
            .FindAll(mapping => mapping.Signature!.Reports.Contains(Report, StringComparer.OrdinalIgnoreCase));
        var recognised = named.Count > 0
            ? named
            : bySignature.Where(mapping => HasSignature(mapping.Signature!, names));
        return [.. claims, .. recognised.Select(mapping => Bind(mapping, header))];
    }

    // A name after the first may also stand in the rows, as an item of a long layout.
    private bool HasSignature(Signature signature, List<string> header)
    {
        static bool Has(RawRow row, string name) => row.Cells.Select(Words.Bare).Contains(Words.Bare(name));
        return signature.With is [var first, ..] && header.Contains(Words.Bare(first))
            && signature.With.All(name => header.Contains(Words.Bare(name)) || head.Exists(row => Has(row, name)))
            && !signature.Without.Any(name => head.Exists(row => Has(row, name)));
    }

    private Layout Bind(Mapping mapping, RawRow header) => new LayoutBinder(
        FileSettings.ApplyTo(mapping),
        new HeaderIndex(header),
        cell => sheet.Rows().Where(row => row.Number > header.Number).Select(row => row[cell])).Bind();
}
