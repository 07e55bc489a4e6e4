using System.Text.RegularExpressions;
using RseReports.Build.Options;
using RseReports.Build.Tasks;
using RseReports.Metrics.Base;
using RseReports.Tests.Support;

namespace RseReports.Tests.Build;

public sealed class CommandLineTests : IDisposable
{
    private readonly Workplace place = new();

    [Fact]
    public void No_target_prints_help_with_every_target_and_option()
    {
        var help = place.Run("").Succeeded().Output;

        var promised = "Ingest Metrics QuarterlyReport MonthlyReport ConformanceStudy Inspect Fetch Diff Reproduce "
            + "Explain Help SampleData Test Pack Benchmark "
            + "--data --out --warehouse --period --date --area --days --exclude-days --template --rules --strict";
        Assert.All(promised.Split(' '), name => Assert.Contains($"\n  {name}", help));
    }

    [Theory]
    [InlineData("--target=Metrics --perod=2025-Q1", "Did you mean --period?")]
    [InlineData("--target=QuaterlyReport", "Did you mean QuarterlyReport?")]
    [InlineData("QuarterlyReport", "is not an option")]
    [InlineData("--target=Metrics --period", "--period needs a value")]
    [InlineData("--target=Metrics --period=2025-Q1 --period=2025-Q2", "given twice")]
    [InlineData("--target=Metrics --date=03/04/2025", "a date such as")]
    [InlineData("--target=Metrics --strict=perhaps", "true or false")]
    [InlineData("--target=Metrics --method_last_transfer=latest", "previous_interval or before_hour")]
    [InlineData("--target=Metrics --method_sample_days_each=2.5", "whole number")]
    [InlineData("--target=Metrics --data=nowhere", "does not exist")]
    [InlineData("--target=Metrics --out=data/raw/results", "inside the data folder")]
    [InlineData("--target=QuarterlyReport --template=nothing.md", "does not exist")]
    [InlineData("--target=Diff --old=a", "needs --new=DIR")]
    [InlineData("--target=Release --period=2025-03 --old=typo", "which is no folder")]
    [InlineData("--target=Pack", "top of a checkout")]
    [InlineData("--target=Test --suite=scale", "--suite has 'scale', but takes quick or full")]
    public void A_mistake_is_an_error_that_says_what_to_write(string line, string message) =>
        place.Run(line).Refused(message);

    [Theory]
    [InlineData("[Method]\ninvalid_failure=fail", "line 2", "Did you mean [Method] invalid_failures?")]
    [InlineData("[Settings]\ndefault_bid_cap=2000", "line 2", "belongs under [Method]")]
    [InlineData("[Paths]\n[Method] ; ours\nloess=1", "line 3", "no setting loess in [Method]")]
    [InlineData("[Paths]\n[Method\nloess_span=1", "line 2", "is not a [Section]")]
    [InlineData("[Report]\nArea=", "line 2", "put ; before the line")]
    [InlineData("[Method]\nloess_span=0,5", "loess_span", "a number from")]
    public void A_mistake_in_the_config_file_is_named(string config, string where, string message)
    {
        place.Files.Write("cake.config", config);

        place.Run("--target=Metrics").Refused(where, message);
    }

    [Fact]
    public void The_command_line_goes_before_the_config_file_and_that_before_the_default()
    {
        place.Files.Write(
            "cake.config",
            "[report]\ndata = \"my data #2\" # ours\nArea=PACE\n"
            + "[Method]\n; a comment\nDefault_Bid_Cap=2000.0 ; another\nloess_span=0.5\n");

        var options = CommandLine
            .Parse(["--AREA", "NEVP", "--strict", "--method_loess_span=0.6"], place.Files.Root)
            .RunOptions();

        Assert.Equal(
            (place.Files["my data #2"], "NEVP", true, false),
            (options.DataFolder, options.Area, options.Strict, options.AllowsSample));
        var method = options.Method.Values;
        Assert.Equal(
            ("2000", "0.6", "pass"), (method["default_bid_cap"], method["loess_span"], method["invalid_failures"]));
    }

    [Fact]
    public void The_shipped_config_file_changes_no_default_and_its_examples_are_valid()
    {
        var shipped = CommandLine.Parse([], ReferenceData.Checkout);
        var text = File.ReadAllText(Path.Combine(ReferenceData.Checkout, "cake.config"));
        place.Files.Write("cake.config", Regex.Replace(text, @"(?m)^;(?=\w+=)", ""));

        var examples = CommandLine.Parse([], place.Files.Root).RunOptions();

        Assert.All(TaskList.Options, option => Assert.Equal(option.Default, shipped.Text(option)));
        Assert.All(
            MethodChoice.All, choice => Assert.Equal(choice.Default, shipped.RunOptions().Method.Values[choice.Name]));
        Assert.Equal(("CISO", "fail"), (examples.Area, examples.Method.Values["invalid_failures"]));
    }

    public void Dispose() => place.Dispose();
}
