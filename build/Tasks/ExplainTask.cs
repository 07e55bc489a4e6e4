using System.Text;
using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Audit;
using RseReports.Pipeline.Audit.Explain;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("Explain")]
[TaskDescription("Shows the rule and the input rows behind the row --key of the result --result")]
public sealed class ExplainTask : RseTask
{
    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var (result, key, options) = (line.Required(Option.Result), line.Required(Option.Key), line.RunOptions());
        var folder = options.OutFolder ?? Path.Combine(options.ArtifactsFolder, "explain");
        DataSource.RefuseWritingInside(options, folder, "--out");
        var explanation = ExplainRun.Run(result, key, options, line.FullPath(Option.Report), log);

        var file = Path.Combine(folder, $"explain-{explanation.Row.Result.ResultName}.txt");
        var text = ExplanationText.Write(explanation, whole: true);
        WholeFile.Replace(file, Encoding.UTF8.GetBytes(text), ExplanationText.Opening);
        log.Info($"\n{ExplanationText.Write(explanation, whole: false)}\nEvery row and every query is in\n{file}");
        return Invocation.Succeeded;
    }
}
