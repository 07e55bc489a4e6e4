using System.Text.RegularExpressions;
using RseReports.Build.Tasks;
using RseReports.Tests.Pipeline.Reports;
using RseReports.Tests.Support;

namespace RseReports.Tests.Build;

/// <summary>Every command in the manual can be pasted into sh, zsh, cmd and Windows PowerShell 5.</summary>
public sealed partial class DocumentedCommandTests : IDisposable
{
    private readonly Workplace place = new();

    [Fact]
    public void Every_command_keeps_to_what_all_four_shells_read_alike()
    {
        var commands = Commands();
        var faults = commands.FindAll(command => !Portable().IsMatch(command.Text));

        Assert.Contains(commands, command => command.Page == "README.md");
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData("dotnet tool restore && dotnet cake")]
    [InlineData("dotnet cake --target=Test # slow")]
    [InlineData("dotnet cake \\")]
    [InlineData("dotnet cake --days=2025-01-01,2025-01-02")]
    [InlineData("dotnet cake --key='Kelwick Power'")]
    [InlineData("dotnet cake --out=\"$HOME\"")]
    [InlineData("dotnet cake --out=\"%TEMP%\"")]
    [InlineData("dotnet cake --data=raw*")]
    [InlineData("dotnet build -p:Version=1.2")]
    [InlineData("RSE_QPDF=here dotnet test")]
    [InlineData("mkdir artifacts/raw")]
    public void What_some_shell_reads_otherwise_is_caught(string command) => Assert.DoesNotMatch(Portable(), command);

    [Fact]
    public void Every_command_gives_its_target_only_options_that_it_takes() => Assert.All(
        Commands().Select(command => Words(command.Text))
            .Where(words => words is ["dotnet", "cake", ..] or ["rse-reports", ..]),
        words => place.Run("--dryrun --strict=true", [.. words.Where(word => word is ['-', ..] and not "--strict")])
            .Succeeded());

    [ProgramFact("zsh")]
    [Trait("Suite", "Full")]
    public async Task Sh_and_zsh_pass_on_the_words_as_they_are_written()
    {
        await AssertWordsArrive("sh");
        await AssertWordsArrive("zsh");
    }

    [ProgramFact("pwsh")]
    [Trait("Suite", "Full")]
    public Task So_does_PowerShell_when_it_passes_arguments_as_version_5_did() =>
        AssertWordsArrive("pwsh", "$PSNativeCommandArgumentPassing = 'Legacy'\n");

    public void Dispose() => place.Dispose();

    private static async Task AssertWordsArrive(string shell, string opening = "")
    {
        var commands = Commands().Select(command => command.Text).Where(text => Portable().IsMatch(text)).ToList();
        var script = opening + string.Concat(commands.Select(command => $"printf '%s\\n' {command}\n"));

        var printed = await ExternalProgram.RunAsync(shell, "-c", script);

        Assert.Equal(commands.SelectMany(Words), printed.TrimEnd().Split('\n'));
    }

    /// <summary>The lines of shell code blocks, whole commands in running text, and the help's examples.</summary>
    private static List<(string Page, string Text)> Commands() =>
    [
        .. from page in Directory.GetFiles(Path.Combine(ReferenceData.Checkout, "docs"), "*.md")
               .Append(Path.Combine(ReferenceData.Checkout, "README.md"))
           from found in Command().Matches(File.ReadAllText(page))
           from line in found.Groups["lines"].Value.Split('\n', StringSplitOptions.RemoveEmptyEntries)
           where !line.Contains("--target=NAME")
           select (Path.GetFileName(page), line.Trim()),
        .. TaskList.All.Select(task => ("Help", $"dotnet cake --target={task.Name} {task.Example}".TrimEnd())),
    ];

    private static string[] Words(string command) =>
        [.. Regex.Matches(command, """("[^"]*"|[^ "])+""").Select(word => word.Value.Replace("\"", ""))];

    [GeneratedRegex(
        @"```(sh|bash|shell|console|powershell|bat|cmd)\n(?<lines>[^`]*)```|`(?<lines>(dotnet|rse-reports) [^`\n]*)`")]
    private static partial Regex Command();

    /// <summary>
    /// A program that every system has, and plain words. Commas and spaces go in double quotes. PowerShell splits a
    /// word that starts with one dash at a dot or a colon, and zsh expands one that starts with an equals sign.
    /// </summary>
    [GeneratedRegex(
        """^(dotnet|git|rse-reports)( (-\w+|--|(--|[\w./])([\w./:=-]|"[\w ./:=,'()&-]+")*|"[\w ./:=,-]+"))*$""")]
    private static partial Regex Portable();
}
