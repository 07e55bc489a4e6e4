using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Audit.Explain;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("Explain")]
[TaskDescription("Writes a workbook that proves a --number, a value of a --figure, or the row --key of a --result")]
public sealed class ExplainTask : RseTask
{
    internal override string Example => "--report=report --figure=2.1";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Report, Option.Number, Option.Section, Option.Figure, Option.Result, Option.Key, Option.Column,
        Option.Data, Option.Out, Option.Warehouse, .. Option.OfMetrics,
    ];

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var options = line.RunOptions();
        var request = new ExplainRequest(
            line.Text(Option.Number), line.Text(Option.Figure), line.Text(Option.Result), line.Text(Option.Key),
            line.Text(Option.Column))
        {
            Section = line.Text(Option.Section),
        };
        var folder = options.OutFolder ?? Path.Combine(options.ArtifactsFolder, "explain");
        DataSource.RefuseWritingInside(options, folder, "--out");
        var reply = ExplainRun.Run(request, options, line.FullPath(Option.Report), log);

        var file = Path.Combine(folder, $"explain-{reply.Name}.xlsx");
        AtomicFile.Replace(file, partial => File.WriteAllBytes(partial, reply.Workbook));
        log.Info($"\n{reply.Text}\nThe workbook is\n{file}");
        return Invocation.Succeeded;
    }
}
