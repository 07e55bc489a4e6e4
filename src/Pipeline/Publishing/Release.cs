using System.IO.Compression;
using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Audit.Diffs;
using RseReports.Pipeline.Oasis;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Publishing;

/// <summary>
/// A month's reports as files to publish: each format, the whole folder zipped, the raw data and notes.
/// </summary>
internal static class Release
{
    public const string NotesFile = "release-notes.md";
    public const string RawDataFile = "raw-data.zip";

    private const string SetAside = """
        select min(path || ': ' || set_aside)
          || if(count(distinct path) = 1, '', format(' ({} files of this report in all)', count(distinct path)))
        from source_files where set_aside is not null group by report order by report
        """;

    /// <summary>The monthly report, and the quarterly one when the month ends a quarter.</summary>
    public static IReadOnlyList<(ReportKind Kind, Period Period)> ReportsDue(Period month)
    {
        var quarter = Period.QuarterOf(month.LastDay);
        return month != Period.MonthOf(month.LastDay)
                ? throw new InputException($"A release is for one month, such as 2025-03, and not for {month}.")
            : quarter.LastDay == month.LastDay ? [(ReportKind.Monthly, month), (ReportKind.Quarterly, quarter)]
            : [(ReportKind.Monthly, month)];
    }

    public static void CheckFolders(RunOptions options, string releaseFolder)
    {
        if (FolderPaths.Contains(options.DataFolder, releaseFolder)
            || FolderPaths.Contains(options.DataFolder, options.WarehouseFile))
        {
            throw new InputException(
                "A release publishes all of the data folder, so --out and --warehouse must lie outside it.");
        }

        if (FolderPaths.FilesBelow(releaseFolder).Any())
        {
            throw new InputException(
                $"{releaseFolder} is not empty, and all that it holds would be published. Give an empty or new --out.");
        }
    }

    /// <summary>Stages every report that can be built. It fails if none can, or a strict run lacks one.</summary>
    /// <param name="earlierFolder">The files of an earlier release of this month, if there was one.</param>
    /// <param name="areas">The areas that get their own report of the month: all, or codes with commas.</param>
    public static void Build(
        Period month,
        RunOptions options,
        string? earlierFolder,
        string releaseFolder,
        IReadOnlyList<Shortfall> notDownloaded,
        IRunLog log,
        string? areas = null)
    {
        CheckFolders(options, releaseFolder);
        var realOnly = options with { AllowsSample = false };
        var setAside = LoadedMarket.Use(realOnly, log, market => market.IsSynthetic
            ? throw new InputException($"{options.DataFolder} holds synthetic data, which is never published.")
            : market.Database.Query(SetAside, row => row.GetString(0)));

        using var scratch = new ScratchFolder();
        var (runs, faults) = BuildReports(month, areas, realOnly, scratch, log);
        var notes =
            new ReleaseNotes([options.DataFolder, Path.GetDirectoryName(options.ArtifactsFolder)!, scratch.Root]);
        Directory.CreateDirectory(releaseFolder);
        foreach (var run in runs.DistinctBy(run => Path.GetFileName(run.MainFile)))
        {
            notes.Add(Stage(run, earlierFolder, releaseFolder, scratch));
            notes.Add("It leaves out what needs this data, which is missing:", run.Manifest.MissingData);
        }

        foreach (var (stem, fault) in faults)
        {
            log.Warn($"{stem} is not in this release: {fault.Message}");
            notes.Add($"**{stem}** could not be built, and is not in this release:", [fault.Message]);
        }

        notes.Add("Not downloaded from OASIS:", [.. notDownloaded.Select(shortfall => shortfall.Summary)]);
        notes.Add("Downloaded, but set aside as unreadable:", setAside);
        Zip(options.DataFolder, Path.Combine(releaseFolder, RawDataFile), CompressionLevel.Fastest);
        notes.Add(
            $"To check a report, unpack its zip and {RawDataFile}, "
            + $"and run the target Reproduce of RseReports {ProgramVersion.Number}.");
        // Last, because the workflow cannot publish without it.
        File.WriteAllText(Path.Combine(releaseFolder, NotesFile), notes.ToString());
    }

    private static (List<FinishedRun> Runs, List<(string Stem, Exception Fault)> Faults) BuildReports(
        Period month, string? areas, RunOptions options, ScratchFolder scratch, IRunLog log)
    {
        List<FinishedRun> runs = [];
        List<(string, Exception)> faults = [];
        var due = ReportsDue(month);
        foreach (var (kind, period) in due)
        {
            try
            {
                runs.Add(ReportRun.Run(kind, options with { Period = period, OutFolder = scratch[kind.Name] }, log));
            }
            catch (Exception fault) when (!options.Strict && faults.Count + 1 < due.Count)
            {
                faults.Add(($"{kind.Name}-{period}", fault));
            }
        }

        try
        {
            var areaOptions = options with { Period = month, Area = areas, OutFolder = scratch["areas"] };
            runs.AddRange(areas is null ? []
                : AreaReports.AreAskedFor(areaOptions) ? AreaReports.Run(areaOptions, log).Runs
                : areas.Split(',', StringSplitOptions.TrimEntries).Select((area, index) => ReportRun.Run(
                    ReportKind.Area, areaOptions with { Area = area, OutFolder = scratch[$"area-{index}"] }, log)));
        }
        catch (InputException fault) when (!options.Strict)
        {
            faults.Add(($"area-{month}", fault));
        }

        return (runs, faults);
    }

    private static string Stage(FinishedRun run, string? earlierFolder, string releaseFolder, ScratchFolder scratch)
    {
        var stem = Path.GetFileNameWithoutExtension(run.MainFile);
        foreach (var file in run.Manifest.Outputs.Keys.Where(file => file.StartsWith(stem)))
        {
            File.Copy(Path.Combine(run.Folder, file), Path.Combine(releaseFolder, file));
        }

        Zip(run.Folder, Path.Combine(releaseFolder, $"{stem}.zip"), CompressionLevel.Optimal);
        if (earlierFolder is null
            || Path.Combine(earlierFolder, $"{stem}.zip") is var earlierZip && !File.Exists(earlierZip))
        {
            return $"**{stem}**: first issue.";
        }

        ZipFile.ExtractToDirectory(earlierZip, scratch[$"earlier-{stem}"]);
        var comparison = FolderComparison.Of(scratch[$"earlier-{stem}"], run.Folder, tolerance: null);
        DiffReport.Write(comparison, scratch[$"diff-{stem}"]);
        foreach (var file in new[] { DiffReport.MarkdownFile, DiffReport.CsvFile })
        {
            File.Copy(Path.Combine(scratch[$"diff-{stem}"], file), Path.Combine(releaseFolder, $"{stem}-{file}"));
        }

        return $"**{stem}**, against the earlier issue: {DiffReport.Verdict(comparison)} "
            + $"See {stem}-{DiffReport.MarkdownFile}.";
    }

    /// <summary>In name order and with a fixed time, so that the same files give the same archive.</summary>
    private static void Zip(string folder, string zipFile, CompressionLevel level)
    {
        using var zip = ZipFile.Open(zipFile, ZipArchiveMode.Create);
        foreach (var file in FolderPaths.FilesBelow(folder))
        {
            var entry = zip.CreateEntry(file, level);
            entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
            using var source = File.OpenRead(Path.Combine(folder, file));
            using var target = entry.Open();
            source.CopyTo(target);
        }
    }
}
