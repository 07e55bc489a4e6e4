using RseReports.Pipeline;

namespace RseReports.Benchmarks.Scale;

/// <summary>The time for <c>dotnet cake</c> to print the help, in a new copy of the files that git tracks.</summary>
internal static class StartUp
{
    public static bool Measure()
    {
        using var copy = new ScratchFolder();
        MeasuredRun.Command(".", "git", "checkout-index", "--all", $"--prefix={copy.Root}/");
        (double Cake, double Baseline) Turn() => (
            MeasuredRun.Command(copy.Root, "dotnet", "cake", "--target=Help"),
            MeasuredRun.Command(
                copy.Root, "dotnet", "run", "--project=build", "--configuration=Release", "--", "--target=Help"));

        // The two builds share no file, so each starts from nothing.
        var first = Turn();
        var turns = Enumerable.Range(0, MeasuredRun.Repeats).Select(_ => Turn()).ToList();
        var cake = MeasuredRun.Median(turns.Select(turn => turn.Cake));
        var baseline = MeasuredRun.Median(turns.Select(turn => turn.Baseline));

        var board = new Scoreboard("From the command to the end of the help");
        board.Add("Baseline: the first `dotnet run`", first.Baseline, "s");
        board.Add($"The first `dotnet cake` ({first.Cake:0.0} s)", first.Cake / first.Baseline, "times the baseline");
        board.Add("Baseline: `dotnet run` with nothing changed", baseline, "s");
        board.Add($"`dotnet cake` with nothing changed ({cake:0.0} s)", cake / baseline, "times the baseline", 0.33);
        return board.AllMet;
    }
}
