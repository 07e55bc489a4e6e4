namespace RseReports.Pipeline.Audit.Explain.Footings;

/// <summary>Arithmetic that the program and a spreadsheet can both work out.</summary>
internal abstract record Term
{
    /// <summary>The terms in it that are neither constants nor operations.</summary>
    public IEnumerable<Term> Leaves => this switch
    {
        Constant => [],
        Operation(_, var left, var right) => left.Leaves.Union(right.Leaves),
        _ => [this],
    };

    public double Evaluate(Func<Term, double> leaf) => this switch
    {
        Constant(var value) => value,
        Operation('+', var left, var right) => left.Evaluate(leaf) + right.Evaluate(leaf),
        Operation('-', var left, var right) => left.Evaluate(leaf) - right.Evaluate(leaf),
        Operation('*', var left, var right) => left.Evaluate(leaf) * right.Evaluate(leaf),
        Operation(_, var left, var right) => left.Evaluate(leaf) / right.Evaluate(leaf),
        _ => leaf(this),
    };

    public string Write(Func<Term, string> leaf)
    {
        string Inner(Term term) => term is Operation ? $"({term.Write(leaf)})" : term.Write(leaf);
        return this switch
        {
            Constant(var value) => $"{value}",
            Operation(var symbol, var left, var right) => $"{Inner(left)} {symbol} {Inner(right)}",
            _ => leaf(this),
        };
    }

    public Term Replace(Func<Term, Term> leaf) => this switch
    {
        Constant => this,
        Operation(var symbol, var left, var right) => new Operation(symbol, left.Replace(leaf), right.Replace(leaf)),
        _ => leaf(this),
    };
}

internal sealed record Constant(double Value) : Term;

internal sealed record Operation(char Symbol, Term Left, Term Right) : Term;

/// <summary>A column of the row at hand.</summary>
internal sealed record Field(string Name) : Term;
