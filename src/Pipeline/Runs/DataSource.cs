using RseReports.Metrics;
using RseReports.Pipeline.Ingest;
using RseReports.Sample;

namespace RseReports.Pipeline.Runs;

/// <summary>Where a run's raw files come from.</summary>
internal static class DataSource
{
    /// <summary>One such file marks the whole report, so that synthetic numbers can never pass for real ones.</summary>
    public static bool IsSynthetic(string file) =>
        Path.GetFileName(file).StartsWith(SampleMarket.FilePrefix, StringComparison.OrdinalIgnoreCase);

    public static string Choose(RunOptions options, IRunLog log)
    {
        if (Ingestor.HasData(options.DataFolder))
        {
            return options.DataFolder;
        }

        if (!options.AllowsSample)
        {
            throw new InputException(Directory.Exists(options.DataFolder)
                ? $"The data folder {options.DataFolder} holds no data files."
                : $"The data folder {options.DataFolder} does not exist, or is not a folder.");
        }

        log.Warn("The data folder holds no data, so this run uses the synthetic market. None of its numbers is real.");
        return Sample(KeptSample(options), log);
    }

    /// <summary>The folder that <see cref="Choose"/> has chosen.</summary>
    public static string Folder(RunOptions options) =>
        Ingestor.HasData(options.DataFolder) ? options.DataFolder : KeptSample(options);

    /// <summary>Where the default synthetic market is kept between runs.</summary>
    public static string KeptSample(RunOptions options) =>
        Path.ChangeExtension(options.WarehouseFile, null) + "-synthetic";

    /// <summary>The default synthetic market, written to a folder unless this program already has.</summary>
    public static string Sample(string folder, IRunLog log)
    {
        var stamp = Path.Combine(folder, ".written-by");
        if (!File.Exists(stamp) || File.ReadAllText(stamp) != ProgramVersion.SourceHash)
        {
            SampleFolder.Write(folder, new SampleOptions(), log);
            File.WriteAllText(stamp, ProgramVersion.SourceHash);
        }

        return folder;
    }

    /// <summary>With <c>--data=.</c> the artifacts folder is inside too, but ingest passes over that one.</summary>
    public static void RefuseWritingInside(RunOptions options, string path, string option)
    {
        var isPassedOver = FolderPaths.Contains(options.ArtifactsFolder, path)
            && !FolderPaths.Contains(options.ArtifactsFolder, options.DataFolder);
        if (FolderPaths.Contains(options.DataFolder, path) && !isPassedOver)
        {
            throw new InputException(
                $"{path} is inside the data folder, where it would be read as raw data. "
                + $"Give {option} a place outside it.");
        }
    }
}
