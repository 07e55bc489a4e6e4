using System.Diagnostics;
using RseReports.Pipeline;
using RseReports.Pipeline.Audit.Sources;
using RseReports.Pipeline.Outputs;
using RseReports.Tests.Compatibility;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Audit;

[Trait("Suite", "Full")]
public sealed class FindSourceTests : IDisposable
{
    private const string Find = "--target=FindSource --report=out";

    private readonly Workplace place = new();

    [Fact]
    public void A_report_leads_to_the_commits_of_its_source_and_to_no_other()
    {
        place.WithOneFailure().WithShortTemplate();
        place.Run("--target=MonthlyReport --template=mine/short.md --out=out").Succeeded();
        place.Run(Find).Refused("git clone");
        Git(place.Files.Root, "init", "--quiet");
        foreach (var file in SourceFiles("src", "build", "data/mappings", "reports")
            .Concat(Directory.GetFiles(ReferenceData.Checkout, "Directory.*").Select(Path.GetFileName)))
        {
            place.Files.Write(file, File.ReadAllBytes(Path.Combine(ReferenceData.Checkout, file)));
        }

        Commit("docs/page.md", "same source");
        Commit("src/Metrics/packages.lock.json", "same when packed");
        string[] shaping =
        [
            "src/Pipeline/Hashes.cs", "src/Pipeline/Pipeline.csproj", "src/Metrics/added.sql", "build/Program.cs",
            "data/mappings/oasis.yaml", "Directory.Packages.props", "reports/templates/figures/assistance/cost.yaml",
        ];
        foreach (var file in shaping)
        {
            Commit(file, "other source");
            Git(place.Files.Root, "checkout", "--quiet", "-b", $"before-{Path.GetFileName(file)}", "HEAD~1");
        }

        var output = place.Run(Find).Succeeded().Output;

        Assert.Contains("same source", output);
        Assert.Contains("same when packed", output);
        Assert.DoesNotContain("other source", output);
        place.Edit("out/manifest.json", ProgramVersion.Fingerprint, Hashes.Of("unpublished"));
        Assert.Equal(1, place.Run(Find).ExitCode);
    }

    [Fact]
    public void No_kind_of_source_file_escapes_the_fingerprint() => Assert.Empty(
        SourceFiles("src", "build", "data/mappings").Where(file => !SourceFingerprint.Covers(file))
            .Select(Path.GetFileName)
            .Where(name => Path.GetExtension(name) is not (".md" or ".user" or ".orig") && name is not ['.', ..])
            .Except(["packages.lock.json"]));

    [HistoryFact]
    public void The_manifests_of_earlier_releases_lead_to_their_commits()
    {
        Assert.Equal(["06fb234"], CommitsOf(OldRelease.Stored("quarterly.zip")));
        Assert.Equal(["57338c6", "afc07f9", "7e78895", "32597d9"], CommitsOf(OldRelease.Stored("../1.0.0")));
    }

    public void Dispose()
    {
        // Git writes its objects read-only, and Windows will not delete those.
        foreach (var file in Directory.GetFiles(place.Files.Root, "*", SearchOption.AllDirectories))
        {
            new FileInfo(file).IsReadOnly = false;
        }

        place.Dispose();
    }

    private static IEnumerable<string> CommitsOf(string path)
    {
        using var report = ReportFolder.Open(path);
        return SourceSearch.Find(report.Manifest, ReferenceData.Checkout).Select(commit => commit.Id[..7]);
    }

    private static IEnumerable<string> SourceFiles(params string[] folders) => folders
        .SelectMany(top => FolderPaths.FilesBelow(Path.Combine(ReferenceData.Checkout, top)), (top, f) => $"{top}/{f}")
        .Where(file => !file.Split('/').Any(part => part is "bin" or "obj"));

    private static bool Git(string folder, params string[] arguments)
    {
        string[] settings = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
        using var git = Process.Start(new ProcessStartInfo("git", [.. settings, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardError = true,
        });
        git.StandardError.ReadToEnd();
        git.WaitForExit();
        return git.ExitCode == 0;
    }

    private void Commit(string file, string message)
    {
        place.Files.Write(file, "changed");
        Assert.True(Git(place.Files.Root, "add", "--", ".", ":!out", ":!artifacts"));
        Assert.True(Git(place.Files.Root, "commit", "--quiet", "--message", message));
    }

    private sealed class HistoryFactAttribute : FactAttribute
    {
        public HistoryFactAttribute() => Skip = Git(ReferenceData.Checkout, "cat-file", "-e", "32597d9d8423")
            ? null
            : "A shallow clone or a source archive lacks the commits of earlier releases.";
    }
}
