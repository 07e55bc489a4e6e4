using System.Xml;
using RseReports.Pipeline.Ingest.Drafting;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Loads one raw file into the store, or into its batch. Several may run in parallel.</summary>
internal sealed class FileLoader(
    RowBatch batch, string scratchFolder, IngestRequest request, MappingLibrary mappings, AreaNames areas,
    DateOrders dates, Func<int> nextSourceId)
{
    /// <summary>Up to about this many lines, reading cell by cell costs less than the fast path's statements.</summary>
    private const int SmallFileLines = 1500;

    // A publisher's own codes are areas, whether or not this program has heard of them.
    private static readonly string[] ChecksOfCodes = ["near_area_code", "unknown_area"];

    private readonly List<Source> sources = [];
    private readonly List<string> problems = [];
    private readonly List<Question> questions = [];

    /// <summary>A file with problems has no sources. Rows stored for no source are the caller's to delete.</summary>
    public LoadedFile Load(RawFile file)
    {
        if (!mappings.IsMapping(file.Path, out var fault))
        {
            Read(file);
        }
        else if (fault is null)
        {
            var parts = mappings.OwnFor(file.Path).Where(own => own.Paths[0] == file.Path).ToList();
            sources.AddRange(parts.Select((mapping, index) =>
                new Source(nextSourceId(), file.Path, parts.Count == 1 ? null : $"{index + 1}")
                {
                    IsMapping = true,
                    Notes = ["It is a mapping."],
                    KeysStated = UnusedRules.Stated(mapping),
                    Answers = mapping.Skips == true ? [Answers.Skip] : [],
                }));
        }
        else
        {
            problems.Add(fault);
        }

        // Nothing is asked about a download that was set aside.
        questions.RemoveAll(question => sources.Exists(source =>
            source.SetAside is not null && (source.Member is null || source.Member == question.Member)));
        return new LoadedFile(file, mappings.HashFor(file.Path), problems.Count == 0 ? sources : [], problems)
        {
            Questions = questions,
        };
    }

    private Source Skipped(string path, string? member) =>
        new(nextSourceId(), path, member) { Notes = ["It is skipped, as a .yaml file says."] };

    private void Read(RawFile file)
    {
        if (mappings.Skips(file.Path, member: null))
        {
            sources.Add(Skipped(file.Path, member: null));
            return;
        }

        var reader = new SheetReader(batch.Database, scratchFolder, file.Bytes, request.IsRelease1);
        try
        {
            foreach (var sheet in reader.Read(Path.GetFullPath(Path.Combine(request.DataFolder, file.Path))))
            {
                sources.AddRange(Load(file.Path, Partitions.AddColumns(sheet, file.Path)));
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

    private List<Source> Load(string path, Sheet sheet)
    {
        var recogniser = mappings.Skips(path, sheet.Member) ? null : new Recogniser(sheet, path, mappings);
        if (recogniser is null || (sheet.IsHidden && recogniser.FileSettings.SkipHidden))
        {
            return [Skipped(path, sheet.Member)];
        }

        var layouts = recogniser.Layouts();
        if (layouts.Count == 0)
        {
            return mappings.Skips(path, sheet.Member, isUnread: true)
                ? [Skipped(path, sheet.Member)]
                : [Unrecognised(path, sheet, recogniser)];
        }

        List<Source> loaded = [];
        Source? setAside = null;
        foreach (var layout in layouts)
        {
            List<string> faults = [];
            var source = Load(sheet, layout, Describe(path, sheet, layout), faults);
            loaded.Add(source);
            if (layout.Match.IsWhole)
            {
                var isCorrection = Downloads.IsCorrection(path, sheet.Member);
                Ask(source, layout, UnreadColumns.In(sheet, layout, layouts, isCorrection));
                Ask(source, layout, ColumnUnits.Questions(layout));
            }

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
        var hasRows = loaded.Exists(source => source.IsDownload && source.RowsLoaded > 0);
        return setAside is not null
            ? [.. loaded.Where(source => !source.IsDownload), setAside]
            : loaded.FindAll(source =>
                !(hasRows && source is { IsDownload: true, RowsLoaded: 0, GroupRows.Count: 0 }));
    }

    private Source Unrecognised(string path, Sheet sheet, Recogniser recogniser)
    {
        var why = sheet.WhyNoRows ?? recogniser.WhyUnrecognised();
        var header = recogniser.LikeliestHeader is { Cells.Length: > 1 } names ? names : null;
        var source = new Source(nextSourceId(), path, sheet.Member)
        {
            Report = recogniser.Report,
            IsUnrecognised = !sheet.IsEmptyAsExpected,
            Warnings = [$"Not read{(sheet.LaterHeader is { } row ? $" from the header in row {row}" : "")}. {why}"],
            DraftShape = UnreadFiles.IsWorthDrafting(sheet, recogniser) ? SheetSample.Shape(sheet, header!) : null,
        };
        if (UnreadFiles.About(path, sheet, recogniser, why) is { } question)
        {
            questions.Add(question with { Path = path, Member = sheet.Member });
        }

        return sheet.IsEmptyAsExpected || sheet.LaterHeader is not null
            || Downloads.UntriedReport(path, sheet.Member) is not { } report ? source
            : header is null
                ? Downloads.SetAside(
                    source with { Report = report }, "It holds no table of data.", $"{why} {Downloads.FetchAgain}")
            : Downloads.SetAside(
                source with { Report = report },
                Downloads.UnknownLayout,
                $"{why} {MappingAdvice.Header(header)} --target=Inspect drafts a mapping that can read it.");
    }

    private void Ask(Source source, Layout layout, IEnumerable<Question> raised) => questions.AddRange(raised
        .Where(question => !layout.Mapping.Accepted.Contains(question.Name))
        .Select(question => question with { Path = source.Path, Member = source.Member, Shape = layout.Shape }));

    private Source Describe(string path, Sheet sheet, Layout layout) => new(nextSourceId(), path, sheet.Member)
    {
        Table = layout.Table.Name,
        Mapping = layout.Mapping.Name,
        MappingHash = layout.Mapping.Hash,
        SettingsHash = layout.Mapping.SettingsHash,
        HasRules = !layout.Mapping.IsOwnLayout,
        Unread = layout.Mapping is { IsOwnLayout: false, Signature: null } ? layout.Match.Unused : [],
        MappingPaths = layout.Mapping.Paths,
        Answers = Answers.Given(layout, []),
        Accepted = [.. layout.Mapping.Accepted, .. layout.Mapping.Signature is null ? [] : ChecksOfCodes],
        Report = layout.Mapping.Signature?.Reports is [var report, ..] ? report : null,
        IsConfirmed = layout.Mapping.IsConfirmed,
        IsDownload = layout.Mapping.IsUntried && !Downloads.IsCorrection(path, sheet.Member),
        IsFallback = layout.Mapping.IsFallback,
        SumName = layout.Mapping.SumName,
        Notes = [.. MappingAdvice.Notes(layout)],
        Warnings = [.. MappingAdvice.Warnings(layout).Append(sheet.Warning).OfType<string>()],
    };

    private Source Load(Sheet sheet, Layout layout, Source source, List<string> faults)
    {
        faults.AddRange(
            new[] { MappingAdvice.Fault(layout), sheet.Fault }.OfType<string>().Select(fault => $": {fault}"));
        var idle = faults.Count > 0 ? [] : UnusedRules.Unreachable(layout, sheet).ToList();
        faults.AddRange(idle.Where(rule => rule.LosesData).Select(rule => $": {rule.Message}"));
        if (faults.Count > 0)
        {
            return source;
        }

        source = source with { Warnings = [.. source.Warnings, .. idle.Select(rule => rule.Message)] };
        var rows = new RowLoader(batch, sheet, layout)
        {
            AssumesDayFirst = dates.IsDayFirst(layout.Shape) ?? false,
            IsRelease1 = request.IsRelease1,
        };
        var isSmall = sheet.Bulk is { Types: null, Lines: <= SmallFileLines };
        source = (isSmall ? null : CleanFileLoader.TryLoad(batch.Database, sheet, layout, source))
            ?? rows.Load(source, faults);
        Ask(source, layout, rows.Questions);
        return faults.Count > 0 ? source : areas.Apply(batch.Database, layout.Table, source) with
        {
            FirstRows = source.KeysUsed.Count > 0 || layout.Reshape.Targets.Length > 0
                ? FirstRows.Of(sheet, layout, [])
                : [],
        };
    }

    /// <summary>Why a file cannot be read. Null for a fault of another kind.</summary>
    public static string? Cause(Exception fault) => fault switch
    {
        UnreadableFileException => fault.Message,
        InvalidDataException or EndOfStreamException => $"The file is damaged or cut short. {fault.Message}",
        XmlException when fault.Message.Contains("DTD") => "XML with a DOCTYPE or entities is refused.",
        XmlException => $"The XML is damaged or cut short. {fault.Message}",
        IOException or UnauthorizedAccessException => $"It cannot be read. {fault.Message}",
        _ => null,
    };
}
