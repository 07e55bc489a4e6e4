using System.Data.Common;
using RseReports.Build.Options;
using RseReports.Metrics;

namespace RseReports.Build;

/// <summary>One run of the program. It holds the exit code, because Cake turns every failure into 255.</summary>
internal sealed class Invocation(ConsoleLog log)
{
    public const int Succeeded = 0;
    public const int Different = 1;
    public const int Failed = 2;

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
                Line?.ShowsStackTraces == true ? thrown.ToString()
                : isExpected ? fault.Message
                : $"{fault.Message} This is a fault in RseReports ({fault.GetType().Name}); "
                    + "--verbosity=diagnostic shows where.");
            ExitCode = Failed;
        }
    }
}
