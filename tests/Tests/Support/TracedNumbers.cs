using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.VisualBasic.FileIO;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Reports.Templates;

namespace RseReports.Tests.Support;

/// <summary>Checks a report folder's numbers.csv against its other files, and nothing else.</summary>
internal static class TracedNumbers
{
    private const string Number = @"\d+(?:[.,]\d+)*";

    private const string NoData = @"\(figures/[^)]*\)|(Figure|Table)\s[A-Z\d]+\.\d+|RseReports [\d.]+\d|Q\d \d{4}"
        + @"|(January|February|March|April|May|June|July|August|September|October|November|December)"
        + @"( \d+ to \w+)?( \d+,)? \d{4}( \d\d:\d\d)?|\d{4}-\d\d-\d\d|[\d,]+ more (row|panel)s? (is|are) in";

    private const string Code = @"(?s)\{% query.*?endquery %\}|\{%.*?%\}|\{\{.*?\}\}|\nquery:.*";

    /// <summary>Each number that a built-in template spells out, with the word before it and the word after.</summary>
    private static readonly HashSet<string> Literals =
    [
        .. Directory.GetFiles(BuiltInTemplates.Folder, "*", System.IO.SearchOption.AllDirectories)
            .SelectMany(file => InContext(Regex.Replace(File.ReadAllText(file), Code, "§")))
            .SelectMany(number => number.Pairs),
    ];

    public static void AssertComplete(string folder)
    {
        // A table without a caption is part of the text.
        var report = File.ReadAllText(Path.Combine(folder, "report.md"));
        var lines = Regex.Replace(report, @"(?m)(?<=^\*\*(Table|Figure).*\n\n([^|\n].*\n\n)?)(\|.*\n)+", "")
            .Split('\n');
        var prose = string.Join('\n', lines.Where(line => line is not ['#' or '!', ..])).Replace("\\", "");
        prose = Regex.Replace(prose, @"\[([^\[\]]*)\]\(#[^)]*\)", "$1");
        var numbers = Rows(Path.Combine(folder, "numbers.csv"));
        Assert.Equal(["id", "section", "text", "result", "key", "column", "value"], numbers[0]);

        var at = 0;
        foreach (var row in numbers.Skip(1))
        {
            Assert.True(row[3] != "", $"'{row[2]}' in {row[1]} comes from no result.");
            AssertPrintedFrom(row[6], row[2]);
            if (MetricCatalog.BuiltIn.Result(row[3]).IsPublic)
            {
                Assert.Equal(Cell(Rows(Path.Combine(folder, "results", $"{row[3]}.csv")), row[4], row[5]), row[6]);
            }

            // A number that the template spells out may look the same, so this takes the first that is not one.
            var text = Regex.Replace(row[2], @"-(?=[$\d])", "−");
            var printed = new Regex($@"(?<![\w.,+−$]){Regex.Escape(text)}(?!\w|[.,]\d)").Matches(prose, at)
                .FirstOrDefault(match => !IsFixed(prose, match));
            Assert.True(printed is not null, $"'{row[2]}' of {row[1]} is not in the text, or not in order.");
            prose = $"{prose[..printed.Index]}§{prose[(printed.Index + printed.Length)..]}";
            at = printed.Index;
        }

        Assert.Empty(InContext(Regex.Replace(prose, NoData, "§"))
            .Where(number => !number.Pairs.Any(Literals.Contains) && !IsSetting(number.Text))
            .Select(number => string.Join(" / ", number.Pairs)));
    }

    private static bool IsSetting(string text) =>
        MethodChoice.All.Any(choice => choice.Default == text.Replace(",", "") && text != "1");

    private static bool IsFixed(string prose, Match number) => Regex.IsMatch(number.Value, $"^{Number}$")
        && (Regex.Matches(prose, NoData)
                .Any(text => text.Index <= number.Index && number.Index < text.Index + text.Length)
            || InContext(prose).Any(each => each.Index == number.Index && each.Pairs.Length > 0
                && each.Pairs.All(Literals.Contains)));

    private static IEnumerable<(int Index, string Text, string[] Pairs)> InContext(string text) => Regex
        .Matches(
            text, $@"(?<=(?<before>[a-zA-Z]*)[^\w§]*)(?<![\d.,])(?<number>{Number})(?=[^\w§]*(?<after>[a-zA-Z]*))")
        .Select(match => (match.Index, match.Value, new[]
        {
            (Word: match.Groups["before"].Value, Pair: $"{match.Groups["before"]} {match.Value}"),
            (Word: match.Groups["after"].Value, Pair: $"{match.Value} {match.Groups["after"]}"),
        }.Where(side => side.Word != "").Select(side => side.Pair).ToArray()));

    private static string Cell(List<string[]> result, string key, string column) =>
        Assert.Single(result.Skip(1), row => $"{string.Join(',', row)},".StartsWith($"{key},"))
            [Array.IndexOf(result[0], column)];

    private static void AssertPrintedFrom(string cell, string text)
    {
        if (decimal.TryParse(cell, CultureInfo.InvariantCulture, out var value))
        {
            var digits = Regex.Match(text, Number).Value;
            var shown = digits is "" || text.IndexOfAny(['<', '>']) == 0 ? 0 : decimal.Parse(digits);
            var decimals = digits.Split('.') is [_, var fraction] ? fraction.Length : 0;
            var size = Math.Abs(value) / (text.EndsWith("million") ? 1e6m : text.EndsWith("billion") ? 1e9m : 1);

            // A rounded number keeps three significant digits.
            var step = (decimal)Math.Pow(10, $"{shown:0}".Length - 3);
            Assert.Contains(shown, (decimal[])
            [
                Math.Round(size, decimals, MidpointRounding.AwayFromZero),
                Math.Round(size / step, MidpointRounding.AwayFromZero) * step,
            ]);
        }
    }

    private static List<string[]> Rows(string file)
    {
        using var parser = new TextFieldParser(file) { Delimiters = [","], TrimWhiteSpace = false };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } fields)
        {
            rows.Add(fields);
        }

        return rows;
    }
}
