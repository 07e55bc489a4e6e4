namespace RseReports.Pipeline.Warehouse;

internal enum ColumnKind
{
    Text,
    Area,

    /// <summary>One of <see cref="ColumnDeclaration.Codes"/>.</summary>
    Code,
    Number,
    WholeNumber,
    Flag,
    Date,

    /// <summary>Stored as a UTC TIMESTAMP.</summary>
    Instant,
}

internal sealed record ColumnDeclaration(string Name, ColumnKind Kind, string Meaning)
{
    public bool IsKey { get; init; }

    /// <summary>A key that may be absent and has no default.</summary>
    public bool IsOptionalKey { get; init; }

    /// <summary>Whether most intervals rightly have no value, so that a row with no other makes no series.</summary>
    public bool IsSparse { get; init; }

    public string? Unit { get; init; }

    public IReadOnlyList<string> Codes { get; init; } = [];

    /// <summary>What an absent value stands for. Null means that it is unknown.</summary>
    public string? Default { get; init; }

    /// <summary>The name in SQL, where <c>end</c> is a keyword.</summary>
    public string SqlName => Name == "end" ? "\"end\"" : Name;

    public string SqlType => Kind switch
    {
        ColumnKind.Number => "decimal(18, 6)",
        ColumnKind.WholeNumber => "integer",
        ColumnKind.Flag => "boolean",
        ColumnKind.Date => "date",
        ColumnKind.Instant => "timestamp",
        _ => "varchar",
    };
}

/// <summary>An input table. The schema, the validation and the data dictionary all come from this.</summary>
/// <param name="Minutes">The length of a row's interval, RTD rows apart; null for a table without intervals.</param>
internal sealed record TableDeclaration(
    string Name, string Meaning, int? Minutes, IReadOnlyList<ColumnDeclaration> Columns)
{
    public IEnumerable<ColumnDeclaration> Keys => Columns.Where(column => column.IsKey);

    public IEnumerable<ColumnDeclaration> Values => Columns.Where(column => !column.IsKey);

    /// <summary>The keys that a file must give.</summary>
    public IEnumerable<ColumnDeclaration> RequiredKeys =>
        Keys.Where(key => key is { Default: null, IsOptionalKey: false });

    /// <summary>Whether every row has an interval.</summary>
    public bool IsTimed => Column("interval_start") is { IsOptionalKey: false };

    /// <summary>The keys, as a list in SQL.</summary>
    public string KeyList => string.Join(", ", Keys.Select(key => key.Name));

    /// <summary>The length of a row's interval in minutes, in SQL.</summary>
    public string MinutesSql => MarketColumn is { } market ? $"if({market} = 'RTD', 5, {Minutes})" : $"{Minutes}";

    /// <summary>The key that tells which market a row belongs to, if there is one.</summary>
    public string? MarketColumn => Keys.FirstOrDefault(column => column.Codes.Contains("RTD"))?.Name;

    public ColumnDeclaration? Column(string name) => Columns.FirstOrDefault(column => column.Name == name);

    /// <summary>A column's place in a set of the table's values; 0 if it is none of them.</summary>
    public int Bit(ColumnDeclaration column) =>
        Values.Index().Where(value => value.Item.Name == column.Name).Sum(value => 1 << value.Index);
}
