using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Sample;

/// <summary>Keeps synthetic and real data apart, and an earlier market whole until the new one is.</summary>
internal static partial class SampleFolder
{
    private const string StagingName = ".synthetic-partial";

    public static string FileName(string table, DateOnly? month) => month is null
        ? $"{SampleMarket.FilePrefix}{table}.csv"
        : $"{SampleMarket.FilePrefix}{table}-{month:yyyy-MM}.csv";

    /// <param name="write">Writes the new files into the folder that it is given.</param>
    public static void Replace(string folder, Action<string> write)
    {
        var staging = Path.Combine(folder, StagingName);
        try
        {
            Directory.CreateDirectory(folder);
            RefuseOtherData(folder);
            Remove(staging);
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
            Remove(staging);
        }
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

    private static void Remove(string staging)
    {
        if (Directory.Exists(staging))
        {
            Directory.Delete(staging, recursive: true);
        }
    }

    [GeneratedRegex($@"^{SampleMarket.FilePrefix}([a-z_]+)(-[0-9]{{4}}-[0-9]{{2}})?\.csv$")]
    private static partial Regex OurName();
}
