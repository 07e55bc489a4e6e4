using System.Text;
using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Audit;
using RseReports.Pipeline.Audit.Explain;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("Explain")]
[TaskDescription("Shows the rule and the input rows behind a --number, a --figure, or the row --key of a --result")]
public sealed class ExplainTask : RseTask
{
    internal override string Example => "--report=report --figure=2.1";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Report, Option.Number, Option.Figure, Option.Result, Option.Key, Option.Data, Option.Out,
        Option.Warehouse, .. Option.OfMetrics,
    ];

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var options = line.RunOptions();
        var request = new ExplainRequest(
            line.Text(Option.Number), line.Text(Option.Figure), line.Text(Option.Result), line.Text(Option.Key));
        var folder = options.OutFolder ?? Path.Combine(options.ArtifactsFolder, "explain");
        DataSource.RefuseWritingInside(options, folder, "--out");
        var reply = ExplainRun.Run(request, options, line.FullPath(Option.Report), log);

        var file = Path.Combine(folder, $"explain-{reply.Name}.txt");
        AtomicFile.Replace(file, Encoding.UTF8.GetBytes(reply.Whole), ExplanationText.Opening);
        log.Info($"\n{reply.Short}\nThe long lists and every query are in\n{file}");
        return Invocation.Succeeded;
    }
}
