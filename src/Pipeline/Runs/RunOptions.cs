using RseReports.Metrics.Base;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Runs;

/// <summary>What the user asked for. Paths are absolute; null leaves a choice to the run.</summary>
internal sealed record RunOptions(string DataFolder, string WarehouseFile, string ArtifactsFolder)
{
    /// <summary>Whether the synthetic market may stand in when the data folder holds nothing.</summary>
    public bool AllowsSample { get; init; }

    /// <summary>Limits the run to these raw files.</summary>
    public IReadOnlySet<string>? OnlyFiles { get; init; }

    /// <summary>With <see cref="OnlyFiles"/>: how many files gave no rows in the run that is being repeated.</summary>
    public int? UnreadFiles { get; init; }

    /// <summary>Reads and computes as releases before 2.0 did, for a report that one of them made.</summary>
    public bool IsRelease1 { get; init; }

    /// <summary>The zone of clock times for which no file names one.</summary>
    public NodaTime.DateTimeZone? TimeZone { get; init; }

    public string? OutFolder { get; init; }

    public Period? Period { get; init; }

    /// <summary>Without a <see cref="Period"/>: whether to take the last date with a test result.</summary>
    public bool IsLatest { get; init; }

    public DateOnly? Date { get; init; }

    public string? Area { get; init; }

    public IReadOnlyList<DateOnly> Days { get; init; } = [];

    public IReadOnlyList<DateOnly> ExcludedDays { get; init; } = [];

    public string? TemplateFile { get; init; }

    public string? Publisher { get; init; }

    public string? Disclaimer { get; init; }

    /// <summary>The names or headings of the sections to drop.</summary>
    public IReadOnlyList<string> LeaveOut { get; init; } = [];

    /// <summary>Whether to write a Word file too.</summary>
    public bool Word { get; init; }

    public string? LogoFile { get; init; }

    public string? NotesFile { get; init; }

    public DateOnly? RulesDate { get; init; }

    public MethodSettings Method { get; init; } = MethodSettings.Default;

    public bool Strict { get; init; }

    /// <summary>An earlier edition or issue of the report: its folder or zip.</summary>
    public string? OldReport { get; init; }

    /// <summary>Why a new edition is made.</summary>
    public string? Reason { get; init; }

    /// <summary>The output folder that is being rebuilt, whose copies stand in for <see cref="OldReport"/>.</summary>
    public string? RepeatedFolder { get; init; }

    /// <summary>The options that repeat the run of an output folder, under the defaults that made it.</summary>
    public RunOptions Repeating(Manifest manifest, string folder)
    {
        var settings = manifest.Settings;
        return this with
        {
            Period = manifest.Period,
            Date = settings.Date,
            Area = settings.Area,
            Days = settings.Days,
            ExcludedDays = settings.ExcludeDays,
            RulesDate = settings.Rules,
            TimeZone = settings.TimeZone is { } zone ? NodaTime.DateTimeZoneProviders.Tzdb.GetZoneOrNull(zone) : null,
            TemplateFile = settings.Template is { } own ? Path.Combine(folder, OwnTemplate.CopyFolder, own) : null,
            Publisher = settings.Publisher,
            Disclaimer = settings.Disclaimer,
            LeaveOut = settings.LeaveOut?.Split(',') ?? [],
            Word = settings.Word,
            LogoFile = settings.Logo is null ? null : Path.Combine(folder, settings.Logo.Path),
            NotesFile = settings.Notes is null ? null : Path.Combine(folder, settings.Notes.Path),
            Reason = settings.Reason,
            RepeatedFolder = folder,
            Method = new MethodSettings(settings.Method),
            Strict = false,
            UnreadFiles = manifest.UnreadFiles,
            IsRelease1 = manifest.IsRelease1,
        };
    }
}
