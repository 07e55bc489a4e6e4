using System.Xml;
using RseReports.Pipeline.Ingest.Drafting;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Loads one raw file into the store. Any thread may call it.</summary>
internal sealed class FileLoader(
    WarehouseFile warehouse, string dataFolder, MappingLibrary mappings, AreaNames areas, Func<int> nextSourceId)
{
    /// <summary>A file with problems has no sources. Rows stored for no source are the caller's to delete.</summary>
    public LoadedFile Load(RawFile file)
    {
        List<Source> sources = [];
        List<string> problems = [];
        if (!mappings.IsMapping(file.Path, out var fault))
        {
            Read(file, sources, problems);
        }
        else if (fault is null)
        {
            sources.Add(new Source(nextSourceId(), file.Path, null)
            {
                Notes = ["It is a mapping."],
                KeysStated = IdleRules.Stated(mappings.OwnFor(file.Path).First(own => own.Name == file.Path)),
            });
        }
        else
        {
            problems.Add(fault);
        }

        return new LoadedFile(file, mappings.HashFor(file.Path), problems.Count == 0 ? sources : [], problems);
    }

    private void Read(RawFile file, List<Source> sources, List<string> problems)
    {
        using var database = warehouse.Database.Connect();
        var reader = new SheetReader(database, warehouse.ScratchFolder, file.Bytes);
        try
        {
            foreach (var sheet in reader.Read(Path.GetFullPath(Path.Combine(dataFolder, file.Path))))
            {
                sources.AddRange(Load(database, file.Path, Partitions.AddColumns(sheet, file.Path), problems));
            }
        }
        catch (Exception fault) when (!WarehouseFaults.IsOfMachine(fault) && Cause(fault) is { } cause)
        {
            // What came before the damage may not be all, so the whole file goes.
            if (Downloads.UntriedReport(file.Path, reader.Member) is { } report
                && sources.TrueForAll(source => source.IsDownload || source.Table is null)
                && !mappings.OwnFor(file.Path).Any(own => own.Signature?.Reports.Contains(report) == true))
            {
                sources.Clear();
                sources.Add(Downloads.SetAside(
                    new Source(nextSourceId(), file.Path, null) { Report = report },
                    "The file is damaged or cannot be opened.",
                    $"{cause} {Downloads.FetchAgain}"));
            }
            else
            {
                problems.Add($"{Wording.Place(file.Path, reader.Member)}: {cause}");
            }
        }
    }

    private List<Source> Load(Database database, string path, Sheet sheet, List<string> problems)
    {
        var recogniser = new Recogniser(sheet, path, mappings);
        var layouts = recogniser.Layouts();
        if (layouts.Count == 0)
        {
            return [Unrecognised(path, sheet, recogniser)];
        }

        List<Source> sources = [];
        Source? setAside = null;
        foreach (var layout in layouts)
        {
            List<string> faults = [];
            var source = Load(database, sheet, layout, Describe(path, sheet, layout), faults);
            sources.Add(source);
            if (!source.IsDownload)
            {
                problems.AddRange(faults.Select(fault => source.Place() + fault).Except(problems).ToList());
            }
            else if (faults is [var first, ..])
            {
                var isShared = layouts.Any(other => other.Mapping.Folder is not null);
                setAside ??= Downloads.SetAside(source with { Id = nextSourceId() }, layout, first, isShared);
            }
        }

        // A report that fills several tables need not have rows for each.
        var hasRows = sources.Exists(source => source.IsDownload && source.RowsLoaded > 0);
        return setAside is not null
            ? [.. sources.Where(source => !source.IsDownload), setAside]
            : sources.FindAll(source =>
                !(hasRows && source is { IsDownload: true, RowsLoaded: 0, GroupRows.Count: 0 }));
    }

    private Source Unrecognised(string path, Sheet sheet, Recogniser recogniser)
    {
        var why = sheet.WhyNoRows ?? recogniser.WhyUnrecognised();
        var header = recogniser.LikeliestHeader is { Cells.Length: > 1 } names ? names : null;
        var source = new Source(nextSourceId(), path, sheet.Member)
        {
            Report = recogniser.Report,
            IsUnrecognised = !sheet.IsRightlyEmpty,
            Warnings = [$"Not read{(sheet.LaterHeader is { } row ? $" from the header in row {row}" : "")}. {why}"],
            Draft = header is null ? null : new Drafter(sheet, header, path, recogniser.Statements).Draft(),
        };
        return sheet.IsRightlyEmpty || sheet.LaterHeader is not null
            || Downloads.UntriedReport(path, sheet.Member) is not { } report ? source
            : header is null
                ? Downloads.SetAside(
                    source with { Report = report }, "It holds no table of data.", $"{why} {Downloads.FetchAgain}")
            : Downloads.SetAside(
                source with { Report = report },
                Downloads.UnknownLayout,
                $"{why} {MappingAdvice.Header(header)} --target=Inspect drafts a mapping that can read it.");
    }

    private Source Describe(string path, Sheet sheet, Layout layout) => new(nextSourceId(), path, sheet.Member)
    {
        Table = layout.Table.Name,
        Mapping = layout.Mapping.Name,
        MappingHash = layout.Mapping.Hash,
        StatementsHash = layout.Mapping.StatementsHash,
        Report = layout.Mapping.Signature?.Reports is [var report, ..] ? report : null,
        IsConfirmed = layout.Mapping.IsConfirmed,
        IsDownload = layout.Mapping.IsUntried && !Downloads.IsCorrection(path, sheet.Member),
        IsFallback = layout.Mapping.IsFallback,
        SumName = layout.Mapping.SumName,
        Notes = [.. MappingAdvice.Notes(layout)],
        Warnings = [.. MappingAdvice.Warnings(layout).Append(sheet.Warning).OfType<string>()],
    };

    private Source Load(Database database, Sheet sheet, Layout layout, Source source, List<string> faults)
    {
        faults.AddRange(
            new[] { MappingAdvice.Fault(layout), sheet.Fault }.OfType<string>().Select(fault => $": {fault}"));
        var idle = faults.Count > 0 ? [] : IdleRules.Unreachable(layout, sheet).ToList();
        faults.AddRange(idle.Where(rule => rule.LosesData).Select(rule => $": {rule.Message}"));
        if (faults.Count > 0)
        {
            return source;
        }

        source = source with { Warnings = [.. source.Warnings, .. idle.Select(rule => rule.Message)] };
        source = CleanFileLoader.TryLoad(database, sheet, layout, source)
            ?? new RowLoader(database, sheet, layout).Load(source, faults);
        return faults.Count > 0 ? source : areas.Apply(database, layout.Table, source) with
        {
            FirstRows = source.KeysUsed.Count > 0 || layout.Reshape.Targets.Length > 0
                ? FirstRows.Of(sheet, layout, [])
                : [],
        };
    }

    private static string? Cause(Exception fault) => fault switch
    {
        UnreadableFileException => fault.Message,
        InvalidDataException or EndOfStreamException => $"The file is damaged or cut short. {fault.Message}",
        XmlException when fault.Message.Contains("DTD") => "XML with a DOCTYPE or entities is refused.",
        XmlException => $"The XML is damaged or cut short. {fault.Message}",
        IOException or UnauthorizedAccessException => $"It cannot be read. {fault.Message}",
        _ => null,
    };
}
