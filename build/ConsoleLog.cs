using RseReports.Pipeline;

namespace RseReports.Build;

/// <summary>Plain lines, and on a terminal a progress bar that the next line replaces.</summary>
internal sealed class ConsoleLog(TextWriter output, TextWriter errors, bool showsProgress) : IRunLog
{
    private const int BarWidth = 30;

    private readonly Lock gate = new();
    private int shownPercent = -1;

    public static bool IsTerminal => !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("CI") is null;

    public void Info(string message) => Write(output, message);

    public void Warn(string message) => Write(errors, $"Warning: {message}");

    public void Error(string message) => Write(errors, $"Error: {message}");

    public void Stage(string name, string reason) => Write(output, $"{name}: {reason}");

    public void Progress(long done, long total)
    {
        var percent = (int)(100 * done / Math.Max(1, total));
        lock (gate)
        {
            if (showsProgress && percent != shownPercent)
            {
                shownPercent = percent;
                output.Write($"\r[{new string('#', percent * BarWidth / 100),-BarWidth}] {percent,3}%");
            }
        }
    }

    private void Write(TextWriter writer, string message)
    {
        lock (gate)
        {
            if (shownPercent >= 0)
            {
                output.Write($"\r{new string(' ', BarWidth + 7)}\r");
                shownPercent = -1;
            }

            // Messages quote users' files, whose control characters could otherwise command the terminal.
            var harmless = message
                .Select(letter => char.IsControl(letter) && letter is not ('\n' or '\t') ? '?' : letter);
            writer.WriteLine(string.Concat(harmless));
        }
    }
}
