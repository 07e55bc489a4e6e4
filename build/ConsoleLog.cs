using RseReports.Pipeline;

namespace RseReports.Build;

/// <summary>Plain lines, and on a terminal one line of progress that the next line replaces.</summary>
internal sealed class ConsoleLog(TextWriter output, TextWriter errors, bool showsProgress) : IRunLog
{
    private const int BarWidth = 30, ProgressWidth = 78;
    private const string MetricPrefix = "Metric ";

    private readonly Lock gate = new();
    private readonly HashSet<string> stagesShown = [];
    private List<string>? heldWarnings;
    private string? stage;
    private string step = "", progressShown = "";
    private int metrics;
    private bool isStopped;

    public static bool IsTerminal => !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("CI") is null;

    public Verbosity Verbosity { get; set; } = Verbosity.Verbose;

    public void Info(string message) => Write(output, message);

    public void Detail(string message)
    {
        if (Verbosity >= Verbosity.Verbose)
        {
            Info(message);
        }
    }

    public void Warn(string message)
    {
        lock (gate)
        {
            if (heldWarnings is null)
            {
                Write(errors, $"Warning: {message}");
            }

            heldWarnings?.Add(message);
        }
    }

    /// <summary>Buffers warnings, so that a summary of them can follow the stages.</summary>
    public void HoldWarnings() => heldWarnings = Verbosity < Verbosity.Verbose ? [] : null;

    public void ReleaseWarnings()
    {
        lock (gate)
        {
            (var held, heldWarnings) = (heldWarnings ?? [], null);
            BriefWarnings.Of(held).ToList().ForEach(Warn);
        }
    }

    public void Error(string message)
    {
        ReleaseWarnings();
        Write(errors, $"Error: {message}");
    }

    /// <summary>The last line of an interrupted run. Later output from other threads is dropped.</summary>
    public void Stop(string state)
    {
        lock (gate)
        {
            Write(errors, $"{(stage is null ? "Stopped" : $"Stopped in the stage {stage}")}. {state}");
            isStopped = true;
        }
    }

    public void Stage(string name, string reason)
    {
        lock (gate)
        {
            // Each metric is a stage to the pipeline, but a reader needs only one for them all.
            var isMetric = name.StartsWith(MetricPrefix);
            (stage, step) = isMetric ? ("Metrics", $"{++metrics}: {name[MetricPrefix.Length..]}") : (name, "");
            var line = isMetric && Verbosity < Verbosity.Verbose
                ? "Metrics: computing what the warehouse lacks"
                : $"{name}: {reason}";
            if (Verbosity >= Verbosity.Verbose || (Verbosity == Verbosity.Normal && stagesShown.Add(line)))
            {
                Info(line);
            }

            ShowProgress(step);
        }
    }

    public void Progress(long done, long total)
    {
        var percent = (int)(100 * done / Math.Max(1, total));
        lock (gate)
        {
            ShowProgress($"[{new string('#', percent * BarWidth / 100),-BarWidth}] {percent,3}% {step}");
        }
    }

    private void ShowProgress(string line)
    {
        // A line that wrapped could not be replaced.
        line = line[..Math.Min(line.Length, ProgressWidth)];
        if (showsProgress && Verbosity > Verbosity.Quiet && !isStopped && line != progressShown)
        {
            output.Write($"\r{line.PadRight(progressShown.Length)}{(line == "" ? "\r" : "")}");
            progressShown = line;
        }
    }

    private void Write(TextWriter writer, string message)
    {
        lock (gate)
        {
            ShowProgress("");

            // Messages quote users' files, whose control characters could otherwise command the terminal.
            var harmless = message
                .Select(letter => char.IsControl(letter) && letter is not ('\n' or '\t') ? '?' : letter);
            (isStopped ? TextWriter.Null : writer).WriteLine(string.Concat(harmless));
        }
    }
}
