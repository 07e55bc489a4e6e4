namespace RseReports.Benchmarks.Scale;

/// <summary>Prints measurements as a Markdown table, and remembers whether each met its target.</summary>
internal sealed class Scoreboard
{
    public Scoreboard(string title) => Console.WriteLine(
        $"\n{title}, on {Environment.ProcessorCount} cores\n\n| Measure | Result | Target |\n|---|--:|---|");

    public bool AllMet { get; private set; } = true;

    public void Add(string measure, double value, string unit, double? atMost = null)
    {
        AllMet &= !(value > atMost);
        var target = atMost is null ? "" : $"{atMost} {unit}: {(value > atMost ? "MISSED" : "met")}";
        Console.WriteLine($"| {measure} | {value:0.##} {unit} | {target} |");
    }
}
