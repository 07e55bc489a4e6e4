using System.Runtime.InteropServices;
using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline;

namespace RseReports.Build.Tasks;

[TaskName("Pack")]
[TaskDescription("Makes the package of the .NET tool rse-reports, for this platform (in a checkout)")]
public sealed class PackTask : RseTask
{
    private static readonly string[] Sources = ["build", "src", "reports", "data/mappings"];

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var root = Checkout.Root(line);
        var folder = line.FullPath(Option.Out) ?? Path.Combine(line.ArtifactsFolder(), "packages");

        // Packing as a tool restores with other settings,
        // which would rewrite the checkout's lock files and build output.
        using var copy = new ScratchFolder();
        var files = Sources
            .SelectMany(source => FolderPaths.FilesBelow(Path.Combine(root, source)).Select(file => $"{source}/{file}"))
            .Where(file => !file.Split('/').Any(part => part is "bin" or "obj"))
            .Concat(Directory.GetFiles(root).Select(file => Path.GetFileName(file)));
        foreach (var file in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(copy[file])!);
            File.Copy(Path.Combine(root, file), copy[file]);
        }

        Checkout.Dotnet(
            copy.Root, "pack", "build", "--output", folder,
            "-p:PackAsTool=true",
            "-p:UseCurrentRuntimeIdentifier=false",
            "-p:AppendRuntimeIdentifierToOutputPath=true",
            $"-p:ToolPackageRuntimeIdentifiers={RuntimeInformation.RuntimeIdentifier}");
        log.Info(folder);
        return Invocation.Succeeded;
    }
}
