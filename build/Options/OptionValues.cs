using System.Globalization;
using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Options;

/// <summary>Options as typed values. Each is null when the option is absent.</summary>
internal static class OptionValues
{
    public static string ArtifactsFolder(this CommandLine line) => Path.Combine(line.WorkingFolder, "artifacts");

    public static RunOptions RunOptions(this CommandLine line) =>
        new(line.RequiredPath(Option.Data), line.RequiredPath(Option.Warehouse), line.ArtifactsFolder())
        {
            AllowsSample = !line.IsGiven(Option.Data) && line.Text(Option.Data) == Option.Data.Default,
            OutFolder = line.FullPath(Option.Out),
            Period = line.Text(Option.Period) is null || line.IsLatest() ? null : line.FixedPeriod(),
            IsLatest = line.IsLatest(),
            Date = line.Day(Option.Date),
            Area = line.Text(Option.Area)?.Trim(),
            Days = [.. line.List(Option.Days).Select(day => ParseDay(Option.Days, day))],
            ExcludedDays = [.. line.List(Option.ExcludeDays).Select(day => ParseDay(Option.ExcludeDays, day))],
            TemplateFile = line.FullPath(Option.Template),
            Publisher = line.Text(Option.Publisher),
            Disclaimer = line.Text(Option.Disclaimer),
            LeaveOut = line.List(Option.LeaveOut),
            Word = line.Switch(Option.Word),
            LogoFile = line.FullPath(Option.Logo),
            NotesFile = line.FullPath(Option.Notes),
            Reason = line.Text(Option.Reason) is { } reason ? Wording.Squeezed(reason) : null,
            OldReport = line.FullPath(Option.Old),
            RulesDate = line.Day(Option.Rules),
            TimeZone = line.Text(Option.TimeZone) is not { } zone ? null
                : NodaTime.DateTimeZoneProviders.Tzdb.GetZoneOrNull(zone)
                    ?? throw Refused(Option.TimeZone, zone, "a zone such as UTC, UTC-08 or America/Denver"),
            Method = line.Method,
            Strict = line.Switch(Option.Strict),
        };

    /// <summary>For work that must know its dates before it has read any data.</summary>
    public static Period FixedPeriod(this CommandLine line) => line.IsLatest()
        ? throw new InputException(
            "--period=latest is the last date with a test result in the data folder, so it cannot say what to "
            + "download or to release. Give the dates.")
        : Period.Parse(line.Required(Option.Period));

    public static string Required(this CommandLine line, Option option) =>
        line.Text(option) ?? throw new InputException($"This target needs {option}.");

    public static string RequiredPath(this CommandLine line, Option option) => line.Resolve(line.Required(option));

    public static string? FullPath(this CommandLine line, Option option) =>
        line.Text(option) is { } path ? line.Resolve(path) : null;

    public static string[] List(this CommandLine line, Option option) =>
        line.Text(option)?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

    public static bool Switch(this CommandLine line, Option option) =>
        line.Text(option) is { } text
        && (bool.TryParse(text, out var on) ? on : throw Refused(option, text, "true or false"));

    public static int? WholeNumber(this CommandLine line, Option option) => line.Text(option) is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number
        : throw Refused(option, text, "a whole number");

    public static decimal? Amount(this CommandLine line, Option option) => line.Text(option) is not { } text ? null
        : decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && number is >= 0 and <= int.MaxValue ? number
        : throw Refused(option, text, "a number of 0 or more, such as 0.5");

    public static T Choice<T>(this CommandLine line, Option option)
        where T : struct, Enum => line.Required(option) is var text && text.All(char.IsLetter)
            && Enum.TryParse<T>(text, ignoreCase: true, out var choice)
                ? choice
                : throw Refused(option, text, string.Join(" or ", Enum.GetNames<T>()).ToLowerInvariant());

    public static Uri WebAddress(this CommandLine line, Option option) =>
        Uri.TryCreate(line.Required(option), UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
            ? address
            : throw Refused(option, line.Required(option), "an http or https address");

    private static bool IsLatest(this CommandLine line) =>
        "latest".Equals(line.Text(Option.Period)?.Trim(), StringComparison.OrdinalIgnoreCase);

    private static DateOnly? Day(this CommandLine line, Option option) =>
        line.Text(option) is { } text ? ParseDay(option, text) : null;

    private static DateOnly ParseDay(Option option, string text) =>
        Period.TryParseDay(text, out var day) ? day : throw Refused(option, text, "a date such as 2025-03-09");

    /// <summary>Shells do not expand ~ after an equals sign.</summary>
    private static string Resolve(this CommandLine line, string path)
    {
        // Windows reads the end of "D:\my data\" as a quote that belongs to the value.
        if (OperatingSystem.IsWindows() && (path = path.TrimEnd('"')).Contains('"'))
        {
            throw new InputException($"{path} is no path. Leave out the backslash before its closing quote.");
        }

        var expanded = path is "~" or ['~', '/' or '\\', ..]
            ? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + path[1..]
            : path;
        return Path.TrimEndingDirectorySeparator(Path.GetFullPath(expanded, line.WorkingFolder));
    }

    private static InputException Refused(Option option, string text, string expected) =>
        new($"--{option.Name} has '{text}', but takes {expected}.");
}
