using System.Reflection;
using RseReports.Build.Options;
using RseReports.Build.Tasks;
using RseReports.Pipeline;
using RseReports.Tests.Support;

namespace RseReports.Tests.Build;

public sealed class TargetOptionTests : IDisposable
{
    private readonly Workplace place = new();

    [Theory]
    [InlineData("--target=MonthlyReport --month=2025-01", "Did you mean --period?")]
    [InlineData("--month=2025-01 --target=SampleData", "Did you mean --months?")]
    [InlineData("--target=Diff --month=2025-01", "There is no option --month. --target=Diff -- --help")]
    [InlineData("--target=MonthlyReport --months=2025-01 --strict", "option of SampleData", "Did you mean --period?")]
    [InlineData("--target=Diff --method_loess_span=0.5 --strict", "does nothing for Diff")]
    [InlineData("--target=Pack --platforms=windows", "some of win-x64")]
    public void A_target_suggests_only_its_own_options(string line, params string[] message) =>
        place.Run(line).Refused(message);

    [Fact]
    public void Another_targets_option_is_an_error_but_the_config_files_are_not()
    {
        place.WithOneFailure().Files.Write("cake.config", "[Report]\nPublisher=Desk\n");

        place.Run("--target=Ingest --seed=3").Refused("--seed is an option of SampleData, and does nothing for Ingest");

        Assert.DoesNotContain("publisher", place.Run("--target=Ingest").Succeeded().Errors);
    }

    [Fact]
    public void Each_targets_help_has_its_own_options_and_an_example_that_it_takes() => Assert.All(TaskList.All, task =>
    {
        var example = $"--target={task.Name} {task.Example}".TrimEnd();
        var help = place.Run($"{example} --mistake -- --help").Succeeded().Output;

        Assert.Contains(task is HelpTask ? "Targets" : $"dotnet cake {example}\n", help);
        Assert.All(task.Options, option => Assert.Contains($"\n  {option}", help));
        Assert.Equal(task is SampleDataTask, help.Contains("--seed"));
        Assert.Empty(place.Run($"{example} --strict --dryrun").Succeeded().Errors);
    });

    [Fact]
    public void Every_option_has_a_target() => Assert.Equal(
        typeof(Option).GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => field.GetValue(null)).OfType<Option>().Select(option => option.Name).Order(),
        TaskList.Options.Select(option => option.Name).Where(name => name.Split('-') is not [_, "notes" or "template"])
            .Order());

    [Fact]
    public void The_version_is_one_line_whatever_the_config_file_holds()
    {
        place.Files.Write("cake.config", "nonsense");

        Assert.Equal($"RseReports {ProgramVersion.Number}", place.Run("--version").Succeeded().Output.TrimEnd());
    }

    public void Dispose() => place.Dispose();
}
