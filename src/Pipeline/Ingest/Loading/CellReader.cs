using NodaTime;
using RseReports.Pipeline.Ingest.Inference;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>
/// Reads the cells of one sheet as typed values. Where a cell could mean two things, such as 1,234 or 1/2/2025,
/// it looks through the rest of the sheet for one that tells.
/// </summary>
internal sealed class CellReader
{
    private readonly Sheet sheet;
    private readonly Layout layout;
    private readonly Dictionary<Question, Question> questions = [];
    private readonly Dictionary<string, ColumnZone> zones = [];
    private readonly Lazy<char?> decimalMark;
    private readonly Lazy<bool?> isDayFirst;
    private readonly Lazy<bool?> isFFail;
    private readonly HashSet<string> unknownCodes;
    private readonly HashSet<decimal> unknownNumbers;

    /// <param name="assumesDayFirst">The order of a date such as 1/2/2025, if the sheet does not tell.</param>
    public CellReader(Sheet sheet, Layout layout, bool assumesDayFirst = false)
    {
        (this.sheet, this.layout) = (sheet, layout);
        unknownCodes = new(layout.Mapping.Unknown, StringComparer.OrdinalIgnoreCase);
        unknownNumbers = [.. unknownCodes.Select(code => Numbers.TryRead(code, '.')).OfType<decimal>()];
        var numbers = layout.Table.Columns.Where(column => column.Kind == ColumnKind.Number)
            .Select(column => column.Name).ToList();
        decimalMark = new(() => StatedOrProven("decimal_mark", layout.Mapping.DecimalMark,
            () => FirstProof(numbers, Numbers.ProvenMark, ofTextOnly: true)));
        isDayFirst = new(() => StatedOrProven("dates", layout.Mapping.IsDayFirst, () => FirstProof(
            ["interval_start", "interval_end", "trade_date", "joined", "start_date", "end_date", "start", "end"],
            WrittenTime.ProvesDayFirst)));
        Dates = new DateReader(this, isDayFirst, assumesDayFirst);
        isFFail = new(() => FirstProof<bool>(["failed"], text => Words.Verdict(text) is not null ? true
            : text.ToLowerInvariant() is "t" or "true" ? false : null));
    }

    public DateReader Dates { get; }

    /// <summary>The row that is being read, for questions.</summary>
    public int RowNumber { get; set; }

    public SortedSet<string> Warnings { get; } = new(StringComparer.Ordinal);

    public IEnumerable<Question> Questions => questions.Values;

    public IEnumerable<RawRow> DataRows => layout.DataRows(sheet);

    /// <summary>Which of the mapping's keys that depend on the rows had an effect.</summary>
    public HashSet<string> KeysUsed { get; } = [];

    /// <summary>
    /// Whether a test's result came as a code such as 1 or Y, which does not say if it means pass or fail.
    /// </summary>
    public bool SawCodedVerdict { get; private set; }

    /// <summary>The value as it is appended to DuckDB; null if it is missing.</summary>
    public object? Value(RawRow row, BoundRule rule, ColumnDeclaration column)
    {
        var text = rule.Text(row);
        if (column.Kind == ColumnKind.Number && unknownCodes.Count == 0 && rule.Rule.Scale is 1 or -1
            && Numbers.TryPlain(text) is { } plain && Mark(row, rule, text) == '.')
        {
            return decimal.IsNegative(rule.Rule.Scale) ? 0 - plain : plain;
        }

        var isMissing = column.IsKey ? Words.IsMissing(text) && text is not "NA" : IsUnknown(row, rule, text);
        return isMissing ? null : column.Kind switch
        {
            ColumnKind.Number => (double)Numbers.Bounded(Number(row, rule, text) * rule.Rule.Scale),
            ColumnKind.WholeNumber => Numbers.Whole(Numbers.Read(text, Numbers.ProvenMark(text) ?? '.')),
            ColumnKind.Flag => column.Name == "failed" ? Failed(text) : Words.Flag(text),
            _ when column.Name is "end_date" or "end" && Words.IsOpenEnd(text) => null,
            ColumnKind.Date => Date(column.Name, text).ToDateOnly(),
            ColumnKind.Instant when layout.Table.Name == InputTables.Exclusions =>
                ExclusionRange.OfTradeDates(this, layout, row, column.Name) ?? InstantOf(column.Name, text),
            ColumnKind.Instant => InstantOf(column.Name, text),
            ColumnKind.Code when rule.Rule.IsUnproven && OverAndUnder.Label(text) is { } label => label,
            _ => Words.Name(text, column),
        };
    }

    /// <summary>Whether a value is missing, or one of the mapping's codes for that, however it is spelled.</summary>
    public bool IsUnknown(RawRow row, BoundRule rule, string text) => Words.IsMissing(text)
        || (unknownCodes.Count > 0 && unknownCodes.Contains(text))
        || (unknownNumbers.Count > 0 && Numbers.TryRead(text, Mark(row, rule, text) ?? '.') is { } number
            && unknownNumbers.Contains(number));

    /// <summary>Raises a question at the current row, unless an earlier row has.</summary>
    public void Ask(Question question, string target, string text, string more = "")
    {
        if (!questions.ContainsKey(question))
        {
            var column = string.Join(" and ", layout.ColumnsOf(target).Distinct().DefaultIfEmpty(target));
            var placed = question.At(RowNumber, column, text);
            questions[question] = placed with { Evidence = placed.Evidence + more };
        }
    }

    /// <summary>Records that a time without an offset is read in a zone.</summary>
    public void RecordZone(ColumnZone zone, LocalDateTime clock, string target, string text)
    {
        if (zone.AnsweredBy is { } key)
        {
            KeysUsed.Add(key);
        }

        if (zone.Warning is { } warning)
        {
            Warnings.Add(warning);
        }

        if (zone.Question is { } question && zone.IsInDoubtAt(clock))
        {
            Ask(question, target, text);
        }
    }

    /// <summary>Searches the targets' cells in the whole sheet for the first that decides a question.</summary>
    public T? FirstProof<T>(IEnumerable<string> targets, Func<string, T?> proves, bool ofTextOnly = false)
        where T : struct
    {
        var rules = targets.SelectMany(target => layout.Rules.GetValueOrDefault(target, [])).ToList();
        return DataRows
            .SelectMany(row => rules.Where(rule => !(ofTextOnly && IsStoredNumber(row, rule)))
                .Select(rule => rule.Text(row)).Where(text => !unknownCodes.Contains(text)).Select(proves))
            .FirstOrDefault(proof => proof is not null);
    }

    /// <summary>Null for text that is no time. It raises no question.</summary>
    public WrittenTime? TryTime(string text) => Dates.TryRead(text)?.RoundedToMinute();

    public LocalDate Date(string target, string text) =>
        Dates.Read(target, text).RoundedToMinute().Clock is { TickOfDay: 0, Year: >= 1900 } midnight
            ? midnight.Date
            : throw new FormatException("is no trade date. Write it like 2025-01-31, with no time of day.");

    private DateTime InstantOf(string target, string text)
    {
        if (!zones.TryGetValue(target, out var zone))
        {
            zones[target] = zone = ColumnZone.OfInstants(layout, target);
        }

        var time = Dates.Read(target, text);
        if (time.Offset is null)
        {
            RecordZone(zone, time.Clock, target, text);
        }

        return new LocalClock(zone.Zone).Instant(time);
    }

    // A download may lie among a user's own files, so what it proves overrides what another mapping states.
    private T? StatedOrProven<T>(string key, T? stated, Func<T?> proven)
        where T : struct =>
        layout.Mapping.StatedBy.GetValueOrDefault(key) == layout.Mapping.Name ? stated ?? proven() : proven() ?? stated;

    /// <summary>A number before it is scaled, with the decimals that it was written with.</summary>
    public decimal Number(RawRow row, BoundRule rule, string text) =>
        Numbers.Read(text, Mark(row, rule, text) ?? UsualMark(text));

    private char? Mark(RawRow row, BoundRule rule, string text) =>
        !text.AsSpan().ContainsAny('.', ',') || IsStoredNumber(row, rule) ? '.' : decimalMark.Value;

    // Semicolons usually go with decimal commas, so there neither mark can be assumed.
    private char? UsualMark(string text) => (sheet.Separator, text.Contains(',')) switch
    {
        (not ';', false) => '.',
        (',', true) =>
            Assume('.', "A comma in a number is read as marking thousands. If not, set decimal_mark in a mapping."),
        _ => null,
    };

    private bool Failed(string text)
    {
        if (Words.Verdict(text) is { } verdict)
        {
            return verdict;
        }

        if (layout.Reshape.NeedsVerdictWords && text is not ("F" or "f"))
        {
            throw new FormatException("does not say whether the test passed. Write Pass or Fail, or end the "
                + "column's name with Failed if it holds 1 or yes for a failure, or with Shortfall if it holds MW.");
        }

        var isFail = text is "F" or "f"
            && (isFFail.Value ?? throw new FormatException("could be False or Fail. Write the word in full."));
        SawCodedVerdict |= !isFail;
        return isFail || Words.Flag(text);
    }

    private T Assume<T>(T value, string assumption)
    {
        Warnings.Add(assumption);
        return value;
    }

    public static bool IsStoredNumber(RawRow row, BoundRule rule) =>
        rule.Cells is []
        || (row.IsNumber is { } isNumber && rule.Cells[0] < isNumber.Length && isNumber[rule.Cells[0]]);
}
