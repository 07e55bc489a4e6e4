using Cake.Core;

namespace RseReports.Build;

/// <summary>Cake's table of task times would follow the report's path, which scripts read as the last line.</summary>
internal sealed class NoReportPrinter : ICakeReportPrinter
{
    public void Write(CakeReport report)
    {
    }

    public void WriteStep(string name, Cake.Core.Diagnostics.Verbosity verbosity)
    {
    }

    public void WriteLifeCycleStep(string name, Cake.Core.Diagnostics.Verbosity verbosity)
    {
    }

    public void WriteSkippedStep(string name, Cake.Core.Diagnostics.Verbosity verbosity)
    {
    }
}
