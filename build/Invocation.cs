using System.Data.Common;
using RseReports.Build.Options;
using RseReports.Metrics;
using RseReports.Pipeline;

namespace RseReports.Build;

/// <summary>One run of the program. It holds the exit code, because Cake turns every failure into 255.</summary>
internal sealed class Invocation(ConsoleLog log)
{
    public const int Succeeded = 0;
    public const int Different = 1;
    public const int Failed = 2;

    private bool isInterrupted;

    public ConsoleLog Log => log;

    public CommandLine? Line { get; set; }

    public int ExitCode { get; private set; }

    /// <summary>Runs work that returns an exit code, and turns a fault into a message.</summary>
    public void Guard(Func<int> work)
    {
        try
        {
            ExitCode = work();
        }
        catch (Exception thrown)
        {
            var fault = thrown is AggregateException several ? several.Flatten().InnerExceptions[0] : thrown;
            var isExpected = fault
                is InputException or IOException or InvalidDataException or UnauthorizedAccessException or DbException;
            log.Error(
                log.Verbosity == Verbosity.Diagnostic ? thrown.ToString()
                : isExpected ? fault.Message
                : $"{fault.Message} This is a fault in RseReports ({fault.GetType().Name}); "
                    + "--verbosity=diagnostic shows where.");
            ExitCode = Failed;
        }
    }

    /// <summary>Waits until no file is half replaced, and says what is left. The program must end after this.</summary>
    public void Interrupt()
    {
        if (!Interlocked.Exchange(ref isInterrupted, true))
        {
            var reportsWritten = Interruption.Begin();
            log.Stop(Line?.Target.WhenStopped(reportsWritten) ?? "Nothing was changed.");
        }
    }
}
