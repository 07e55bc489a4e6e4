using System.IO.Compression;
using RseReports.Tests.Support;

namespace RseReports.Tests.Compatibility;

/// <summary>A working folder as a user of release 1.0.1 left it: raw files, mappings and a warehouse.</summary>
public sealed class OldRelease : IDisposable
{
    /// <summary>The options with which 1.0.1 made the stored outputs.</summary>
    public const string Options =
        "--period=2025-03-26..2025-03-27 --method_minimum_sample_days=3 --method_minimum_day_type_percent=1";

    public OldRelease()
    {
        Unpack("raw-data.zip", "data/raw");
        Unpack("warehouse.zip", "artifacts");
        FirstRun = Place.Run($"--target=Metrics --out=metrics {Options}");
    }

    internal Workplace Place { get; } = new();

    /// <summary>The run that met the old warehouse.</summary>
    internal Outcome FirstRun { get; }

    public static string Stored(string file) =>
        Path.Combine(ReferenceData.Checkout, "tests", "Tests", "Compatibility", "1.0.1", file);

    public string Unpack(string zip, string folder)
    {
        ZipFile.ExtractToDirectory(Stored(zip), Place.Files[folder], overwriteFiles: true);
        return Place.Files[folder];
    }

    public void Dispose() => Place.Dispose();
}
