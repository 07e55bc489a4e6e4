using RseReports.Build;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Tests.Support;

internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    public string LastLine => Output.TrimEnd().Split('\n')[^1].Trim();

    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, Output + Errors);
        return this;
    }

    public void Refused(params string[] fragments)
    {
        Assert.Equal(2, ExitCode);
        Assert.All(fragments, fragment => Assert.Contains(fragment, Errors));
        Assert.DoesNotContain("   at ", Errors);
        Assert.DoesNotContain("fault in RseReports", Errors);
    }
}

/// <summary>An empty working folder in which the program is run as a user would.</summary>
internal sealed class Workplace : IDisposable
{
    public TempFolder Files { get; } = new();

    /// <param name="line">Options separated by spaces.</param>
    public Outcome Run(string line, params string[] more) => Run(new StringWriter { NewLine = "\n" }, line, more);

    /// <summary>Acts once during the run, as it prints the text <paramref name="moment"/>.</summary>
    public Outcome RunAnd(string line, string moment, Action act)
    {
        using var output = new WatchedWriter(moment, act) { NewLine = "\n" };
        var outcome = Run(output, line, []);
        Assert.Contains(moment, outcome.Output);
        return outcome;
    }

    public string Read(string relative) => File.ReadAllText(Files[relative]);

    /// <summary>Copies a folder of made-up files, given by its path below the tests, into data/raw.</summary>
    public Workplace WithData(string folder)
    {
        var source = Path.Combine(ReferenceData.Checkout, "tests", "Tests", folder);
        foreach (var file in RseReports.Pipeline.FolderPaths.FilesBelow(source))
        {
            Files.Write($"data/raw/{file}", File.ReadAllBytes(Path.Combine(source, file)));
        }

        return this;
    }

    /// <summary>The rows of a query on data/raw, as results spell them.</summary>
    public string[] Query(string period, string sql)
    {
        var options = new RunOptions(Files["data/raw"], Files["artifacts/warehouse.duckdb"], Files["artifacts"])
        {
            Period = Period.Parse(period),
        };
        return LoadedMarket.Use(options, new TestLog(), market => market.OpenSession(ReportKind.Metrics).Query(sql))
            .Lines();
    }

    public void Edit(string relative, string was, string now)
    {
        Assert.Contains(was, Read(relative));
        Files.Write(relative, Read(relative).Replace(was, now));
    }

    /// <summary>The hash of every file below a folder.</summary>
    public Dictionary<string, string> Contents(string folder) =>
        RseReports.Pipeline.FolderPaths.FilesBelow(Files[folder])
            .ToDictionary(file => file, file => RseReports.Pipeline.Hashes.OfFile(Path.Combine(Files[folder], file)));

    /// <summary>
    /// One area that fails once under an opt-in. Its limit is 150 MW, so 120 + 10 + 0 MW are added, and
    /// (120 + 60 + 0) MW x $1,000 / 12 makes a cost of $15,000.
    /// </summary>
    public Workplace WithOneFailure(string area = "NORTH")
    {
        var code = $"\"{area.Replace("\"", "\"\"")}\"";
        Files.Write("data/raw/assistance_optins.csv", $"area,start_date\n{code},2025-03-01\n");
        Files.Write("data/raw/rse_tests.csv", $"""
            area,interval_start,test,direction,failed,shortfall_mw
            {code},2025-03-05T07:45:00Z,capacity,up,false,0
            {code},2025-03-05T08:00:00Z,capacity,up,true,120

            """);
        Files.Write("data/raw/markets.csv", $"""
            area,market,interval_start,transfer_mw,base_transfer_mw
            {code},FMM,2025-03-05T07:30:00Z,33,100
            {code},FMM,2025-03-05T07:45:00Z,150,100
            {code},FMM,2025-03-05T08:00:00Z,400,100
            {code},RTD,2025-03-05T08:00:00Z,270,100
            {code},RTD,2025-03-05T08:05:00Z,160,100
            {code},RTD,2025-03-05T08:10:00Z,90,100

            """);
        return this;
    }

    /// <summary>States that the one failure had no credit, so that its $15,000 is the least that it cost.</summary>
    public Workplace WithNoCredit()
    {
        Files.Write("data/raw/credit.csv", """
            area,market,interval_start,assistance_credit_mw
            NORTH,RTD,2025-03-05T08:00:00Z,0
            NORTH,RTD,2025-03-05T08:05:00Z,0
            NORTH,RTD,2025-03-05T08:10:00Z,0

            """);
        return this;
    }

    /// <summary>A template of one table, for tests that are not about the built-in reports.</summary>
    public Workplace WithShortTemplate()
    {
        Files.Write(
            "mine/short.md",
            "---\ntitle: Short\nsubtitle: {{ period.label }}\n---\n# Cost\n\n{% figure 'assistance/cost' %}\n");
        return this;
    }

    public void Dispose() => Files.Dispose();

    private Outcome Run(StringWriter output, string line, string[] more)
    {
        var errors = new StringWriter { NewLine = "\n" };
        var exitCode = Program.Run(
            [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more],
            Files.Root,
            new ConsoleLog(output, errors, showsProgress: false));
        return new Outcome(exitCode, output.ToString(), errors.ToString());
    }

    private sealed class WatchedWriter(string moment, Action act) : StringWriter
    {
        private Action pending = act;

        public override void Write(string value)
        {
            base.Write(value);
            if (value?.Contains(moment) == true)
            {
                Interlocked.Exchange(ref pending, null)?.Invoke();
            }
        }
    }
}
