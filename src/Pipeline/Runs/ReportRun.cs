using RseReports.Metrics;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Editions;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Runs;

/// <param name="MainFile">The PDF, or the results folder of a run that renders nothing.</param>
internal sealed record FinishedRun(string Folder, string MainFile, Manifest Manifest)
{
    /// <summary>Whether nothing was written, because the old edition stands. The paths are then its own.</summary>
    public bool IsUnchanged { get; init; }
}

/// <summary>Raw files to output folder, for one report.</summary>
internal sealed class ReportRun
{
    private readonly ReportKind kind;
    private readonly RunOptions options;
    private readonly LoadedMarket market;
    private readonly PublisherParts publisher;
    private readonly IRunLog log;
    private readonly MetricSession session;
    private readonly string? ownTemplate;
    private readonly string name;
    private readonly string stem;
    private readonly string? parent;

    /// <param name="parent">The folder that gets a subfolder for this report; null for the usual place.</param>
    private ReportRun(
        ReportKind kind, RunOptions options, LoadedMarket market, PublisherParts publisher, IRunLog log,
        string? area = null, string? parent = null)
    {
        (this.kind, this.options, this.market, this.publisher, this.log) = (kind, options, market, publisher, log);
        if (kind == ReportKind.Area && (area ?? options.Area) is null)
        {
            var lookups = market.Lookups(kind);
            AreaChooser.RefuseToGuess(lookups);
            area = AreaChooser.Focus(lookups);
        }

        session = market.OpenSession(kind, area);
        ownTemplate = kind.Template is null ? null : options.TemplateFile;
        name = session.Settings.IsAreaAlone
            ? $"{kind.Name}-{AreaChooser.InFileName(session.Settings.Area!)}"
            : kind.Name;
        stem = Stem(name, session, market);
        this.parent = parent;
    }

    private IEnumerable<SqlMetric> PublicResults => session.Catalog.Results.Where(result => result.IsPublic);

    public static FinishedRun Run(ReportKind kind, RunOptions options, IRunLog log) =>
        WithMarket(kind, options, log, (market, parts) => new ReportRun(kind, options, market, parts, log).Run());

    public static FinishedRun ForArea(
        string area, string parent, RunOptions options, LoadedMarket market, PublisherParts publisher, IRunLog log) =>
        new ReportRun(ReportKind.Area, options, market, publisher, log, area, parent).Run();

    public static string Stem(string name, MetricSession session, LoadedMarket market) =>
        $"{name}-{session.Settings.Period}{(market.IsSynthetic ? "-synthetic" : "")}";

    /// <summary>Checks the options, loads the data, and does the work.</summary>
    public static T WithMarket<T>(
        ReportKind kind, RunOptions options, IRunLog log, Func<LoadedMarket, PublisherParts, T> work)
    {
        options = Checked(kind, options);
        using var publisher = new PublisherParts(kind.Template is null ? null : options, log);
        return LoadedMarket.Use(options, log, market =>
        {
            if (market.ChoosePeriod(kind).Why is { } why)
            {
                log.Info(why);
            }

            return work(market, publisher);
        });
    }

    /// <summary>What <c>--leave-out</c> can drop from a report.</summary>
    public static IReadOnlyList<SectionTag> Sections(ReportKind kind, RunOptions options) => TemplateScan
        .Of(new TemplateLibrary(options.TemplateFile ?? Path.Combine(BuiltInTemplates.Folder, kind.Template!)))
        .Sections;

    /// <summary>Refuses what can be seen to be wrong before any data is read, and names the sections to drop.</summary>
    public static RunOptions Checked(ReportKind kind, RunOptions options)
    {
        if (options.TemplateFile is not null && !File.Exists(options.TemplateFile))
        {
            throw new InputException($"The template {options.TemplateFile} does not exist.");
        }

        RefuseBadEdition(options);
        DataSource.RefuseWritingInside(options, options.OutFolder ?? options.ArtifactsFolder, "--out");
        DataSource.RefuseWritingInside(options, options.WarehouseFile, "--warehouse");
        return options with
        {
            LeaveOut = options.LeaveOut.Count == 0 || kind.Template is null ? []
                : SectionTag.Resolve(Sections(kind, options), options.LeaveOut),
        };
    }

    public static void RefuseBadEdition(RunOptions options)
    {
        const int longestReason = 500;
        var fault = options switch
        {
            { Reason.Length: > longestReason } => $"--reason takes at most {longestReason} characters. Use --notes.",
            { Reason: not null, OldReport: null, RepeatedFolder: null } =>
                "--reason says why a new edition is made, so it needs --old, the edition to correct.",
            { OldReport: { } old } when !Path.Exists(old) => $"--old names {old}, which does not exist.",
            { OldReport: { } old, OutFolder: { } folder } when FolderPaths.Contains(old, folder) =>
                "--out is within --old, which must stay as it was published. Give another --out.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InputException(fault);
        }
    }

    private FinishedRun Run()
    {
        var inputs = market.Inputs(session.Settings.IsAreaAlone ? session.Settings.Area : null);
        var settings = RecordedSettings.Of(
            session.Settings, options.Date ?? session.Settings.Period.LastDay.AddDays(1), ownTemplate);
        var planned = new Manifest
        {
            Report = kind.Name,
            Synthetic = market.IsSynthetic,
            Settings = publisher.AddTo(settings with { TimeZone = options.TimeZone?.Id }),
            Program = RecordedProgram.Current,
            Inputs = inputs.Named,
            UnnamedInputs = inputs.Unnamed.Count == 0 ? null
                : [.. inputs.Unnamed.Select(file => file.Sha256).Distinct().Order(StringComparer.Ordinal)],
            UnreadFiles = session.Settings.UnreadFiles,
            Mappings = inputs.Mappings,
        };
        if (session.Settings.IsAreaAlone && session.Needs.Unmet("rows(data_completeness)").Count > 0)
        {
            throw new InputException($"There is no data for {session.Settings.Area} in {session.Settings.Period}.");
        }

        var before = options.RepeatedFolder is { } repeated ? Predecessors.Of(repeated, Manifest.Read(repeated))
            : options.OldReport is { } old ? Predecessors.Read(old, planned)
            : Predecessors.None;
        if (options.Reason is not null && before.Issue is not null && before.Edition is null)
        {
            throw new InputException("--reason says why a new edition is made, but --old is of an earlier period.");
        }

        planned = before.AddTo(planned, before.Edition is null ? null : options.Reason);
        var place = planned.Edition == 1 ? stem : $"{stem}-edition-{planned.Edition}";
        var folder = parent is not null ? Path.Combine(parent, place)
            : options.OutFolder ?? Path.Combine(options.ArtifactsFolder, "reports", place);
        IdleExclusions.Warn(session, log);
        ReportMissing(MissingData.Gaps(session));

        var ledger = new StageLedger(market.Database);
        var stage = $"{name} output";
        var existing = Manifest.Find(folder);
        var reason = existing is null ? "no earlier output"
            : ledger.ReasonToRun(stage, MadeFrom(planned, existing, Templates(existing)))
                ?? (FileCheck.Faults(folder, existing.Outputs) is [var fault, ..] ? fault : null);
        if (reason is null)
        {
            ReportMissing(existing!.MissingData);
            log.Info("The output is up to date.");
            return Finished(folder, existing);
        }

        log.Stage(kind.Template is null ? "Results" : "Report", reason);
        var cache = new OutputCache(folder, ledger.MadeFrom($"{name} files") ?? new Dictionary<string, string>());
        if ((kind.Template is null ? Results(planned) : Report(planned, before, cache)) is not var (files, manifest))
        {
            var kept = before.Edition!.Manifest;
            log.Info(
                $"Nothing printed in {stem} has changed, so no new edition was made. Edition {kept.Edition} stands.");
            return options.OldReport is { } path
                ? new FinishedRun(path, path, kept) { IsUnchanged = true }
                : throw new InputException("Nothing printed differs from the previous edition.");
        }

        ReportMissing(manifest.MissingData);
        var hashes = files.AsParallel().ToDictionary(file => file.Key, file => Hashes.Of(file.Value));
        manifest = manifest with { Outputs = Manifest.Sorted(hashes) };
        OutputFolder.Publish(folder, files, manifest);
        ledger.Record($"{name} files", cache.Record);
        ledger.Record(stage, MadeFrom(planned, manifest, manifest.Templates));
        return Finished(folder, manifest);
    }

    private (Dictionary<string, byte[]> Files, Manifest Manifest) Results(Manifest planned) =>
    (
        PublicResults.Where(session.IsSupported).ToDictionary(
            result => $"results/{result.ResultName}.csv", result => ResultCsv.Write(session.Read(result))),
        planned with
        {
            MissingData =
            [
                .. PublicResults.Where(result => !session.Catalog.IsOptional(result))
                    .SelectMany(result => session.Needs.Unmet(result.Name)).Distinct(),
            ],
        }
    );

    private (Dictionary<string, byte[]> Files, Manifest Manifest)? Report(
        Manifest planned, Predecessors before, OutputCache cache)
    {
        // A template holds SQL, and an auditor may be rebuilding somebody else's.
        market.Database.Execute("set enable_external_access = false");
        var template = ownTemplate ?? Path.Combine(BuiltInTemplates.Folder, kind.Template!);
        var request = new ReportRequest(template, stem, planned.Settings.Date, planned.Synthetic)
        {
            PartialDates = PartialDates.OfTests(session)
                ?? PartialDates.OfData(market.TradeDates, session.Settings.Period),
        };
        using var renderer = new ReportRenderer(publisher.AddTo(request), session, log, publisher.Notes);
        if (EditionMaker.Make(renderer, planned, before, publisher.Notes) is not { } edited)
        {
            return null;
        }

        var report = renderer.Write(edited.Document, cache);
        return (
            new(report.Files.Concat(OwnTemplate.Copies(ownTemplate, report.TemplateFiles)).Concat(publisher.Copies)
                .Concat(edited.Files)),
            planned with
            {
                Templates = Manifest.Sorted(
                    report.TemplateFiles.ToDictionary(file => file.Name, file => Hashes.Of(file.Bytes))),
                MissingData = report.MissingData,
            });
    }

    private SortedDictionary<string, string> Templates(Manifest earlier) =>
        OwnTemplate.CurrentHashes(ownTemplate, earlier.Templates.Keys);

    private static Dictionary<string, string> MadeFrom(
        Manifest planned, Manifest inFolder, IReadOnlyDictionary<string, string> templates)
    {
        var parts = (planned with { Templates = templates }).Causes();
        parts["the output folder"] = Hashes.Of(inFolder.ToBytes());
        parts[LinearSolver.CauseName] = LinearSolver.Cause.Value;
        return parts;
    }

    private void ReportMissing(IReadOnlyList<string> missing) => MissingData.Report(missing, options.Strict, log);

    private FinishedRun Finished(string folder, Manifest manifest) =>
        new(folder, Path.Combine(folder, kind.Template is null ? "results" : $"{stem}.pdf"), manifest);
}
