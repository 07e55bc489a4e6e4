namespace RseReports.Pipeline.Ingest.Questions;

/// <summary>What a source with dates such as 1/2/2025 shows of their order, where no mapping states it.</summary>
/// <param name="Proven">Whether the day comes first, if a number above 12 tells.</param>
/// <param name="Ambiguous">Its dates that read both ways, taken with the month first.</param>
/// <param name="Assumed">Whether it was loaded with the day first. Null if it proves its order, or needs none.</param>
internal sealed record DateEvidence(string Shape, bool? Proven, IReadOnlyList<DateOnly> Ambiguous, bool? Assumed);

/// <summary>Infers the order of day and month from all files with one header, since one day seldom shows it.</summary>
internal sealed class DateOrders
{
    public const string Key = "dates";

    private readonly Dictionary<string, bool?> orders;

    public DateOrders(IEnumerable<LoadedFile> files) => orders = files.SelectMany(file => file.Sources)
        .Where(source => source.Dates is not null).GroupBy(source => source.Dates!.Shape)
        .ToDictionary(alike => alike.Key, alike => Infer([.. alike]));

    /// <summary>Null if the files of this shape do not tell.</summary>
    public bool? IsDayFirst(string shape) => orders.GetValueOrDefault(shape);

    public bool Answers(Question question) => question.Key == Key && IsDayFirst(question.Shape) is not null;

    /// <summary>Whether the file was loaded in another order than it would be now.</summary>
    public bool IsStale(LoadedFile file) =>
        file.Sources.Any(source =>
            source.Dates is { Assumed: { } assumed } dates && assumed != (IsDayFirst(dates.Shape) ?? false))
        || (file.Problems.Count > 0
            && file.Questions.Any(question => question.Key == Key && IsDayFirst(question.Shape) == true));

    private static bool? Infer(List<Source> alike)
    {
        var proofs = alike.Select(source => source.Dates!.Proven).OfType<bool>().Distinct().ToList();
        if (proofs.Count == 0)
        {
            var byContinuity = alike.Select(source => IsDayFirstByContinuity([source]));
            proofs = [.. byContinuity.Append(IsDayFirstByContinuity(alike)).OfType<bool>().Distinct()];
        }

        return proofs is [var only] ? only : null;
    }

    // The order in which the dates are consecutive wins. Two rows of a log are too few, since that can be chance.
    private static bool? IsDayFirstByContinuity(List<Source> sources)
    {
        var monthFirst = sources.SelectMany(source => source.Dates!.Ambiguous).Distinct().ToList();
        var dayFirst = monthFirst.ConvertAll(date => new DateOnly(date.Year, date.Day, date.Month));
        static bool IsUnbroken(List<DateOnly> days) => days.Max().DayNumber - days.Min().DayNumber == days.Count - 1;
        var isEnough = sources.TrueForAll(source => source.Stored.First is not null)
            && (monthFirst.Count > 2 || (monthFirst.Count == 2 && sources.Sum(source => source.RowsLoaded) > 24));
        return isEnough && IsUnbroken(dayFirst) != IsUnbroken(monthFirst) ? IsUnbroken(dayFirst) : null;
    }
}
