using System.IO.Compression;
using RseReports.Pipeline;
using RseReports.Pipeline.Reports.Writers;

namespace RseReports.Build.Packing;

/// <summary>Zips a folder so that its program can be run when unpacked, whichever system made the zip.</summary>
internal static class ProgramZip
{
    // A regular file with the modes 644 and 755.
    private const int Plain = 0b1000_000_110_100_100, Executable = 0b1000_000_111_101_101;

    public static void Write(string folder, string program, string zipFile)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            // Debugging symbols of native libraries are larger than all the rest.
            var files = FolderPaths.FilesBelow(folder)
                .Where(file => !file.EndsWith(".pdb") || file.StartsWith("RseReports"));
            foreach (var file in files)
            {
                var entry = zip.CreateEntryFromFile(Path.Combine(folder, file), $"{Path.GetFileName(folder)}/{file}");
                entry.ExternalAttributes = (file == program ? Executable : Plain) << 16;
            }
        }

        File.WriteAllBytes(zipFile, ZipStamps.MarkAsUnix(bytes.ToArray()));
    }
}
