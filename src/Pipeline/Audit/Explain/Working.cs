using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Audit.Explain.Footings;
using RseReports.Pipeline.Engine;
using SpreadCheetah;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>A tally's rows as a sheet, and the formula that totals them.</summary>
internal sealed record Working(Tally Tally, Sheet Sheet, Live Total)
{
    private const string Amount = "amount";
    private const int MostRowsOfAnExtreme = 1_000, MostRowsOfAMedian = 100_000;

    /// <summary>Null if there are too many rows to list, and they cannot be subtotaled.</summary>
    public static Working? Of(SqlTree tree, Tally tally, string name)
    {
        var columns = Shown(tree, tally);
        var (rows, order) = (tally.ThatMatter, "");
        var listing = $"{Wording.Count(tally.RowsThatMatter, "row")} with an amount";
        var limit = MostRowsOfAMedian;
        if (tally.Function is "max" or "min")
        {
            (order, limit) = ($"{Tally.Amount} {(tally.Function == "max" ? "desc" : "asc")}, ", MostRowsOfAnExtreme);
            listing += tally.RowsThatMatter > limit ? $", of which the {limit:N0} most extreme are listed" : "";
        }
        else if (tally is { Function: Tally.Sum, RowsThatMatter: > Footing.MostRows }
            && new KeyedTable(tally.Table.Value, columns) is var keyed && keyed.Has("trade_date"))
        {
            columns = [.. columns.Intersect(["area"]), "trade_date", "rows"];
            rows = $"""
                select {string.Join(", ", columns[..^1])}, count(*) as "rows", sum({Tally.Amount}) as {Tally.Amount}
                from ({keyed.With(["trade_date"], $"({rows})")}) group by all
                """;
            listing += ", subtotaled by day";
        }
        else if (tally.RowsThatMatter > limit)
        {
            return null;
        }

        // As text, the amount escapes the rounding to four decimals, which would add up over many rows.
        var names = columns.ConvertAll(SqlText.Identifier);
        var table = Sheet.ForReading(tree.Session.Query($"""
            select {string.Join(", ", names.Append($"{Tally.Amount}::varchar as {Amount}"))} from ({rows})
            order by {order}{string.Join(", ", names.Append(Tally.Amount))} limit {limit}
            """));
        var amounts = table.Rows.Select(row => double.Parse((string)row[^1]!)).ToList();
        foreach (var (index, row) in table.Rows.Index())
        {
            row[^1] = AmountOf(tally.OfRow, table, index, amounts[index]);
        }

        var others = tally.Rows - tally.RowsThatMatter;
        var note = $"{name} is {tally.Meaning}: {listing}."
            + (others == 0 ? "" : $" Not listed: {Wording.Count(others, "row")} with none.");
        var sheet = new Sheet(name, note, table);
        var total = new Live($"{tally.Function.ToUpperInvariant()}({sheet.Range(Amount)})", Reckon(tally, amounts));
        return new(tally, sheet, total);
    }

    /// <summary>Its columns, but not the settings or a join's second copy of one.</summary>
    private static List<string> Shown(SqlTree tree, Tally tally)
    {
        var all = tree.Describe($"from {tally.Table.Value}");
        var used = tally.OfRow?.Leaves.Select(leaf => ((Field)leaf).Name) ?? [];
        return
        [
            .. all.Select(column => column.Name)
                .Except(tree.Describe("from report_period, method_settings").Select(column => column.Name).Except(used))
                .Except(all.SelectMany(column => new[] { $"{column.Name}_1", $"{column.Name}_2" }))
                .Except([Tally.Amount, Amount]),
        ];
    }

    /// <summary>A formula on the row's own cells, if those give the amount.</summary>
    private static object AmountOf(Term? term, ResultTable table, int index, double amount)
    {
        int At(Term leaf) => table.IndexOf(((Field)leaf).Name);
        double Cell(Term leaf) =>
            At(leaf) >= 0 && table.Rows[index][At(leaf)] is decimal cell ? (double)cell : double.NaN;
        return term is not null && Math.Abs(term.Evaluate(Cell) - amount) <= 1e-11 + (1e-14 * Math.Abs(amount))
            ? new Live(
                term.Write(leaf => $"{SpreadsheetUtility.GetColumnName(At(leaf) + 1)}{Sheet.FirstRow + index}"), amount)
            : amount;
    }

    /// <summary>What a spreadsheet makes of the amounts as they are written.</summary>
    private static double Reckon(Tally tally, List<double> amounts) => (tally.Function, amounts.Order().ToList()) switch
    {
        (Tally.Sum, _) => (double)amounts.Sum(amount => (decimal)amount),
        ("max", [.., var last]) => last,
        ("min", [var first, ..]) => first,
        (_, [_, ..] sorted) => (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2,
        _ => double.NaN,
    };
}
