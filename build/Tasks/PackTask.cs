using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Build.Packing;
using RseReports.Metrics;

namespace RseReports.Build.Tasks;

[TaskName("Pack")]
[TaskDescription("Makes the .NET tool for this platform, and zips that need no .NET (in a checkout)")]
public sealed class PackTask : RseTask
{
    private static readonly string Known = string.Join(", ", Packer.Platforms);

    internal override string Example => "--platforms=win-x64";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Platforms.Meaning($"Which zips: none, or some of {Known} (default: all)"),
        Option.Out.Meaning("Where the packages go (default: artifacts/packages)"),
    ];

    internal override string WhenStopped(int reportsWritten) => "Each package in --out is whole, but some may be old.";

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var platforms = line.List(Option.Platforms) switch
        {
            [] or ["all"] => Packer.Platforms,
            ["none"] => [],
            var named => named.Except(Packer.Platforms).FirstOrDefault() is { } unknown
                ? throw new InputException($"--platforms has '{unknown}', but takes none, all or some of {Known}.")
                : named,
        };
        var folder = line.FullPath(Option.Out) ?? Path.Combine(line.ArtifactsFolder(), "packages");
        using var packer = new Packer(Checkout.Root(line), folder);
        log.Stage("Pack", "the .NET tool");
        packer.Tool();
        foreach (var platform in platforms.Distinct())
        {
            log.Stage("Pack", $"the zip for {platform}");
            packer.Zip(platform);
        }

        log.Info(folder);
        return Invocation.Succeeded;
    }
}
