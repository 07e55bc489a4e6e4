using System.Diagnostics;

namespace RseReports.Tests.Pipeline.Reports;

/// <summary>A checking program that the machine may not have.</summary>
internal static class ExternalProgram
{
    /// <summary>The path in the variable RSE_NAME, or else the program on PATH; null if there is none.</summary>
    public static string Find(string name) => Environment.GetEnvironmentVariable(Setting(name))
        // On GitHub's Ubuntu runner only Chrome has a sandbox that works.
        ?? (name == "chromium" ? OnPath("google-chrome") : null)
        ?? OnPath(name);

    public static string Setting(string name) => $"RSE_{name.ToUpperInvariant()}";

    /// <summary>Returns its output, and fails the test unless it succeeds.</summary>
    public static async Task<string> RunAsync(string name, params IEnumerable<string> arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(Find(name), arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        await using var stop = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        var printed = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, string.Concat(printed));
        return printed[0];
    }

    private static string OnPath(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name))
            .FirstOrDefault(File.Exists);
}

public sealed class ProgramFactAttribute : FactAttribute
{
    public ProgramFactAttribute(string program) => Skip =
        ExternalProgram.Find(program) is null
            ? $"{program} is not on PATH, and {ExternalProgram.Setting(program)} does not give its path."
            : null;
}
