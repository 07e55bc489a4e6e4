using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>
/// A mapping bound to one header by <see cref="LayoutBinder"/>: which cells of a row give each target column. Cells
/// are numbered through the file's own, then those that <see cref="Reshape"/> adds, then the <see cref="Derived"/>.
/// </summary>
/// <param name="Rules">By the target that they fill. The first that applies to a row is used.</param>
internal sealed record Layout(Mapping Mapping, RawRow Header, IReadOnlyDictionary<string, BoundRule[]> Rules)
{
    /// <summary>Columns that a mapping can name although no file has them. They follow from a row's times.</summary>
    public static readonly string[] Derived = ["(minutes)", "(horizon)"];

    public TableDeclaration Table => Mapping.Table!;

    public Reshape Reshape { get; init; } = Reshape.None;

    public RowFilter Filter { get; init; } = new([], []);

    /// <summary>Under a mapping that sums, the cells that name a row's part.</summary>
    public int[] PartCells { get; init; } = [];

    public HeaderMatch Match { get; init; } = new();

    /// <summary>The number of cells in a reshaped row.</summary>
    public int Width => Header.Cells.Length + Reshape.Targets.Length;

    /// <summary>Equal for files of one table with the same header.</summary>
    public string Shape => Hashes.Of($"{Table.Name} {string.Join(' ', Header.Cells.Select(Words.Bare))}")[..16];

    /// <summary>The sheet's rows under the header, reshaped.</summary>
    public IEnumerable<RawRow> DataRows(Sheet sheet) => sheet.Rows().Where(row => row.Number > Header.Number)
        .SelectMany(row => Reshape.Apply(row, Header.Cells.Length)).Select(copy => copy.Row);

    public bool ReadsEnergy => Rules.Values.Any(rules => rules.Any(rule => rule.Rule.IsEnergy));

    /// <summary>Whether a row's length is stated, and not just taken to be one interval of its market.</summary>
    public bool StatesLength => Table.Minutes is not null && ((Reshape.Minutes ?? Mapping.Minutes) is not null
        || Gives("interval") || Gives("interval_minutes") || (Gives("interval_start") && Gives("interval_end")));

    public bool Gives(string target) => Rules.ContainsKey(target);

    public BoundRule? RuleFor(string target, RawRow row) =>
        Rules.TryGetValue(target, out var rules) ? BoundRule.FirstApplying(rules, row) : null;

    /// <summary>Whether the target's sign or meaning must be inferred from each file.</summary>
    public bool IsUnproven(string target) => Rules.GetValueOrDefault(target, []).Any(rule => rule.Rule.IsUnproven);

    /// <summary>Whether a rule gives a constant, and reads nothing of the file.</summary>
    public bool IsConstant(BoundRule rule) => rule.Cells.All(cell => cell >= Header.Cells.Length && cell < Width
        && Reshape.Copies.All(copy => copy[cell - Header.Cells.Length].Cell is null));

    public string NameOf(int cell) => cell < Header.Cells.Length ? Header.Cells[cell]
        : cell < Width ? Reshape.Targets[cell - Header.Cells.Length]
        : Derived[cell - Width];

    /// <summary>The names of the file's own columns that give a target.</summary>
    public IEnumerable<string> ColumnsOf(string target) => Rules.GetValueOrDefault(target, [])
        .SelectMany(rule => rule.Cells).Where(cell => cell >= 0 && cell < Header.Cells.Length).Select(NameOf);

    /// <summary>The name under which the file gives a target: its column, or in a long layout its item.</summary>
    public string NameFor(string target) =>
        Rules[target][0].Item ?? (Rules[target][0].Cells is [>= 0 and var cell] ? NameOf(cell) : target);
}

/// <summary>A mapping's <c>pass_over</c> and <c>keep</c> rules, bound to a header.</summary>
internal sealed record RowFilter((BoundCondition[] Where, string Because)[] PassOver, BoundCondition[] Keep);
