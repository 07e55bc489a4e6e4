using RseReports.Metrics;
using RseReports.Pipeline.Ingest.Drafting;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Questions;

/// <summary>Asks about a column that nothing reads, if leaving it out could change a number.</summary>
internal static class UnreadColumns
{
    /// <summary>A column with more kinds of value than this filters no rows, and need not be read further.</summary>
    private const int MostValues = 50;

    private static readonly string[] RemarkNames =
    [
        "comment", "comments", "note", "notes", "remark", "remarks", "reason", "description", "memo", "explanation",
        "operator", "author", "user", "by", "ticket", "updated", "created", "modified", "edited", "exported", "entered",
        "logged", "submitted",
    ];

    private static readonly string[] FilterNames =
    [
        "status", "quality", "flag", "valid", "validity", "active", "deleted", "cancelled", "canceled", "void",
        "withdrawn", "election", "approved", "exclude", "excluded", "superseded", "final", "action", "direction",
        "sign",
    ];

    private static readonly string[] RejectingValues =
    [
        "withdrawn", "cancelled", "canceled", "void", "voided", "deleted", "rejected", "denied", "revoked", "rescinded",
        "superseded", "optout", "optedout", "inactive", "draft", "pending", "preliminary", "invalid", "excluded",
        "suspect", "bad", "expired", "terminated", "lapsed", "suspended", "overturned", "retracted", "declined",
    ];

    private static readonly string[] ApprovingValues =
    [
        "active", "ok", "good", "valid", "final", "approved", "accepted", "confirmed", "complete", "completed",
        "inforce", "optin", "optedin", "normal", "published", "pass", "passed", "fail", "failed",
    ];

    /// <param name="layouts">All that read the sheet. A column that any of them reads is not asked about.</param>
    public static IEnumerable<Question> In(
        Sheet sheet, Layout layout, IReadOnlyList<Layout> layouts, bool isCorrection) =>
        layout.Mapping.Signature is not null ? [] :
            from column in Sample(sheet, layout, [.. layout.Match.Unused.Where(name => MayMatter(name, layouts))])
            let question = Ask(column, layout, isCorrection)
            where question is not null
            select question;

    public static bool IsRemark(string name) => NameWords.Of(name).Overlaps(RemarkNames);

    private static bool MayMatter(string name, IReadOnlyList<Layout> layouts) =>
        !IsRemark(name)
        && layouts.All(layout => layout.Match.Unused.Contains(name) && !layout.Mapping.Ignores(name));

    private static IEnumerable<UnreadColumn> Sample(Sheet sheet, Layout layout, List<string> names)
    {
        var columns = names.Distinct().Select(name => new UnreadColumn(name, Array.IndexOf(layout.Header.Cells, name)))
            .ToList();
        var open = columns.ToList();
        foreach (var row in open.Count == 0 ? [] : layout.DataRows(sheet).TakeWhile(_ => open.Count > 0))
        {
            if (BoundCondition.AllHold(layout.Filter.Keep, row))
            {
                open.RemoveAll(column => column.Add(row) >= MostValues);
            }
        }

        return columns.Where(column => column.FirstRows.Count > 0);
    }

    private static Question? Ask(UnreadColumn column, Layout layout, bool isCorrection)
    {
        var name = YamlValue.Quoted(column.Name);
        Question Asking(string why, string value, params IEnumerable<string> remedies) =>
            new Question("ignore", why, [.. remedies, $"ignore: [{name}]  # if it does not matter"])
                .At(column.FirstRows[value], column.Name, value);
        string Rule(string yaml, string when) => layout.Mapping.Columns.IsEmpty
            ? $"table: {layout.Table.Name}\n{yaml}  # with the line above, {when}"
            : $"{yaml}  # in {layout.Mapping.Name}, {when}";

        var lacking = layout.Table.Columns.Where(other => !layout.Gives(other.Name))
            .Where(other => other.Name != "interval_start" || other.IsOptionalKey).ToList();
        var values = column.FirstRows.Keys.ToList();
        if ((lacking.Find(column.IsNamedLike) ?? lacking.Find(other => column.Holds(other, layout))) is { } meant)
        {
            return Asking(
                $"The column is not read, and may be {meant.Name}, which the file lacks. Without it, {meant.Name} is "
                + $"{meant.Default ?? "empty"} in every row.",
                values[0],
                Rule($"columns: {{ {meant.Name}: {column.RuleFor(meant)} }}", $"if it is {meant.Name}"));
        }

        if (values.Find(text => Words.Bare(text) is "kw" or "gw" or "kwh" or "mwh" && !text.Contains('/')) is { } unit)
        {
            return Asking(
                "The column is not read, and names a unit other than MW. Give the values in that unit a scale in a "
                + "mapping, or they count as MW.", unit);
        }

        var filtering = values.Find(text => RejectingValues.Contains(Words.Bare(text)))
            ?? values.Find(text => column.Words.Overlaps(FilterNames) && !ApprovingValues.Contains(Words.Bare(text)));
        return filtering is not null
            ? Asking(
                "The column is not read, and may say which rows count, or how. Without it, every row counts alike.",
                filtering,
                Rule($"keep: {{ {name}: [VALUE] }}", "if only the rows with that VALUE count"))
            : isCorrection ? Asking("The column is not read, so a correction in it would be lost.", values[0])
            : null;
    }

    private sealed record UnreadColumn(string Name, int Cell)
    {
        public HashSet<string> Words { get; } = NameWords.Of(Name);

        /// <summary>The row in which each value first stands.</summary>
        public OrderedDictionary<string, int> FirstRows { get; } = [];

        /// <summary>Returns how many values are known.</summary>
        public int Add(RawRow row)
        {
            if (!Values.Words.IsMissing(row[Cell]) && row[Cell] != Name)
            {
                FirstRows.TryAdd(row[Cell], row.Number);
            }

            return FirstRows.Count;
        }

        /// <summary>The rule that reads it as that column, given what its name says of its sense and unit.</summary>
        public string RuleFor(ColumnDeclaration column)
        {
            var name = YamlValue.Quoted(Name);
            var opposites = FirstRows.Keys.Where(text => Values.Words.Verdict(text) is null)
                .Select(text => $"{YamlValue.Quoted(text)}: {(Values.Words.TryFlag(text) == true ? "false" : "true")}");
            return column.Kind == ColumnKind.Flag && Words.Overlaps(ApprovingValues.Except(["fail", "failed"]))
                ? $"{{ from: {name}, translate: {{ {string.Join(", ", opposites)} }} }}"
                : column.Unit == "MW" && Name.Contains("kW", StringComparison.OrdinalIgnoreCase)
                    ? $"{{ from: {name}, scale: 0.001 }}"
                : name;
        }

        public bool IsNamedLike(ColumnDeclaration column)
        {
            static bool IsLike(string one, string other) => one == other || (Math.Min(one.Length, other.Length) >= 5
                && (one[..5] == other[..5] || Spelling.Distance(one, other) <= 1));
            var wanted = NameWords.Of(column.Name).Except(["mw", "date", "per", "interval"]).DefaultIfEmpty("mw");
            var isTime = column.Kind is ColumnKind.Date or ColumnKind.Instant;
            return (wanted.All(word => Words.Any(own => IsLike(own, word)))
                    || (column.Name.Length > 5
                        && Spelling.Distance(Values.Words.Bare(Name), Values.Words.Bare(column.Name)) <= 2))
                && (column.Kind == ColumnKind.Number ? Mostly(IsNumber) : isTime || !Mostly(TimeDraft.IsDate));
        }

        // Whoever wrote rules for a file chose its columns, so a yes or a number that they left out says little.
        public bool Holds(ColumnDeclaration column, Layout layout) => column.Kind switch
        {
            ColumnKind.Code => Mostly(text => Values.Words.TryCode(text, column) is not null),
            ColumnKind.Date or ColumnKind.Instant => Mostly(TimeDraft.IsDate),
            ColumnKind.Flag when column.Name == "failed" && Mostly(text => Values.Words.Verdict(text) is not null) =>
                true,
            _ when !layout.Mapping.Columns.IsEmpty && layout.Match.MissingValues.Count == 0 => false,
            ColumnKind.Flag => Mostly(text => !IsNumber(text) && Values.Words.TryFlag(text) is not null),
            ColumnKind.Number when column.Name is "bid_cap" or "assistance_credit_mw" =>
                Words.Contains(column.Name.Split('_')[1]) && Mostly(IsNumber),
            ColumnKind.Number => column.Unit == "MW" && Words.Contains("mw") && Mostly(IsNumber)
                && !layout.Table.Values.Any(other => other.Unit == "MW" && layout.Gives(other.Name)),
            _ => false,
        };

        private static bool IsNumber(string text) =>
            (Numbers.TryRead(text, '.') ?? Numbers.TryRead(text, ',')) is not null;

        // The rest may be a row of units or totals.
        private bool Mostly(Func<string, bool> holds) => 2 * FirstRows.Keys.Count(holds) >= FirstRows.Count;
    }
}
