using System.Reflection;
using System.Runtime.InteropServices;
using Cake.Core;
using Cake.Core.Configuration;
using Cake.Frosting;
using Microsoft.Extensions.DependencyInjection;
using RseReports.Build.Options;

namespace RseReports.Build;

internal static class Program
{
    public static int Main(string[] arguments)
    {
        // Some of the pool's threads only wait for others, and the pool would count each of them as a busy core.
        ThreadPool.GetMinThreads(out var workers, out var ports);
        ThreadPool.SetMinThreads(workers + 4, ports);
        var invocation = new Invocation(
            new ConsoleLog(Console.Out, Console.Error, ConsoleLog.IsTerminal) { Verbosity = Verbosity.Normal });

        // The signal goes on to end the program, with the exit code that shells expect of it.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => invocation.Interrupt());
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => invocation.Interrupt());
        return Run(arguments, Environment.CurrentDirectory, invocation);
    }

    public static int Run(string[] arguments, string workingFolder, ConsoleLog log) =>
        Run(arguments, workingFolder, new Invocation(log));

    private static int Run(string[] arguments, string workingFolder, Invocation invocation)
    {
        invocation.Guard(() =>
        {
            var (line, log) = (invocation.Line = CommandLine.Parse(arguments, workingFolder), invocation.Log);
            log.Verbosity = line.Verbosity ?? log.Verbosity;
            if (line.Answer is { } answer)
            {
                log.Info(answer);
                return Invocation.Succeeded;
            }

            line.CheckTarget(log);
            return Host(invocation).Run(line.HostArguments) == 0 ? invocation.ExitCode : Invocation.Failed;
        });
        return invocation.ExitCode;
    }

    private static CakeHost Host(Invocation invocation)
    {
        var host = new CakeHost()
            .UseContext<BuildContext>()
            .ConfigureServices(services => services
                .AddSingleton(invocation)
                .AddSingleton<ICakeReportPrinter, NoReportPrinter>()
                // The host needs nothing from cake.config, and its reader is stricter than ours.
                .AddSingleton<ICakeConfiguration>(new CakeConfiguration(new Dictionary<string, string>())));

        // Cake looks for tasks in the entry assembly by itself, and refuses to find them twice.
        var tasks = typeof(Program).Assembly;
        return Assembly.GetEntryAssembly() == tasks ? host : host.AddAssembly(tasks);
    }
}
