using Fluid;
using RseReports.Metrics;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>The parts of a report that lack data, and the notes that replace them.</summary>
internal sealed class MissingParts
{
    private readonly NeedChecker checker;
    private readonly TemplateContext context;
    private readonly SortedSet<string> warnings = new(StringComparer.Ordinal);
    private readonly List<string> data = [];
    private readonly List<(string Topic, string Need)> topics = [];

    public MissingParts(NeedChecker checker, TemplateContext context)
    {
        (this.checker, this.context) = (checker, context);
        ListTopics();
    }

    /// <summary>Whether such parts vanish, as the tag <c>leave_out_missing</c> asks, or leave a note.</summary>
    public bool AreLeftOut { get; set; }

    public IEnumerable<string> Warnings => warnings;

    public IReadOnlyList<string> Data => [.. data.Distinct()];

    /// <summary>The Markdown that stands in for a block whose data is absent; null when the data is there.</summary>
    public string? StandIn(string needs, string? topic)
    {
        var missing = checker.Unmet(needs);
        data.AddRange(missing);
        var why = LinearSolver.IsAllOf(missing) ? "" : " for lack of data";
        return missing.Count == 0 ? null
            : LeaveOut(topic, missing) ? "\n\n"
            : $"\n\n> Left out{why}. This needs {string.Join("; ", missing)}.\n\n";
    }

    /// <summary>Notes the metrics that a file reads although the data does not support them.</summary>
    public void NoteUnguarded(string file, IEnumerable<string> metrics) => warnings.UnionWith(metrics
        .Where(metric => checker.Unmet(metric).Count > 0)
        .Select(metric => $"{file} reads {metric}, which the data does not support, so having no rows there is no "
            + $"finding. Put that text in {{% needs '{metric}' %}}."));

    /// <summary>Whether a part vanishes for lack of this data. If so, its topic is listed.</summary>
    public bool LeaveOut(string? topic, IEnumerable<string> needs)
    {
        if (AreLeftOut && topic is not null)
        {
            topics.AddRange(needs.Select(need => (topic, need)));
            ListTopics();
        }

        return AreLeftOut;
    }

    /// <summary>Sets the variable with the topics that have vanished so far, and the data that each takes.</summary>
    private void ListTopics() => context.SetValue("left_out", LiquidValues.Rows(new ResultTable(
        ["topic", "needs", "cause"],
        [
            .. topics.GroupBy(each => each.Topic, each => each.Need.Replace("`", ""))
                .Select(topic => new object?[] { topic.Key, string.Join("; ", topic.Distinct()), Cause(topic) }),
        ])));

    private static string Cause(IEnumerable<string> missing) => LinearSolver.IsAllOf(missing) ? "solver" : "data";
}
