namespace RseReports.Build.Options;

/// <param name="Value">How help shows its value; null for a switch.</param>
/// <param name="ConfigKey">Its <c>Section_Key</c> in cake.config, if it can be set there.</param>
internal sealed record Option(string Name, string? Value, string Help, string? ConfigKey = null, string? Default = null)
{
    public const string MethodPrefix = "Method_";

    public static readonly Option Target = new("target", "NAME", "What to do", Default: "Help");
    public static readonly Option Data =
        new("data", "DIR", "Raw files, searched recursively", "Report_Data", "data/raw") { Guesses = ["input", "in"] };
    public static readonly Option Out =
        new("out", "DIR", "The folder for this run's files (default: under artifacts)") { Guesses = ["output"] };
    public static readonly Option Warehouse =
        new("warehouse", "FILE", "The DuckDB cache", "Report_Warehouse", "artifacts/warehouse.duckdb");
    public static readonly Option Period =
        new("period", "PERIOD", "2025-Q1, 2025-03, 2025-03-26, 2024-10..2025-03 or latest (default: by the data)")
        {
            Guesses = ["month", "months", "quarter", "year", "from", "to", "start", "end"],
        };
    public static readonly Option Date =
        new("date", "DATE", "The date on the report (default: the day after the period)");
    public static readonly Option Area =
        new("area", "CODE", "The focus area (default: the ISO, else the largest)", "Report_Area") { Guesses = ["baa"] };
    public static readonly Option AreaReports =
        new("area-reports", "CODES", "Areas that get their own report, comma separated, or all", "Report_AreaReports");
    public static readonly Option Days =
        new("days", "DATES", "Event or sample days, comma separated (default: chosen by rule)");
    public static readonly Option ExcludeDays = new("exclude-days", "DATES", "Outlier days, comma separated");
    public static readonly Option Template = new("template", "FILE", "A report template of your own");
    public static readonly Option Publisher = new("publisher", "NAME", "The name on the cover", "Report_Publisher");
    public static readonly Option Disclaimer =
        new("disclaimer", "TEXT", "Replaces the line that says whose publication this is not", "Report_Disclaimer");
    public static readonly Option LeaveOut =
        new("leave-out", "NAMES", "Sections to drop, with their findings and results, comma separated")
        {
            Guesses = ["omit", "skip", "drop"],
        };
    public static readonly Option Word =
        new("word", null, "Also write the report as a Word file", "Report_Word") { Guesses = ["docx"] };
    public static readonly Option Logo =
        new("logo", "FILE", "The picture on the cover: PNG, JPEG or SVG", "Report_Logo");
    public static readonly Option Notes =
        new("notes", "FILE", "Your own Markdown, placed in the sections that its headings name", "Report_Notes");
    public static readonly Option Rules =
        new("rules", "DATE", "Apply that date's market rules to all data", "Report_Rules");
    public static readonly Option TimeZone = new(
        "time-zone", "ZONE", "The zone of clock times in files that state none, such as America/Los_Angeles",
        "Report_TimeZone");
    public static readonly Option Method = new("method_NAME", "VALUE", "Overrides a [Method] setting of cake.config");
    public static readonly Option Strict = new(
        "strict", null, "Missing data, gaps and unrecognised files are errors", "Report_Strict");
    public static readonly Option SaveDrafts =
        new("save-drafts", null, "Write open questions into answers.yaml, and each drafted mapping beside its file");
    public static readonly Option Table = new("table", "NAME", "The input table to draft mappings for");

    public static readonly Option RawData = new(
        "raw-data", "WHICH", "What raw-data.zip holds: downloads, all (your files too) or none", Default: "downloads");
    public static readonly Option Partial =
        new("partial", null, "Publish although whole days have no tests, and say so on the cover");
    public static readonly Option Old = new("old", "DIR", "The earlier output folder, or its zip");
    public static readonly Option Reason = new("reason", "TEXT", "Why a new edition is made, for its cover");

    public static readonly Option Preview =
        new("preview", null, "Try it on synthetic data, by default the sample. Every report says that it is");

    public static readonly Option Releases = new("releases", "DIR", "A folder whose subfolders are releases");

    public static readonly Option Tags = new("tags", "FILE", "The tags of the releases so far, the oldest first");

    public static readonly Option New = new("new", "DIR", "The later output folder, or its zip");
    public static readonly Option Tolerance =
        new("tolerance", "NUMBER", "The largest change of a value that still counts as equal");
    public static readonly Option Against =
        new("against", "FILE", "Someone else's figures, or monitor-2025-Q1 for the market monitor's");

    public static readonly Option Report = new("report", "DIR", "A report's output folder, or its zip");
    public static readonly Option Numbers =
        new("numbers", null, "Compare every result value, which any later release can, and not bytes");
    public static readonly Option Result = new("result", "NAME", "The result, such as assistance");
    public static readonly Option Key =
        new("key", "VALUES", "The row's keys or a figure's labels, comma separated. An area may be given by name");
    public static readonly Option Column = new("column", "NAME", "One column of that row, or of the figure's data");
    public static readonly Option Number = new(
        "number", "ID", "A number as the text or the --figure prints it, or its id in the report's numbers.csv");
    public static readonly Option Section = new("section", "NAME", "The section that prints it, as 2.1 or Summary");
    public static readonly Option Figure = new("figure", "NUMBER", "A figure or table, as 2.1 or table2.1");
    public static readonly Option Sql =
        new("sql", "QUERY", "A SELECT query, a .sql file or a table's name (default: list the tables)")
        {
            Guesses = ["query", "table"],
        };

    public static readonly Option Areas = new("areas", "COUNT", "How many areas");
    public static readonly Option Months = new("months", "COUNT", "How many months");
    public static readonly Option Seed = new("seed", "NUMBER", "The random seed");
    public static readonly Option OasisUrl =
        new("oasis-url", "URL", "The address of OASIS", "Fetch_Url", "https://oasis.caiso.com/oasisapi/");
    public static readonly Option Pause =
        new("pause", "SECONDS", "The time between requests; OASIS demands 5", "Fetch_Pause", "5");
    public static readonly Option Queries =
        new("queries", "NAMES", "Fetch only these OASIS reports, comma separated", "Fetch_Queries");
    public static readonly Option Revisions = new("revisions", null, "Fetch complete ranges again, to pull revisions");
    public static readonly Option Fetch = new("fetch", null, "Fetch the period first, and go on with what comes");
    public static readonly Option History =
        new("history", null, "Also fetch the earlier days that reports look back on", "Fetch_History");
    public static readonly Option Probe =
        new("probe", null, "Try one day of each report, store no data, and say what loads");
    public static readonly Option Suite =
        new("suite", "NAME", "Suites of docs/performance.md (default: solvers, scale and mapped)");
    public static readonly Option Platforms = new("platforms", "NAMES", "Which zips to make, comma separated, or none");
    public static readonly Option Verbosity =
        new("verbosity", "LEVEL", "quiet, normal, verbose (every step and warning) or diagnostic (stack traces too)");

    /// <summary>Every target takes these, so that a script can name its folders once.</summary>
    public static IReadOnlyList<Option> OfEveryTarget { get; } = [Target, Data, Warehouse, TimeZone, Strict, Verbosity];

    /// <summary>What decides the numbers.</summary>
    public static IReadOnlyList<Option> OfMetrics { get; } = [TimeZone, Period, Area, Days, ExcludeDays, Rules, Method];

    public static IReadOnlyList<Option> OfPages { get; } =
        [Date, Template, Publisher, Disclaimer, Logo, Notes, LeaveOut, Word];

    public static IReadOnlyList<Option> OfDownloads { get; } = [History, Queries, Revisions, OasisUrl, Pause];

    /// <summary>Names that a user may try for this option.</summary>
    public IReadOnlyList<string> Guesses { get; private init; } = [];

    /// <summary>The same option for one report of a release, such as <c>--monthly-notes</c>.</summary>
    public Option Of(string report) => new($"{report}-{Name}", Value, $"--{Name} for the {report} report alone");

    /// <summary>The same option with help text for one target.</summary>
    public Option Meaning(string help) => this with { Help = help };

    public override string ToString() => Value is null ? $"--{Name}" : $"--{Name}={Value}";
}
