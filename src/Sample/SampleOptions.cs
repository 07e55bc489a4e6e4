using RseReports.Metrics;

namespace RseReports.Sample;

/// <param name="Months">Calendar months with every table, counted back from March 2025.</param>
/// <param name="Seed">Chooses the weather, prices and events. The areas are the same for every seed.</param>
internal sealed record SampleOptions(int Areas = 8, int Months = 15, int Seed = 1)
{
    private const int MaxMonths = 120;

    public void Check()
    {
        CheckRange("areas", Areas, AreaNames.Count);
        CheckRange("months", Months, MaxMonths);
    }

    private static void CheckRange(string option, int value, int most)
    {
        if (value < 1 || value > most)
        {
            throw new InputException($"--{option} is {value}, but the synthetic market takes 1 to {most}.");
        }
    }
}
