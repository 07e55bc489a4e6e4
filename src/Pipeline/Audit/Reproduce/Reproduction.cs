using RseReports.Metrics;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Audit.Reproduce;

/// <summary>Rebuilds an output folder from its manifest, trusting neither the folder nor any warehouse.</summary>
internal static class Reproduction
{
    public const string HowToFindSource =
        "In a clone of RseReports, --target=FindSource with this --report names the commit that made it.";

    /// <param name="numbersOnly">Compares the values of the results, and not the bytes of every file.</param>
    public static Verdict Check(string reportPath, RunOptions options, bool numbersOnly, IRunLog log)
    {
        using var report = ReportFolder.Open(reportPath);
        log.Stage("Check", "hashing the output folder and the raw files");
        using var scratch = new ScratchFolder();
        var warehouse = scratch["warehouse.duckdb"];
        using var raw = RawFiles.Find(report, options with { WarehouseFile = warehouse }, log);
        var tampering = report.Tampering();
        var otherProgram = ProgramCheck.Difference(report.Manifest);
        string[] program = otherProgram is null ? [] : [otherProgram];
        if (raw.Faults.Count > 0)
        {
            var cause = $"Nothing was rebuilt, because {options.DataFolder} lacks the recorded raw files (see --data).";
            return Verdict.Failed([.. tampering, .. raw.Faults, cause, .. program]);
        }

        if (otherProgram is not null && !numbersOnly)
        {
            return Verdict.Failed(
            [
                .. tampering,
                otherProgram,
                tampering.Count == 0
                    ? "That is the cause: only the same program gives the same bytes. "
                        + "The report and its raw files match the manifest."
                    : "Only the same program gives the same bytes, but that does not explain the files above.",
                "Add --numbers to check every result value with this program.",
                HowToFindSource,
            ]);
        }

        var rebuild = raw.Repeat(
            new RunOptions(options.DataFolder, warehouse, scratch.Root) { OutFolder = scratch["rebuilt"] });
        try
        {
            var verdict = numbersOnly
                ? ValueCheck.Run(report, rebuild, otherProgram, log)
                : Bytes(report, rebuild, log);
            return !verdict.IsReproduced ? verdict with { Details = [.. tampering, .. verdict.Details] }
                : tampering.Count > 0 ? Verdict.Failed(numbersOnly ? [.. tampering, ValueCheck.AllAgree] : tampering)
                : verdict with { Details = [.. verdict.Details, .. Caveats(report, raw)] };
        }
        catch (InputException fault)
        {
            return Verdict.Failed([.. tampering, $"The rebuild failed: {fault.Message}", .. program]);
        }
    }

    private static Verdict Bytes(ReportFolder report, RunOptions rebuild, IRunLog log)
    {
        var kind = ReportKind.All.FirstOrDefault(known => known.Name == report.Manifest.Report)
            ?? throw new InputException($"The manifest names the unknown report '{report.Manifest.Report}'.");
        return Differences(report, ReportRun.Run(kind, rebuild, log)).ToList() is [_, ..] differences
            ? Verdict.Failed(differences)
            : new Verdict(true, "Reproduced: every file is byte-identical.", []);
    }

    private static IEnumerable<string> Differences(ReportFolder report, FinishedRun rebuilt)
    {
        var recorded = report.Manifest;
        foreach (var cause in ManifestChanges.Between(recorded, rebuilt.Manifest))
        {
            yield return $"Since the report was made, {cause}.";
        }

        var outputs = recorded.Outputs.Keys.Union(rebuilt.Manifest.Outputs.Keys).Order(StringComparer.Ordinal);
        foreach (var file in outputs.Append(Manifest.FileName))
        {
            var (found, expected) = (FileCheck.Hash(report.Root, file), FileCheck.Hash(rebuilt.Folder, file));
            if (found != expected && found is not null && expected is not null
                && LineEnds.Explain(report[file], expected))
            {
                // The check against the manifest has named the others.
                if (recorded.Outputs.GetValueOrDefault(file) != expected)
                {
                    yield return $"{file} was altered {LineEnds.Only}.";
                }
            }
            else if (found != expected && (found is not null || !recorded.Outputs.ContainsKey(file)))
            {
                yield return found is null ? $"The rebuild has {file}, which the report lacks."
                    : expected is null ? $"The rebuild has no {file}."
                    : $"{file} differs from the rebuild.";
            }
        }
    }

    /// <summary>What a match does not vouch for: the author's choices, and files beside the report.</summary>
    private static IEnumerable<string> Caveats(ReportFolder report, RawFiles raw)
    {
        var manifest = report.Manifest;
        yield return $"It is the {manifest.Report} output for {manifest.Settings.Summary()}.";
        if (manifest.Settings.Template is not null)
        {
            yield return "Its text and figures come from the author's own template, which can say anything. "
                + $"Read {OwnTemplate.CopyFolder}/ in the folder.";
        }

        if (manifest.Settings.Notes is { } notes)
        {
            yield return $"The author's notes in it come from {notes.Path}, and nothing checks them against the data.";
        }

        if (raw.Moved.Count > 0)
        {
            yield return "Raw files found by their hashes, and read under their recorded paths: "
                + $"{Wording.Some([.. raw.Moved.Select(file => $"{file.Was} (now {file.Now})")], 3)}.";
        }

        if (UnlistedFiles.In(report.Root, manifest).Others is [_, ..] others)
        {
            yield return $"No part of the report, and not checked: {Wording.Some(others, Wording.MostListed)}.";
        }
    }
}
