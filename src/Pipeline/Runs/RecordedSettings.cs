using System.Text.Json.Serialization;
using NodaTime;
using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Runs;

/// <summary>A run's settings as the manifest stores them.</summary>
/// <param name="Template">The file name of the user's own template, which is copied into the output folder.</param>
internal sealed record RecordedSettings(
    string Period,
    DateOnly Date,
    string? Area,
    IReadOnlyList<DateOnly> Days,
    IReadOnlyList<DateOnly> ExcludeDays,
    DateOnly? Rules,
    string? Template,
    IReadOnlyDictionary<string, string> Method)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Publisher { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public CopiedFile? Logo { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public CopiedFile? Notes { get; init; }

    /// <summary>That of <c>--time-zone</c>.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? TimeZone { get; init; }

    public static RecordedSettings Of(MetricSettings settings, DateOnly date, string? templateFile) => new(
        settings.Period.Name, date, settings.Area, settings.Days, settings.ExcludedDays, settings.RulesDate,
        Path.GetFileName(templateFile), settings.Method.Values);

    public RunOptions ApplyTo(RunOptions options, string reportFolder) => options with
    {
        Period = Metrics.Base.Period.Parse(Period),
        Date = Date,
        Area = Area,
        Days = Days,
        ExcludedDays = ExcludeDays,
        RulesDate = Rules,
        TimeZone = TimeZone is null ? null : DateTimeZoneProviders.Tzdb.GetZoneOrNull(TimeZone),
        TemplateFile = Template is null ? null : Path.Combine(reportFolder, OwnTemplate.CopyFolder, Template),
        Publisher = Publisher,
        LogoFile = Logo is null ? null : Path.Combine(reportFolder, Logo.Path),
        NotesFile = Notes is null ? null : Path.Combine(reportFolder, Notes.Path),
        Method = new MethodSettings(Method),
        Strict = false,
    };

    /// <summary>The period, and each setting that affects numbers and is not at its default.</summary>
    public string Summary()
    {
        var defaults = Of(new MetricSettings(Metrics.Base.Period.Parse(Period)), Date, Template).Describe();
        var chosen = Describe().Except(defaults)
            .Select(setting => $"{setting.Key} {setting.Value}")
            .Order(StringComparer.Ordinal)
            .DefaultIfEmpty("the default settings");
        return $"{Period}, with {string.Join("; ", chosen)}";
    }

    /// <summary>What the publisher added, none of which affects a number.</summary>
    public IEnumerable<KeyValuePair<string, string>> Additions() =>
        new (string Name, string? Value)[]
            { ("the publisher", Publisher), ("the logo", Logo?.Sha256), ("the notes file", Notes?.Sha256) }
            .Where(part => part.Value is not null)
            .Select(part => KeyValuePair.Create(part.Name, part.Value!));

    public Dictionary<string, string> Describe() => new(Method)
    {
        ["period"] = Period,
        ["date"] = $"{Date:O}",
        ["area"] = Area ?? "by rule",
        ["days"] = Days.Count == 0 ? "by rule" : string.Join(',', Days.Select(day => $"{day:O}")),
        ["exclude-days"] = ExcludeDays.Count == 0 ? "none" : string.Join(',', ExcludeDays.Select(day => $"{day:O}")),
        ["rules"] = Rules?.ToString("O") ?? "each date's own",
        ["template"] = Template ?? "built-in",
        ["time-zone"] = TimeZone ?? "each file's own",
    };
}
