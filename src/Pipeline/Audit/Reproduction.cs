using RseReports.Metrics;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Audit;

/// <summary>Rebuilds an output folder from its manifest, trusting neither the folder nor any warehouse.</summary>
internal static class Reproduction
{
    /// <summary>Every way in which the folder is not what its raw files give. Empty if it is byte-identical.</summary>
    public static List<string> Check(string reportFolder, RunOptions options, IRunLog log)
    {
        var manifest = Manifest.Read(reportFolder);
        var kind = ReportKind.All.FirstOrDefault(known => known.Name == manifest.Report)
            ?? throw new InputException(
                $"The manifest in {reportFolder} names the unknown report '{manifest.Report}'.");
        using var scratch = new ScratchFolder();
        var needsSample = manifest.Synthetic
            && options.AllowsSample
            && !manifest.Inputs.Any(file => File.Exists(Path.Combine(options.DataFolder, file.Path)));
        var data = needsSample ? DataSource.Sample(scratch["synthetic"], log) : options.DataFolder;
        if (!Directory.Exists(data))
        {
            throw new InputException($"The data folder {data} does not exist. Give --data the report's raw files.");
        }

        log.Stage("Check", "hashing the output folder and the raw files");
        List<string> faults =
        [
            .. FileCheck.Faults(reportFolder, manifest.Outputs).Select(fault => $"Output {fault}."),
            .. UnlistedFiles.In(reportFolder, manifest).Lookalikes
                .Select(file => $"Output {file} is not in the manifest."),
        ];
        var rawHashes = manifest.Inputs.Select(file => KeyValuePair.Create(file.Path, file.Sha256));
        var rawFaults = FileCheck.Faults(data, rawHashes);
        if (rawFaults.Count > 0)
        {
            return
            [
                .. faults,
                .. rawFaults.Select(fault => $"Raw file {fault}."),
                $"Nothing was rebuilt, because {data} lacks the recorded raw files (see --data).",
            ];
        }

        var rebuild = manifest.Repeat(
            new RunOptions(data, scratch["warehouse.duckdb"], scratch.Root) { OutFolder = scratch["rebuilt"] },
            reportFolder);
        try
        {
            return [.. faults, .. Differences(reportFolder, manifest, ReportRun.Run(kind, rebuild, log))];
        }
        catch (InputException fault)
        {
            return [.. faults, $"The rebuild failed: {fault.Message}"];
        }
    }

    /// <summary>What a match does not vouch for: the author's choices, and files beside the report.</summary>
    public static IEnumerable<string> Caveats(string reportFolder)
    {
        const int shown = 20;
        var manifest = Manifest.Read(reportFolder);
        yield return $"It is the {manifest.Report} output for {manifest.Settings.Summary()}.";
        if (manifest.Settings.Template is not null)
        {
            yield return "Its text and figures come from the author's own template, which can say anything. "
                + $"Read {OwnTemplate.CopyFolder}/ in the folder.";
        }

        if (UnlistedFiles.In(reportFolder, manifest).Others is [_, ..] others)
        {
            yield return "No part of the report, and not checked: "
                + $"{string.Join(", ", others.Take(shown))}{(others.Count > shown ? " and more" : "")}.";
        }
    }

    private static IEnumerable<string> Differences(string reportFolder, Manifest recorded, FinishedRun rebuilt)
    {
        foreach (var cause in ManifestChanges.Between(recorded, rebuilt.Manifest))
        {
            yield return $"Since the report was made, {cause}.";
        }

        var outputs = recorded.Outputs.Keys.Union(rebuilt.Manifest.Outputs.Keys).Order(StringComparer.Ordinal);
        foreach (var file in outputs.Append(Manifest.FileName))
        {
            var (found, expected) = (FileCheck.Hash(reportFolder, file), FileCheck.Hash(rebuilt.Folder, file));
            if (found != expected && (found is not null || !recorded.Outputs.ContainsKey(file)))
            {
                yield return found is null ? $"The rebuild has {file}, which the report lacks."
                    : expected is null ? $"The rebuild has no {file}."
                    : $"{file} differs from the rebuild.";
            }
        }
    }
}
