using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Metrics.Catalog;
using YamlDotNet.Serialization;

namespace RseReports.Tests.Pipeline.Reports;

/// <summary>Templates choose, order and label results. They hold no rule and no sum.</summary>
public class BuiltInTemplateTests
{
    private static readonly HashSet<string> Choosing = ["any_value", "first", "bool_or", "min", "max", "nullif"];

    private static readonly HashSet<string> Labelling =
    [
        "||", "capitalised", "concat_ws", "hour_title", "pacific_clock", "replace", "rtrim", "split_part",
        "strftime", "try_strptime",
    ];

    private static readonly string[] Files =
        Directory.GetFiles(BuiltInTemplates.Folder, "*", SearchOption.AllDirectories);

    private static IEnumerable<(string File, string Sql)> Queries => Files.SelectMany(file => file.EndsWith(".md")
        ? Regex.Matches(File.ReadAllText(file), @"\{% query \w+ %\}([\s\S]*?)\{%|metrics\.(\w+)").Select(query =>
            (file, query.Groups[2].Success ? $"from {query.Groups[2]}" : query.Groups[1].Value))
        : new Deserializer().Deserialize<Dictionary<string, object>>(File.ReadAllText(file))
            .Where(key => key.Key == "query").Select(key => (file, (string)key.Value)));

    [Fact]
    public void They_read_results_and_Base_but_no_step_and_no_input_table() => Assert.Empty(
        from query in Queries
        from name in SqlText.Names(query.Sql)
        where InputTables.Find(name) is not null
            || (MetricCatalog.BuiltIn.Maker(name) is { } maker && LayoutTests.FolderOf(maker).StartsWith("Steps"))
        select $"{Path.GetFileName(query.File)}: {name}");

    [Fact]
    public void Their_queries_work_out_no_value()
    {
        using var database = Database.InMemory();

        Assert.Equal(["*", "sum"], Calculations(database, "from (select a * 2 as b, sum(c) from t) order by b + 1"));
        Assert.Empty(Queries.SelectMany(query =>
            Calculations(database, query.Sql).Select(name => $"{Path.GetFileName(query.File)}: {name}")));
    }

    [Fact]
    public void Their_Liquid_does_no_arithmetic_and_their_lines_are_short() => Assert.DoesNotContain(
        Files.SelectMany(File.ReadLines),
        line => line.Length > 120 || Regex.IsMatch(line, @"\| (plus|minus|times|divided_by|sum|round)\b"));

    // A hue that is asked for by its own name, or left to the default, would stand for a second thing.
    [Fact]
    public void Their_figures_take_a_colour_from_what_it_stands_for_or_else_a_neutral_one()
    {
        var palette = new Deserializer().Deserialize<Dictionary<string, Dictionary<string, object>>>(
            File.ReadAllText(Path.Combine(BuiltInTemplates.Folder, "palette.yaml")));
        var hues = string.Join('|', palette["colors"].Keys.Except(["navy", "grey", "silver", "black"]));
        var hue = new Regex($@": ""?({hues})\b");
        var uncolored = new Regex(
            @"\nheat:(?![\s\S]*color:)|\{mark: (?!rule|diagonal)(?!(.|\n {6})*(color|name|series|y: \{))");

        Assert.Matches(hue, "color: {Lost: red}");
        Assert.Matches(uncolored, "{mark: scatter, y: mw}");
        Assert.Empty(Files
            .Where(file => file.EndsWith(".yaml") && File.ReadAllText(file) is var text
                && (hue.IsMatch(text) || uncolored.IsMatch(text)))
            .Select(Path.GetFileName));
    }

    private static IEnumerable<string> Calculations(Database database, string sql)
    {
        var tree = JsonNode.Parse(
            database.Scalar<string>("select json_serialize_sql($sql::varchar)::varchar", ("sql", sql)),
            documentOptions: new() { MaxDepth = 256 });
        Assert.False((bool)tree["error"], sql);

        // A minus before one value only turns a bar downward.
        return Below(tree).Select(node => node["select_list"]).Where(list => list is not null).SelectMany(Below)
            .Where(node => node["function_name"] is not null
                && !((string)node["function_name"] == "-" && node["children"].AsArray().Count == 1))
            .Select(node => (string)node["function_name"])
            .Except([.. Choosing, .. Labelling]);
    }

    private static IEnumerable<JsonObject> Below(JsonNode node) => node switch
    {
        JsonObject fields => fields.SelectMany(field => Below(field.Value)).Prepend(fields),
        JsonArray items => items.SelectMany(Below),
        _ => [],
    };
}
