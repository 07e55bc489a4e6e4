using System.Text.Json.Serialization;
using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Outputs;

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
    public const string ReasonName = "the reason for the edition", PreviousEditionName = "the previous edition";

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Publisher { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public CopiedFile? Logo { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public CopiedFile? Notes { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Disclaimer { get; init; }

    /// <summary>The names of the sections that were dropped, in order and with commas.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? LeaveOut { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Word { get; init; }

    /// <summary>Why this edition was made.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Reason { get; init; }

    /// <summary>The manifest of the edition that this one corrects.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public CopiedFile? PreviousEdition { get; init; }

    /// <summary>The manifest of the earlier period's report, against which months are restated.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public CopiedFile? PreviousIssue { get; init; }

    /// <summary>That of <c>--time-zone</c>.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? TimeZone { get; init; }

    public static RecordedSettings Of(MetricSettings settings, DateOnly date, string? templateFile) => new(
        settings.Period.Name, date, settings.Area, settings.Days, settings.ExcludedDays, settings.RulesDate,
        Path.GetFileName(templateFile), settings.Method.Values)
    {
        LeaveOut = settings.OmittedSections.Count == 0 ? null : string.Join(',', settings.OmittedSections),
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
        {
            ("the publisher", Publisher), ("the logo", Logo?.Sha256), ("the notes file", Notes?.Sha256),
            (ReasonName, Reason), (PreviousEditionName, PreviousEdition?.Sha256),
            ("the previous issue", PreviousIssue?.Sha256), ("the disclaimer", Disclaimer),
            ("the sections left out", LeaveOut), ("the Word file", Word ? "yes" : null),
        }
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

/// <param name="Path">Where the output folder has its copy.</param>
internal sealed record CopiedFile(string Path, string Sha256);
