using System.Diagnostics;
using RseReports.Build.Options;
using RseReports.Metrics;

namespace RseReports.Build;

/// <summary>For the targets that need the source code.</summary>
internal static class Checkout
{
    public static string Root(CommandLine line) => File.Exists(Path.Combine(line.WorkingFolder, "RseReports.sln"))
        ? line.WorkingFolder
        : throw new InputException("This target is for developers. Run it at the top of a checkout of RseReports.");

    public static int Dotnet(string folder, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder })!;
        process.WaitForExit();
        return process.ExitCode == 0
            ? Invocation.Succeeded
            : throw new InputException($"dotnet {arguments[0]} failed with exit code {process.ExitCode}.");
    }
}
