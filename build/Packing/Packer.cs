using System.IO.Compression;
using System.Runtime.InteropServices;
using RseReports.Pipeline;

namespace RseReports.Build.Packing;

/// <summary>
/// Builds the packages in a copy of the checkout, since packing restores with other settings, which would rewrite the
/// checkout's lock files and build output.
/// </summary>
internal sealed class Packer : IDisposable
{
    public const string Command = "rse-reports";

    private static readonly string[] Sources = ["build", "src", "reports", "data/mappings"];

    // The libraries are compiled once, for every platform. Analysers belong to the build, and change no byte.
    private static readonly string[] Settings =
    [
        "--nologo", "--verbosity", "quiet", "-p:UseCurrentRuntimeIdentifier=false",
        "-p:AppendRuntimeIdentifierToOutputPath=true", "-p:PlatformTarget=AnyCPU", "-p:IsRidAgnostic=true",
        "-p:RunAnalyzers=false", "-p:PublishReadyToRun=true",
    ];

    private readonly ScratchFolder copy = new();
    private readonly string folder;

    public Packer(string checkout, string folder)
    {
        this.folder = Directory.CreateDirectory(folder).FullName;
        var files = Sources
            .SelectMany(source =>
                FolderPaths.FilesBelow(Path.Combine(checkout, source)).Select(file => $"{source}/{file}"))
            .Where(file => !file.Split('/').Any(part => part is "bin" or "obj"))
            .Concat(Directory.GetFiles(checkout).Select(file => Path.GetFileName(file)));
        foreach (var file in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(copy[file])!);
            File.Copy(Path.Combine(checkout, file), copy[file]);
        }
    }

    public static IReadOnlyList<string> Platforms { get; } =
        ["win-x64", "osx-arm64", "osx-x64", "linux-x64", "linux-arm64"];

    /// <summary>The .NET tool for this machine's platform, and the small package that points to it.</summary>
    public void Tool()
    {
        var platform = RuntimeInformation.RuntimeIdentifier;
        Checkout.Dotnet(
            copy.Root,
            [
                "pack", "build", "--output", copy["tool"], "-p:PackAsTool=true",
                $"-p:ToolPackageRuntimeIdentifiers={platform}", .. Settings,
            ]);
        foreach (var file in Directory.GetFiles(copy["tool"], "*.nupkg"))
        {
            using (var package = ZipFile.Open(file, ZipArchiveMode.Update))
            {
                AddLicences(package);
            }

            Deliver(file);
        }
    }

    /// <summary>The program with its own .NET runtime, for a machine that has none.</summary>
    public void Zip(string platform)
    {
        var name = $"{Command}-{ProgramVersion.Number}-{platform}";
        Checkout.Dotnet(
            copy.Root,
            [
                "publish", "build", "--output", copy[name], "--runtime", platform, "--self-contained",
                "-p:PublishDocumentationFile=false", "-p:PublishReferencesDocumentationFiles=false", .. Settings,
            ]);
        using (var dependencies = File.OpenRead(copy[$"{name}/{Notices.DependencyFile}"]))
        {
            File.WriteAllText(copy[$"{name}/{Notices.FileName}"], new Notices(copy.Root).For(dependencies));
        }

        File.Copy(copy["LICENSE"], copy[$"{name}/LICENSE"]);
        var ending = platform.StartsWith("win") ? ".exe" : "";
        File.Move(copy[$"{name}/RseReports.Build{ending}"], copy[$"{name}/{Command}{ending}"]);
        ProgramZip.Write(copy[name], Command + ending, copy[$"{name}.zip"]);
        Deliver(copy[$"{name}.zip"]);
        Directory.Delete(copy[name], recursive: true);
    }

    public void Dispose() => copy.Dispose();

    private void AddLicences(ZipArchive package)
    {
        // Beside the program, so that they are installed with it.
        var listing = package.Entries.FirstOrDefault(entry => entry.Name == Notices.DependencyFile);
        var home = listing?.FullName[..^listing.Name.Length];
        package.CreateEntryFromFile(copy["LICENSE"], $"{home}LICENSE");
        if (listing is not null)
        {
            using var dependencies = listing.Open();
            using var notices = new StreamWriter(package.CreateEntry($"{home}{Notices.FileName}").Open());
            notices.Write(new Notices(copy.Root).For(dependencies));
        }
    }

    private void Deliver(string file) =>
        Interruption.Await(() => File.Move(file, Path.Combine(folder, Path.GetFileName(file)), overwrite: true));
}
