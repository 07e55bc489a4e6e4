using Cake.Frosting;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("ConformanceStudy")]
[TaskDescription("The study of transfers, interties and load conformance")]
public sealed class ConformanceStudyTask : ReportTask
{
    internal override ReportKind Kind => ReportKind.Study;
}
