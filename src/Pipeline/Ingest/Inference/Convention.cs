namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>
/// A sign convention that a file may use for one test and direction: the factor, 1 or -1, of each amount, and whether
/// a yes or a 1 is a failure (1) or a pass (-1). The properties say how well the file fits it.
/// </summary>
internal sealed record Convention(
    string Test, string Direction, int Requirement, int Capability, int Shortfall, int Verdict)
{
    /// <summary>The first row at which two unproven columns contradict each other.</summary>
    public int? ImpossibleRow { get; init; }

    /// <summary>Whether no two columns contradict each other, even one whose sign the mapping states.</summary>
    public bool IsConsistent { get; init; }

    /// <summary>The total distance of the shortfalls from requirement less capability; null if it is large.</summary>
    public double? ShortfallError { get; init; }

    /// <summary>Rows that say Fail although their numbers are not short.</summary>
    public long UnexplainedFailures { get; init; }

    /// <summary>Whether the shortfall is exactly 0 in most of many rows, and never below.</summary>
    public bool IsShortfallFloored { get; init; }

    /// <summary>See <see cref="Magnitudes.UsualSign"/>.</summary>
    public int? UsualCapabilitySign { get; init; }

    /// <summary>The share of positive requirements less that of negative ones; null if all are 0.</summary>
    public double? RequirementLean { get; init; }

    public bool HasShortfalls { get; init; }

    /// <summary>Whether a verdict or a shortfall stands beside the requirement and capability.</summary>
    public bool HasOutcomes { get; init; }

    /// <summary>Equal for two conventions under which the same tests fail.</summary>
    public string Failures { get; init; } = "";

    /// <summary>The rows of <c>tested</c> under each of some conventions, with what follows from them.</summary>
    public static string Rows(IEnumerable<Convention> conventions) => $"""
        (select *,
           r * requirement - c * available as excess,
           s * shortfall as short,
           failed = (v = 1) as said,
           case when said is null then coalesce(short, excess) > tolerance
             when said and test = 'flexibility' then coalesce(greatest(short, excess) > tolerance, true)
             else said end as outcome
         from tested
         join (values {string.Join(", ", conventions.Select(one => one.Values()))})
           as conventions (test, direction, r, c, s, v) using (test, direction))
        """;

    /// <summary>Fills in how well the file fits each convention.</summary>
    public static List<Convention> Evaluate(IncomingFile file, IEnumerable<Convention> conventions)
    {
        // Flexibility also fails whenever capacity does, so only a capacity failure must be short.
        static string Contradicts(string amount) =>
            $"if(said, test = 'capacity' and {amount} < -slack, not said and {amount} > slack)";
        var isShortfallOpen = file.Layout.IsUnproven("shortfall_mw");
        var isVerdictOpen = file.Layout.IsUnproven("failed");
        (string Sql, bool IsImpossible)[] clashes =
        [
            ("excess is not null and short is not null and abs(greatest(short, 0) - greatest(excess, 0)) > slack",
                isShortfallOpen),
            (Contradicts("excess"), isVerdictOpen),
            (Contradicts("short"), isShortfallOpen && isVerdictOpen),
        ];
        string AnyOf(bool onlyImpossible) => string.Join(" or ",
            clashes.Where(clash => clash.IsImpossible || !onlyImpossible).Select(clash => $"({clash.Sql})")
                .Append("false"));
        return file.Database.Query($"""
            select test, direction, r, c, s, v,
              min(source_row) filter ({AnyOf(onlyImpossible: true)}),
              count(*) filter ({AnyOf(onlyImpossible: false)}) = 0,
              case when sum(abs(short - excess) - slack) filter (short <> 0) <= 0
                then sum(abs(short - excess)) filter (short <> 0) end,
              count(*) filter (said and (short < 0 or greatest(short, excess) <= 0)),
              coalesce(min(short) = 0 and count(*) filter (short = 0) >= greatest(20, 0.75 * count(*)), false),
              {Magnitudes.UsualSign("(c * available)")},
              avg(sign(nullif(r * requirement, 0))),
              count(*) filter (short <> 0) > 0,
              count(said) + count(short) > 0,
              coalesce(bit_xor(hash(area, interval_start, run)) filter (outcome), 0)::varchar
            from {Rows(conventions)} group by all order by test, direction, r desc, c desc, s desc, v desc
            """, row => new Convention(
            row.GetString(0), row.GetString(1), row.GetInt32(2), row.GetInt32(3), row.GetInt32(4), row.GetInt32(5))
        {
            ImpossibleRow = row[6] as int?,
            IsConsistent = row.GetBoolean(7),
            ShortfallError = row[8] as double?,
            UnexplainedFailures = row.GetInt64(9),
            IsShortfallFloored = row.GetBoolean(10),
            UsualCapabilitySign = row[11] as int?,
            RequirementLean = row[12] as double?,
            HasShortfalls = row.GetBoolean(13),
            HasOutcomes = row.GetBoolean(14),
            Failures = row.GetString(15),
        });
    }

    private string Values() =>
        FormattableString.Invariant($"('{Test}', '{Direction}', {Requirement}, {Capability}, {Shortfall}, {Verdict})");
}
