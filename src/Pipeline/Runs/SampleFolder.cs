using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Warehouse;
using RseReports.Sample;

namespace RseReports.Pipeline.Runs;

/// <summary>Keeps synthetic and real data apart, and an earlier market whole until the new one is.</summary>
internal static partial class SampleFolder
{
    private const string StagingName = ".synthetic-partial";

    public static void Write(string folder, SampleOptions options, IRunLog log)
    {
        var market = new SampleMarket(options);
        var months = market.Months;
        long rows = 0, monthsDone = 0;
        Replace(folder, staging =>
        {
            log.Stage("Synthetic market", $"areas {options.Areas}, months {options.Months}, seed {options.Seed}");
            rows = WriteFiles(staging, "", market.WriteStatic);
            rows += Workers.Map(months, month =>
            {
                var written = WriteFiles(staging, $"-{month:yyyy-MM}", files => market.WriteMonth(files, month));
                log.Progress(Interlocked.Increment(ref monthsDone), months.Count);
                return written;
            }).Sum();
        });
        log.Info($"Wrote {rows:N0} synthetic rows to {folder}.");
    }

    /// <param name="write">Writes the new files into the folder that it is given.</param>
    public static void Replace(string folder, Action<string> write)
    {
        var staging = Path.Combine(folder, StagingName);
        try
        {
            Directory.CreateDirectory(folder);
            RefuseOtherData(folder);
            FolderPaths.DeleteIfExists(staging);
            Directory.CreateDirectory(staging);
            write(staging);
            Array.ForEach(Array.FindAll(Directory.GetFiles(folder), IsOurs), File.Delete);
            Array.ForEach(
                Directory.GetFiles(staging), file => File.Move(file, Path.Combine(folder, Path.GetFileName(file))));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot write the synthetic market to {folder}: {fault.Message}", fault);
        }
        finally
        {
            FolderPaths.DeleteIfExists(staging);
        }
    }

    /// <summary>Gives the number of rows written.</summary>
    private static long WriteFiles(string folder, string suffix, Action<SampleFiles> write)
    {
        using var files = new SampleFiles(
            table => Path.Combine(folder, $"{SampleMarket.FilePrefix}{table}{suffix}.csv"),
            table => InputTables.Find(table)!.Columns.Select(column => column.Name));
        write(files);
        return files.Rows;
    }

    private static void RefuseOtherData(string folder)
    {
        var other = DataFolder.Paths(folder, isExcluded: _ => false).Where(file => file.Contains('/') || !IsOurs(file))
            .Min(StringComparer.Ordinal);
        if (other is not null)
        {
            throw new InputException(
                $"{folder} holds other data, such as {other}, and synthetic data must not mix with it. "
                + "Give --data an empty folder.");
        }
    }

    private static bool IsOurs(string path) =>
        OurName().Match(Path.GetFileName(path)) is { Success: true } name
            && InputTables.Find(name.Groups[1].Value) is not null;

    [GeneratedRegex($@"^{SampleMarket.FilePrefix}([a-z_]+)(-[0-9]{{4}}-[0-9]{{2}})?\.csv$")]
    private static partial Regex OurName();
}
