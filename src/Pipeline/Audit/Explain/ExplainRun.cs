using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Pipeline.Audit.Explain.Footings;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>What to explain: a number of the text, a figure or one of its values, or a row of a result.</summary>
internal sealed record ExplainRequest(string? Number, string? Figure, string? Result, string? Key, string? Column)
{
    /// <summary>Where in the text the number is printed.</summary>
    public string? Section { get; init; }
}

/// <param name="Name">What its file is named for.</param>
/// <param name="Text">The lines for the console.</param>
internal sealed record Reply(string Name, string Text, byte[] Workbook);

internal static class ExplainRun
{
    /// <param name="reportPath">
    /// An output folder, or its zip, whose settings and raw files replace those of the options.
    /// </param>
    public static Reply Run(ExplainRequest request, RunOptions options, string? reportPath, IRunLog log)
    {
        Check(request, reportPath);
        using var report = reportPath is null ? null : ReportFolder.Open(reportPath);
        var figure = request.Figure is null ? null : PrintedFigure.Find(report!, request.Figure);
        var number = request.Number is null || figure is not null ? null
            : NumberLookup.Find(report!, request.Number, request.Section);
        var otherProgram = report is null ? null : ProgramCheck.Difference(report.Manifest);
        if (otherProgram is not null)
        {
            log.Warn(otherProgram);
        }

        return WithMarket(options, report, log, market =>
        {
            var session = market.OpenSession(ReportKind.Metrics);
            var cells = figure is null ? []
                : FigureCell.Matching(report!.Contents.Table(figure.CsvPath), figure, request);
            Answer Open(string subject)
            {
                var settings = RecordedSettings.Of(session.Settings, date: default, templateFile: null);
                var answer = new Answer($"Explanation of {subject} for {settings.Summary()}");
                answer.Say("Data", market.IsSynthetic ? [ReportDocument.SyntheticNotice] : []);
                answer.Say("Check", otherProgram is null ? []
                    : [$"{Answer.Warning}{otherProgram} What follows is how this program gets the number."]);
                Introduce(answer, report, number, figure);
                return answer;
            }

            if (figure is not null && request is { Result: null, Key: null, Number: null, Column: null })
            {
                var whole = Open(figure.Label);
                return Finish(figure.Label, whole, FigureAnswer.Write(session, report!, figure, cells, whole));
            }

            var tree = new SqlTree(session);
            var (row, subject) = number is not null ? Named(session, number.Result, number.Key, number.Column)
                : request.Result is not null ? Named(session, request.Result, request.Key, request.Column)
                : OfFigure(tree, figure!, cells, request);
            market.Database.HalveMemory();
            var name = row.Result.ResultName;
            var answer = Open(row.Result.IsPublic ? $"results/{name}.csv" : $"the working table {name}");
            var sheets = new RowAnswer(Explanation.Of(tree, row, subject), answer)
                .Write(number?.Text ?? request.Number);
            answer.Say("Check", number is null ? [] : FolderValues.Compare(number, subject!.Value));
            answer.Say("Check", report is null ? []
                : FolderValues.Compare(report, row.Result, new ResultTable(row.Columns, [row.Cells]), isWhole: false));
            return Finish($"{name} {SourceCell.KeyOf(row.Result, row.Cells)} {subject?.Column}", answer, sheets);
        });
    }

    private static void Check(ExplainRequest request, string? reportPath)
    {
        var fault = request switch
        {
            { Number: null, Figure: null, Result: null } =>
                "Give --result and --key, or --report with --number or --figure.",
            { Number: not null } and not ({ Result: null } and ({ Figure: not null } or { Key: null, Column: null })) =>
                "--number names one cell. Give it alone, or with --figure for a number in a table or a chart.",
            { Section: not null } and not { Number: not null, Figure: null } =>
                "--section says where the text prints --number. Give it with that alone.",
            not { Number: null, Figure: null } when reportPath is null =>
                "--number and --figure need --report, the folder or zip of the report that they are in.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InputException(fault);
        }
    }

    private static void Introduce(Answer answer, ReportFolder? report, ListedNumber? number, PrintedFigure? figure)
    {
        if (number is not null)
        {
            answer.Say(
                "Printed", $"Number {number.Id} is printed as \"{number.Text}\" in the section {number.Section}.");
            answer.Say("Check", FolderValues.Altered(report!, NumbersFile.Name, ReportContents.TextFile));
        }

        if (figure is not null)
        {
            var twin = figure.Twin is null ? "" : $" (There is also --figure=\"{figure.Twin}\".)";
            answer.Say("Printed", $"{figure.Label}. {figure.Caption.TrimEnd('.')}.{twin}");
            answer.Say("Check", FolderValues.Altered(report!, figure.CsvPath, ReportContents.TextFile));
        }
    }

    private static (ResultRow, Subject?) Named(MetricSession session, string result, string? key, string? column)
    {
        var row = ResultRow.Find(session, ResultRow.ResultNamed(session, result), key);
        return column is null ? (row, null)
            : row.Columns.Contains(column) ? (row, Subject.Of(row, column))
            : throw new InputException($"{result} has no column {column}. It has {string.Join(", ", row.Columns)}.");
    }

    private static (ResultRow, Subject?) OfFigure(
        SqlTree tree, PrintedFigure figure, List<FigureCell> cells, ExplainRequest request)
    {
        if (cells is [var cell])
        {
            return CellSource.Find(tree, figure, cell) switch
            {
                [var (row, subject)] => (row, subject),
                [] => throw new InputException(
                    $"No single row of a result gives {cell.Column} = {cell.Value} in {figure.Label}. Its query may "
                    + "combine several, or the folder was edited or made by another program. --figure alone gives "
                    + "the query and checks the folder."),
                var several => throw new InputException(Wording.Listing(
                    $"{several.Count} rows give that value of {figure.Label}. Name the one that it shows:",
                    several.ConvertAll(source => $"--result={source.Row.Result.ResultName} "
                        + $"--key=\"{SourceCell.KeyOf(source.Row.Result, source.Row.Cells)}\""
                        + (source.Subject.IsColumn ? $" --column={source.Subject.Column}" : "")))),
            };
        }

        // The key may also be that of a row of the figure's first result.
        if (request is { Key: not null, Number: null } && figure.Results() is [var first, ..]
            && tree.Session.IsSupported(first) && ResultRow.Matching(tree.Session, first, request.Key) is [var whole]
            && (request.Column is null || (cells.Count == 0 && whole.Columns.Contains(request.Column))))
        {
            return (whole, request.Column is null ? null : Subject.Of(whole, request.Column));
        }

        throw new InputException(cells.Count == 0
            ? $"No value of {figure.Label} fits. Give --key its labels, comma separated, and --number as it is "
                + $"printed or --column as in {figure.CsvPath}. --figure alone gives examples."
            : $"{cells.Count:N0} values of {figure.Label} fit. Name one, as in:\n{FigureCell.Choices(cells, figure)}");
    }

    private static Reply Finish(string name, Answer answer, List<Sheet> sheets)
    {
        const int LongestName = 100;
        var slug = Regex.Replace(name.ToLowerInvariant(), "[^a-z0-9.]+", "-").Trim('-');
        return new(slug[..Math.Min(slug.Length, LongestName)], answer.Text, Sheet.Write([answer.Sheet, .. sheets]));
    }

    /// <summary>Loads the report's own raw files, or with no report all of the data. The data may be a zip.</summary>
    private static T WithMarket<T>(RunOptions options, ReportFolder? report, IRunLog log, Func<LoadedMarket, T> work)
    {
        DataSource.RefuseWritingInside(options, options.WarehouseFile, "--warehouse");
        if (report is null)
        {
            using var data = GivenFolder.Open(options.DataFolder);
            return LoadedMarket.Use(options with { DataFolder = data.Root }, log, work);
        }

        using var raw = RawFiles.Find(report, options, log);
        return raw.Faults is [var fault, ..]
            ? throw new InputException($"{options.DataFolder} lacks the report's raw files (see --data). {fault}"
                + (fault.Contains(LineEnds.Only) ? $" {LineEnds.Advice}" : ""))
            : LoadedMarket.Use(raw.Repeat(options), log, work);
    }
}
