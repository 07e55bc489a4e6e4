using System.IO.Compression;
using RseReports.Metrics;
using RseReports.Pipeline.Audit.Diffs;
using RseReports.Pipeline.Editions;
using RseReports.Pipeline.Oasis;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Publishing;

/// <summary>
/// A month's reports as files to publish: each format, the whole folder zipped, the raw data and notes.
/// </summary>
internal static class Release
{
    public const string NotesFile = "release-notes.md";

    /// <summary>One word for a scheduled job: whole, incomplete, unchanged or downloads.</summary>
    public const string StatusFile = "status.txt";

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
        var (setAside, partial, raw, areas, isSynthetic) = LoadedMarket.Use(options, log, market =>
            market.IsSynthetic && !release.IsPreview
            ? throw new InputException(
                $"{options.DataFolder} holds synthetic data, which is never published. "
                + "--preview tries a release on it.")
            : (market.Database.Query(SetAside, row => row.GetString(0)),
                MissingTests.In(market, widest, notDownloaded),
                new RawArchive(
                    DataSource.Folder(options), release.RawData, market.Ingested.Files.Select(file => file.File),
                    market.Inputs(area: null).Named),
                AreasOf(release, market),
                market.IsSynthetic));
        if (release.IsPreview && !isSynthetic)
        {
            log.Warn("The data is not synthetic, so --preview changes nothing, and this is a real release.");
        }

        if (partial.Count > 0 && !release.AllowsPartial)
        {
            throw new InputException(Wording.Listing("Nothing was published, because tests are missing:", partial)
                + "\nDownloads are kept, so run it again when the rest can be had. --partial publishes what there is.");
        }

        using var scratch = new ScratchFolder();
        var (runs, faults) = new ReleaseReports(release, scratch, isSynthetic, log).Build(areas);
        var notes =
            new ReleaseNotes([options.DataFolder, Path.GetDirectoryName(options.ArtifactsFolder)!, scratch.Root]);
        notes.Add(isSynthetic ? $"**Preview. {ReportDocument.SyntheticNotice}**" : "");
        notes.AddDates(runs.Select(run => run.Manifest).Where(report => report.Report != ReportKind.Area.Name));
        notes.Add("**This release is partial.** Its counts and costs are lower bounds:", partial);
        Directory.CreateDirectory(release.Folder);
        var staged = runs.ConvertAll(run => Stage(run, release, scratch, notes));
        notes.Add("## Reports");
        foreach (var (run, line) in runs.Zip(staged))
        {
            notes.Add(line);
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
            raw.Write(release.Folder);
        }

        log.Info(raw.Describe());
        var versions = runs.Select(run => run.Manifest.Program.Version).Distinct();
        notes.Add($"To check a report, unpack its zip{(raw.IsEmpty ? "" : $" and {RawArchive.FileName}")}, "
            + $"and run the target Reproduce of the RseReports that made it ({Wording.List(versions)})."
            + (raw.Withheld.Count == 0 ? "" : $" That takes {Wording.Count(raw.Withheld.Count, "raw file")} which this "
                + "release does not hold. Ask the publisher; each report's manifest has the hashes."));

        var isWhole = faults.Count == 0 && partial.Count == 0 && notDownloaded.All(missing =>
            missing.Chunk is var (_, days) && days.LastDay < span.FirstDay);
        File.WriteAllText(
            Path.Combine(release.Folder, StatusFile),
            runs.TrueForAll(run => run.IsUnchanged) ? "unchanged\n" : isWhole ? "whole\n" : "incomplete\n");

        // Last, because the workflow cannot publish without it.
        File.WriteAllText(Path.Combine(release.Folder, NotesFile), notes.ToString());
    }

    /// <summary>For a run that built no report, so that the next can resume from its downloads.</summary>
    public static bool KeepDownloads(string dataFolder, string folder)
    {
        ReleaseRequest.RefuseUsed(folder);
        if (RawArchive.OfDownloads(dataFolder) is not { IsEmpty: false } raw)
        {
            return false;
        }

        raw.Write(Directory.CreateDirectory(folder).FullName);
        File.WriteAllText(Path.Combine(folder, StatusFile), "downloads\n");
        File.WriteAllText(
            Path.Combine(folder, NotesFile), "No report could be built. The next run resumes from these downloads.\n");
        return true;
    }

    /// <summary>With a fixed time, so that the same files give the same archive.</summary>
    public static Stream NewEntry(ZipArchive zip, string name, CompressionLevel level)
    {
        var entry = zip.CreateEntry(name, level);
        entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        return entry.Open();
    }

    /// <summary>The codes of the areas that get their own report, or why they cannot.</summary>
    private static (List<string> Codes, InputException? Fault) AreasOf(ReleaseRequest release, LoadedMarket market)
    {
        try
        {
            var lookups = market.Lookups(ReportKind.Area, release.Month);
            return (release.Areas is null ? []
                : AreaReports.AreAskedFor(release.Options with { Area = release.Areas }) ? AreaChooser.WithData(lookups)
                : [.. release.Areas.Split(',', StringSplitOptions.TrimEntries)
                    .Select(area => AreaChooser.Known(area, lookups)).Distinct()], null);
        }
        catch (InputException fault) when (!release.Options.Strict)
        {
            return ([], fault);
        }
    }

    /// <summary>
    /// Copies a report into the release, adds its findings to the notes, and gives its line for them.
    /// </summary>
    private static string Stage(FinishedRun run, ReleaseRequest release, ScratchFolder scratch, ReleaseNotes notes)
    {
        using var report = ReportFolder.Open(run.Folder);
        var (manifest, stem) = (report.Manifest, report.Manifest.Stem!);
        foreach (var file in manifest.Outputs.Keys.Where(file => file.StartsWith(stem)))
        {
            File.Copy(report[file], Path.Combine(release.Folder, file));
        }

        Zip(report.Root, Path.Combine(release.Folder, $"{stem}.zip"));
        if (manifest.Report != ReportKind.Area.Name)
        {
            notes.AddFindings(report.Contents);
        }

        var restated = manifest.Outputs.ContainsKey(
            Restatement.FileName) ? " Its Summary restates earlier months." : "";
        if (run.IsUnchanged || manifest.Edition == 1)
        {
            return run.IsUnchanged
                ? $"**{stem}**: nothing printed has changed, so edition {manifest.Edition} stands."
                : $"**{stem}**: first issue.{restated}";
        }

        var old = release.Earlier!.Before(manifest.Report, manifest.Period, manifest.Settings.Area)!;
        DiffReport.Write(FolderComparison.Of(old.Path, run.Folder, tolerance: null), scratch[$"diff-{stem}"]);
        foreach (var file in new[] { DiffReport.MarkdownFile, DiffReport.CsvFile })
        {
            File.Copy(Path.Combine(scratch[$"diff-{stem}"], file), Path.Combine(release.Folder, $"{stem}-{file}"));
        }

        return $"**{stem}**: edition {manifest.Edition}, which supersedes edition {old.Manifest.Edition}. "
            + $"It opens with its corrections, and {stem}-{DiffReport.MarkdownFile} has more.{restated}"
            + (manifest.Settings.Reason is { } reason ? $" Reason: {Wording.InMarkdown(reason)}" : "");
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
