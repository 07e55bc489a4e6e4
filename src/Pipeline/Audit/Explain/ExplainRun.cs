using RseReports.Metrics;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>What to explain: a number of the text, a figure, or a row of a result, which may be a figure's.</summary>
internal sealed record ExplainRequest(string? Number, string? Figure, string? Result, string? Key);

/// <param name="Name">What its file is named for.</param>
/// <param name="Short">The text for the console.</param>
internal sealed record Reply(string Name, string Short, string Whole);

internal static class ExplainRun
{
    /// <param name="reportPath">
    /// An output folder, or its zip, whose settings and raw files replace those of the options.
    /// </param>
    public static Reply Run(ExplainRequest request, RunOptions options, string? reportPath, IRunLog log)
    {
        Check(request, reportPath);
        using var report = reportPath is null ? null : ReportFolder.Open(reportPath);
        var number = request.Number is null ? null : NumberLookup.Find(report!, request.Number);
        var figure = request.Figure is null ? null : PrintedFigure.Find(report!, request.Figure);
        List<string> preface = [];
        if (report is not null && ProgramCheck.Difference(report.Manifest) is { } otherProgram)
        {
            log.Warn(otherProgram);
            preface.Add($"WARNING: {otherProgram} What follows is how this program gets the number.");
        }

        if (number is not null)
        {
            preface.Add($"Number {number.Id} is printed as \"{number.Text}\" in the section {number.Section}.");
            preface.AddRange(FolderValues.Altered(report!, "numbers.csv", "report.md"));
        }

        if (figure is not null)
        {
            var twin = figure.Twin is null ? "" : $" (There is also --figure=\"{figure.Twin}\".)";
            preface.Add($"{figure.Label}. {figure.Caption}.{twin}");
            preface.AddRange(FolderValues.Altered(report!, figure.CsvPath, "report.md"));
        }

        return WithMarket(options, report, log, market =>
        {
            var session = market.OpenSession(ReportKind.Metrics);
            if (figure is not null && request is { Result: null, Key: null })
            {
                preface.AddRange(FigureAnswer.Opening(session, report!, figure));
                var opening = Opening(session, figure.Label, preface);
                return new Reply(
                    string.Join('-', figure.Label.ToLowerInvariant().Split()),
                    opening + FigureAnswer.Detail(report!, figure, whole: false),
                    opening + FigureAnswer.Detail(report!, figure, whole: true));
            }

            var name = number?.Result ?? request.Result ?? figure!.Results().FirstOrDefault()?.Name
                ?? throw new InputException($"{figure!.Label} is drawn from no result, so --key names no row.");
            var row = ResultRow.Find(session, ResultRow.ResultNamed(session, name), number?.Key ?? request.Key);
            return OfRow(session, row, report, number, preface);
        });
    }

    private static void Check(ExplainRequest request, string? reportPath)
    {
        var fault = request switch
        {
            { Number: null, Figure: null, Result: null } =>
                "Give --result and --key, or --report with --number or --figure.",
            { Number: not null } and not { Figure: null, Result: null, Key: null } =>
                "--number names one cell. Give it without --figure, --result and --key.",
            not { Number: null, Figure: null } when reportPath is null =>
                "--number and --figure need --report, the folder or zip of the report that they are in.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InputException(fault);
        }
    }

    private static Reply OfRow(
        MetricSession session, ResultRow row, ReportFolder? report, ListedNumber? number, List<string> preface)
    {
        var values = new ResultTable(row.Columns, [row.Cells]);
        if (number is not null && !row.Columns.Contains(number.Column))
        {
            throw new InputException($"Number {number.Id} is of {number.Column}, which {number.Result} does not have.");
        }

        var explanation = Explanation.Of(session, row);
        List<string> lines = [.. preface, Answer.Value(explanation, number?.Column)];
        lines.AddRange(number is null ? [] : FolderValues.Compare(number, row.Cells[values.IndexOf(number.Column)]));
        lines.AddRange(report is null ? [] : FolderValues.Compare(report, row.Result, values, isWhole: false));
        var name = row.Result.ResultName;
        var subject = row.Result.IsPublic ? $"results/{name}.csv" : $"the working table {name}";
        var opening = Opening(session, subject, [.. lines, "", .. Answer.MadeOf(explanation)])
            + (number is null ? "" : PlainText.Section("The whole row", Answer.Columns(row)));
        return new Reply(
            name,
            opening + ExplanationText.Detail(explanation, whole: false),
            opening + ExplanationText.Detail(explanation, whole: true));
    }

    private static string Opening(MetricSession session, string subject, IEnumerable<string> lines)
    {
        var settings = RecordedSettings.Of(session.Settings, date: default, templateFile: null);
        return $"{ExplanationText.Opening}{subject} for {settings.Summary()}\n\n{string.Join('\n', lines)}\n";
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
            ? throw new InputException($"{options.DataFolder} lacks the report's raw files (see --data). {fault}")
            : LoadedMarket.Use(raw.Repeat(options), log, work);
    }
}
