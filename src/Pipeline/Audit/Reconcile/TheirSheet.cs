using RseReports.Metrics;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Runs;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Reconcile;

/// <summary>One table of someone else's file, held in memory.</summary>
internal sealed record TheirSheet(string Place, Sheet Sheet, TheirMapping Mapping)
{
    public IEnumerable<RawRow> Head => Sheet.Rows().Take(Limits.RowsAboveHeader + 1);

    public static List<TheirSheet> Of(string file, Database database, RunOptions options)
    {
        var (name, mapping) = (Path.GetFileName(file), new TheirMapping(file, options));
        using var scratch = new ScratchFolder();
        var reader = new SheetReader(database, scratch.Root, new FileInfo(file).Length, isRelease1: false);
        try
        {
            return [.. reader.Read(file).Select(sheet =>
            {
                var rows = sheet.Rows().Select(WithoutPercentSigns).ToList();
                return new TheirSheet(Wording.Place(name, sheet.Member), sheet with { Rows = () => rows }, mapping);
            })];
        }
        catch (Exception fault) when (FileLoader.Cause(fault) is { } cause)
        {
            throw new InputException($"{Wording.Place(name, reader.Member)}: {cause}", fault);
        }
    }

    /// <summary>The table bound to the row that is most like its header. Null if the sheet has no rows.</summary>
    public Layout? Bind(TableDeclaration table)
    {
        var mapping = Mapping.For(table);
        return Head
            .Select(header => new LayoutBinder(mapping, new(header), cell =>
                Sheet.Rows().Where(row => row.Number > header.Number).Select(row => row[cell])).Bind())
            .MaxBy(layout => (layout.Match.MissingKeys.Count == 0, layout.Match.ColumnCount));
    }

    // Results give percentages from 0 to 100, so the sign adds nothing.
    private static RawRow WithoutPercentSigns(RawRow row) => row with
    {
        Cells = Array.ConvertAll(row.Cells, cell =>
            cell is [.., '%'] && cell[..^1].TrimEnd() is [.., >= '0' and <= '9'] number ? number : cell),
    };
}
