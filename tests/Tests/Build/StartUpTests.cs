using System.Diagnostics;
using RseReports.Tests.Support;

namespace RseReports.Tests.Build;

/// <summary>The real build.cake, with a stand-in that prints a word, its templates and its arguments.</summary>
[Trait("Suite", "Full")]
public sealed class StartUpTests : IDisposable
{
    private const string Project = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <AssemblyName>RseReports.Build</AssemblyName>
            <OutputType>Exe</OutputType>
            <RestorePackagesWithLockFile>false</RestorePackagesWithLockFile>
          </PropertyGroup>
          <ItemGroup>
            <Content Include="../reports/**" LinkBase="templates" CopyToOutputDirectory="PreserveNewest" />
          </ItemGroup>
        </Project>
        """;

    private const string Output = ".cake/build/bin/Build/release";

    private readonly TempFolder folder = new();

    public StartUpTests()
    {
        string[] real =
            ["build.cake", "cake.config", "global.json", "Directory.Build.props", ".config/dotnet-tools.json"];
        foreach (var file in real)
        {
            Write(file, File.ReadAllText(Path.Combine(ReferenceData.Checkout, file)));
        }

        Write("build/Build.csproj", Project);
        Write("build/Program.cs", Program("one"));
        Write("reports/a.md", "A");
    }

    // One story, since every build takes seconds.
    [Fact]
    public async Task The_program_is_rebuilt_when_it_could_be_stale_and_only_then()
    {
        Assert.Equal((7, "one A --key=two words", true), await Cake("--key=two words"));
        Write("data/raw/tests.csv", "");
        Write("build/obj/by-hand.txt", "");
        Assert.Equal((7, "one A", false), await Cake());

        // Two runs at once build an edit once.
        Write("reports/b.md", "B");
        var both = await Task.WhenAll(Cake(), Cake());
        Assert.Equal([(7, "one AB", false), (7, "one AB", true)], both.Order());

        // MSBuild alone would miss these, which keep their length and time.
        Swap("build/Program.cs", Program("two"));
        Swap("reports/a.md", "C");
        Assert.Equal((7, "two CB", true), await Cake());

        File.Delete(PathOf("reports/b.md"));
        Assert.Equal((7, "two C", true), await Cake());

        Write($"{Output}/templates/a.md", "Changed by hand");
        Assert.Equal((7, "two C", true), await Cake());

        // A failed build never runs the old program, however often it is tried.
        Write("Directory.Build.targets", "<Project");
        Assert.Equal((1, "", true), await Cake());
        Assert.Equal((1, "", true), await Cake());
        File.Delete(PathOf("Directory.Build.targets"));
        Assert.Equal((7, "two C", true), await Cake());

        // As if another SDK had made the last build.
        var record = File.ReadAllText(PathOf(".cake/build/files.txt"));
        Write(".cake/build/files.txt", record.Replace("\n10.0.", "\n9.0."));
        Assert.Equal((7, "two C", true), await Cake());
    }

    public void Dispose() => folder.Dispose();

    private static string Program(string word) => $"""
        var templates = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "templates")).Order();
        Console.Write(string.Join(' ', ["{word}", string.Concat(templates.Select(File.ReadAllText)), .. args]));
        return 7;
        """;

    private string PathOf(string file) => folder[$"Smith, Jo/{file}"];

    private void Write(string file, string text) => folder.Write($"Smith, Jo/{file}", text);

    private void Swap(string file, string text)
    {
        var time = File.GetLastWriteTimeUtc(PathOf(file));
        Write(file, text);
        File.SetLastWriteTimeUtc(PathOf(file), time);
    }

    private async Task<(int ExitCode, string Output, bool Built)> Cake(params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo("dotnet", ["cake", .. arguments])
        {
            WorkingDirectory = PathOf(""),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var printed = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, printed[0], printed[1].Contains("Building RseReports"));
    }
}
