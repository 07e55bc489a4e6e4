namespace RseReports.Build.Options;

/// <param name="Value">How help shows its value; null for a switch.</param>
/// <param name="ConfigKey">Its <c>Section_Key</c> in cake.config, if it can be set there.</param>
internal sealed record Option(string Name, string? Value, string Help, string? ConfigKey = null, string? Default = null)
{
    public static readonly Option Target = new("target", "NAME", "What to do", Default: "Help");
    public static readonly Option Data =
        new("data", "DIR", "Raw files, searched recursively", "Report_Data", "data/raw");
    public static readonly Option Out = new("out", "DIR", "The folder for this run's files (default: under artifacts)");
    public static readonly Option Warehouse =
        new("warehouse", "FILE", "The DuckDB cache", "Report_Warehouse", "artifacts/warehouse.duckdb");
    public static readonly Option Period =
        new("period", "PERIOD", "2025-Q1, 2025-03 or 2021-07-08..2021-07-10 (default: the latest with data)");
    public static readonly Option Date =
        new("date", "DATE", "The date on the report (default: the day after the period)");
    public static readonly Option Area =
        new("area", "CODE",
            "The focus area (default: the ISO, else the largest); AreaReport also takes all", "Report_Area");
    public static readonly Option AreaReports = new(
        "area-reports", "CODES", "Release: areas that get their own report, or all", "Report_AreaReports");
    public static readonly Option Days =
        new("days", "DATES", "Event or sample days, comma separated (default: chosen by rule)");
    public static readonly Option ExcludeDays = new("exclude-days", "DATES", "Outlier days, comma separated");
    public static readonly Option Template = new("template", "FILE", "A report template of your own");
    public static readonly Option Publisher = new("publisher", "NAME", "The name on the cover", "Report_Publisher");
    public static readonly Option Logo =
        new("logo", "FILE", "The picture on the cover: PNG, JPEG or SVG", "Report_Logo");
    public static readonly Option Notes =
        new("notes", "FILE", "Your own Markdown, placed in the sections that its headings name", "Report_Notes");
    public static readonly Option Rules =
        new("rules", "DATE", "Apply that date's market rules to all data", "Report_Rules");
    public static readonly Option Strict =
        new("strict", null, "Missing tables, gaps and unrecognised files are errors", "Report_Strict");
    public static readonly Option SaveDrafts =
        new("save-drafts", null, "Inspect: write each drafted mapping beside its file, unless the name is taken");
    public static readonly Option Old =
        new("old", "DIR", "Diff: the earlier output folder. Release: the files of an earlier issue");
    public static readonly Option New = new("new", "DIR", "Diff: the later output folder. Either may be a zip");
    public static readonly Option Tolerance =
        new("tolerance", "NUMBER", "Diff: the largest change of a value that still counts as equal");
    public static readonly Option Report =
        new("report", "DIR", "Reproduce, Explain, FindSource: the output folder, or its zip");
    public static readonly Option Numbers =
        new("numbers", null, "Reproduce: compare every result value, which any later release can, and not bytes");
    public static readonly Option Result = new("result", "NAME", "Explain: the result, such as assistance");
    public static readonly Option Key =
        new("key", "VALUES", "Explain: the row's keys, comma separated. An area may be given by name");
    public static readonly Option Number = new("number", "ID", "Explain: a number's id in the report's numbers.csv");
    public static readonly Option Figure = new("figure", "NUMBER", "Explain: a figure or table, as 2.1 or table2.1");
    public static readonly Option Areas = new("areas", "COUNT", "SampleData: how many areas");
    public static readonly Option Months = new("months", "COUNT", "SampleData: how many months");
    public static readonly Option Seed = new("seed", "NUMBER", "SampleData: the random seed");
    public static readonly Option OasisUrl =
        new("oasis-url", "URL", "Fetch: the service's base address", "Fetch_Url", "https://oasis.caiso.com/oasisapi/");
    public static readonly Option Pause =
        new("pause", "SECONDS", "Fetch: the time between requests; OASIS demands 5", "Fetch_Pause", "5");
    public static readonly Option Queries =
        new("queries", "NAMES", "Fetch: only these OASIS reports, comma separated", "Fetch_Queries");
    public static readonly Option Revisions =
        new("revisions", null, "Fetch: download complete ranges again, to pull revisions");
    public static readonly Option Fetch = new("fetch", null, "Fetch the period first, and go on with what comes");
    public static readonly Option History =
        new("history", null, "Fetch and --fetch: add the earlier days that reports look back on", "Fetch_History");
    public static readonly Option Probe =
        new("probe", null, "Fetch: try one day of each report, store no data, and say what loads");
    public static readonly Option Suite =
        new("suite", "NAME", "Benchmark: solvers, scale or ten-times (default: solvers and scale)");
    public static readonly Option Verbosity = new("verbosity", "LEVEL", "diagnostic adds stack traces to errors");

    public static IReadOnlyList<Option> All { get; } =
    [
        Target, Data, Out, Warehouse, Period, Date, Area, Days, ExcludeDays, Template, Publisher, Logo, Notes, Rules,
        Strict, Old, New, Tolerance, Report, Numbers, Result, Key, Number, Figure, Areas, Months, Seed, OasisUrl, Pause,
        Queries, Revisions, Fetch, History, Probe, Suite, SaveDrafts, AreaReports, Verbosity,
    ];

    public override string ToString() => Value is null ? $"--{Name}" : $"--{Name}={Value}";
}
