using Cake.Frosting;
using RseReports.Pipeline.Outputs;

namespace RseReports.Build.Tasks;

[TaskName("ConformanceStudy")]
[TaskDescription("The study of transfers, interties and load conformance")]
public sealed class ConformanceStudyTask : ReportTask
{
    internal override string Example => "--period=2025-Q1 --area=CISO";

    internal override ReportKind Kind => ReportKind.Study;
}
