using System.IO.Compression;
using RseReports.Metrics;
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

    private const string SetAside = """
        select min(path || ': ' || set_aside)
          || if(count(distinct path) = 1, '', format(' ({} files of this report in all)', count(distinct path)))
        from source_files where set_aside is not null group by report order by report
        """;

    /// <summary>Stages every report that can be built. It fails if none can, or a strict run lacks one.</summary>
    public static void Build(ReleaseRequest release, IReadOnlyList<MissingDownload> notDownloaded, IRunLog log)
    {
        var (widest, span) = release.ReportsDue[^1];
        var options = release.OptionsFor(widest, span);
        var (setAside, partial, raw) = LoadedMarket.Use(options, log, market => market.IsSynthetic
            ? throw new InputException($"{options.DataFolder} holds synthetic data, which is never published.")
            : (market.Database.Query(SetAside, row => row.GetString(0)),
                MissingTests.In(market, widest, notDownloaded),
                new RawArchive(
                    options.DataFolder, release.RawData, market.Ingested.Files.Select(file => file.File),
                    market.Inputs(area: null).Named)));
        if (partial.Count > 0 && !release.AllowsPartial)
        {
            throw new InputException(Wording.Listing("Nothing was published, because tests are missing:", partial)
                + "\nDownloads are kept, so run it again when the rest can be had. --partial publishes what there is.");
        }

        using var scratch = new ScratchFolder();
        var (runs, faults) = BuildReports(release, scratch, log);
        var notes =
            new ReleaseNotes([options.DataFolder, Path.GetDirectoryName(options.ArtifactsFolder)!, scratch.Root]);
        notes.Add("**This release is partial.** Its counts and costs are lower bounds:", partial);
        Directory.CreateDirectory(release.Folder);
        foreach (var run in runs.DistinctBy(run => Path.GetFileName(run.MainFile)))
        {
            notes.Add(Stage(run, release.EarlierFolder, release.Folder, scratch));
            notes.Add("It leaves out what needs this data, which is missing:", run.Manifest.MissingData);
        }

        foreach (var (stem, fault) in faults)
        {
            log.Warn($"{stem} is not in this release: {fault.Message}");
            notes.Add($"**{stem}** could not be built, and is not in this release:", [fault.Message]);
        }

        notes.Add("Not downloaded from OASIS:", [.. notDownloaded.Select(shortfall => shortfall.Summary)]);
        notes.Add("Downloaded, but set aside as unreadable:", setAside);
        if (!raw.IsEmpty)
        {
            raw.Write(Path.Combine(release.Folder, RawArchive.FileName));
        }

        log.Info(raw.Describe());
        notes.Add($"To check a report, unpack its zip{(raw.IsEmpty ? "" : $" and {RawArchive.FileName}")}, "
            + $"and run the target Reproduce of RseReports {ProgramVersion.Number}."
            + (raw.Withheld.Count == 0 ? "" : $" That takes {Wording.Count(raw.Withheld.Count, "raw file")} which this "
                + "release does not hold. Ask the publisher; each report's manifest has the hashes."));

        // Last, because the workflow cannot publish without it.
        File.WriteAllText(Path.Combine(release.Folder, NotesFile), notes.ToString());
    }

    /// <summary>With a fixed time, so that the same files give the same archive.</summary>
    public static Stream NewEntry(ZipArchive zip, string name, CompressionLevel level)
    {
        var entry = zip.CreateEntry(name, level);
        entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        return entry.Open();
    }

    private static (List<FinishedRun> Runs, List<(string Stem, Exception Fault)> Faults) BuildReports(
        ReleaseRequest release, ScratchFolder scratch, IRunLog log)
    {
        List<FinishedRun> runs = [];
        List<(string, Exception)> faults = [];
        var (due, areas, isStrict) = (release.ReportsDue, release.Areas, release.Options.Strict);
        foreach (var (kind, period) in due)
        {
            try
            {
                var options = release.OptionsFor(kind, period) with { OutFolder = scratch[kind.Name] };
                runs.Add(ReportRun.Run(kind, options, log));
            }
            catch (Exception fault) when (!isStrict && faults.Count + 1 < due.Count)
            {
                faults.Add(($"{kind.Name}-{period}", fault));
            }
        }

        try
        {
            var areaOptions =
                release.OptionsFor(ReportKind.Area, release.Month) with { Area = areas, OutFolder = scratch["areas"] };
            runs.AddRange(areas is null ? []
                : AreaReports.AreAskedFor(areaOptions) ? AreaReports.Run(areaOptions, log).Runs
                : areas.Split(',', StringSplitOptions.TrimEntries).Select((area, index) => ReportRun.Run(
                    ReportKind.Area, areaOptions with { Area = area, OutFolder = scratch[$"area-{index}"] }, log)));
        }
        catch (InputException fault) when (!isStrict)
        {
            faults.Add(($"area-{release.Month}", fault));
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

        Zip(run.Folder, Path.Combine(releaseFolder, $"{stem}.zip"));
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

    private static void Zip(string folder, string zipFile)
    {
        using var zip = ZipFile.Open(zipFile, ZipArchiveMode.Create);
        foreach (var file in FolderPaths.FilesBelow(folder))
        {
            using var source = File.OpenRead(Path.Combine(folder, file));
            using var target = NewEntry(zip, file, CompressionLevel.Optimal);
            source.CopyTo(target);
        }
    }
}
