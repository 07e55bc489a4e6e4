using RseReports.Pipeline.Ingest.Inference;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Merging;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>
/// The general path: reads a sheet cell by cell, and accounts for every row as loaded, passed over or bad.
/// </summary>
internal sealed class RowLoader(
    RowBatch batch, Sheet sheet, Layout layout, int cacheCapacity = RowConverter.CacheCapacity)
{
    private const int MostReasons = 12;

    private readonly Dictionary<string, long> passedOver = [];
    private readonly List<string> warnings = [];
    private readonly List<string> faults = [];
    private readonly Dictionary<string, long> groupRows = [];
    private long loaded;
    private bool hasNonAreas;
    private bool looksForCodes;
    private bool hasCodes;
    private string? whyNoValue;

    /// <summary>The order of a date such as 1/2/2025, if the sheet does not tell.</summary>
    public bool AssumesDayFirst { get; init; }

    public bool IsRelease1 { get; init; }

    /// <summary>The questions that the sheet raised, once it is loaded.</summary>
    public List<Question> Questions { get; } = [];

    private Question Hidden => new(
        "hidden",
        $"The {(sheet.IsHidden ? "sheet" : "row")} is hidden, so whoever looks at the workbook does not see it. "
        + "It may be data under a filter, or something that was put away.",
        ["hidden: read  # if it counts", "hidden: skip  # if it does not"]);

    /// <param name="problems">Takes each fault, worded to follow the source's place.</param>
    public Source Load(Source source, List<string> problems)
    {
        var cells = new CellReader(sheet, layout, AssumesDayFirst);
        var converter = new RowConverter(layout, cells, cacheCapacity);
        var isCorrection = Downloads.IsCorrection(source.Path, source.Member);
        var incoming = new IncomingRows(batch, source.Id, layout, converter, keepsBlanks: isCorrection && !IsRelease1);
        looksForCodes = source.Report is not null && !isCorrection && !IsRelease1;
        incoming.Fill(GoodRows(converter));
        var file = new IncomingFile(incoming, layout);
        ExceptionList? list = null;
        if (faults.Count == 0 && loaded > 0)
        {
            Infer(file, converter, cells);
            list = Adjustments.AsExceptionList(file, source);
            if (Vintages.KeepLast(file) is > 0 and var dropped)
            {
                (passedOver["a forecast that is empty, or that a later one replaced"], loaded) =
                    (dropped, loaded - dropped);
            }

            faults.AddRange(file.Faults.Select(fault => $": {fault}"));
        }

        list ??= faults.Count == 0 ? ListedDays.AsExceptionList(file) : null;
        if (list is not null || (layout.Mapping.ListedDays is null && layout.Gives("conformance_mw")))
        {
            cells.KeysUsed.Add("unlisted");
        }

        if (loaded == 0 && !hasNonAreas && source.IsDownload && whyNoValue is not null)
        {
            faults.Add($": No row gives a value, since {whyNoValue}.");
        }
        else if (loaded == 0 && list is null)
        {
            warnings.Add(passedOver.Count == 0 ? "It has a header and no rows." : "All of its rows were passed over.");
        }

        problems.AddRange(faults);
        Questions.AddRange([.. cells.Questions, .. converter.Hours.Questions.Take(1), .. file.Questions]);
        source = faults.Count == 0 ? incoming.MoveToStore(source) : source;
        file.Drop();
        return source with
        {
            Stored = list?.Spanning(source.Stored) ?? source.Stored,
            ExceptionList = list,
            RowsLoaded = loaded,
            KeysUsed = UnusedRules.Used(layout, cells.KeysUsed),
            Answers = Answers.Given(layout, cells.KeysUsed),
            Dates = layout.Mapping.IsDayFirst is null ? cells.Dates.Evidence(layout.Shape) : null,
            UnknownValues = file.UnknownValues,
            PassedOver = passedOver,
            GroupRows = groupRows,
            Notes = [.. source.Notes, .. file.Notes],
            Warnings = [.. source.Warnings, .. cells.Warnings, .. warnings, .. file.Warnings],
        };
    }

    /// <summary>Checks and corrects what only the whole file can show.</summary>
    private void Infer(IncomingFile file, RowConverter converter, CellReader cells)
    {
        RepeatedHour.Check(file, converter.Hours.LongDays);
        if (hasCodes)
        {
            NoValueCodes.MakeUnknown(file);
        }

        new TestSigns(file, cells.SawCodedVerdict).Infer();
        Magnitudes.InferSigns(file);
        HourlyTests.Check(file);
        Adjustments.AddUpReasons(file);

        // A report that names the two ends in another way than the mapping expects would give only such ties.
        if (layout is { Table.Name: "ties", Mapping.IsUntried: true } && file.Any("incoming where from_area = to_area"))
        {
            file.Refuse("A tie leads from an area to itself.", "columns: { from_area: COLUMN, to_area: COLUMN }");
        }
    }

    private IEnumerable<RawRow> GoodRows(RowConverter converter)
    {
        var classifier = new RowClassifier(layout, isDelimited: sheet.Separator is not null);
        var rows = sheet.Rows().Where(row => row.Number != layout.Header.Number);
        foreach (var row in rows.TakeWhile(_ => faults.Count <= Wording.MostListed))
        {
            if (row.Number < layout.Header.Number)
            {
                PassOver("above the header");
            }
            else if (row.IsHidden && layout.Mapping.ReadsHidden == false)
            {
                PassOver("hidden");
            }
            else if (IsData(classifier, row))
            {
                if (row.IsHidden && layout.Mapping.ReadsHidden is null && Questions.Count == 0)
                {
                    Questions.Add(Hidden.At(row.Number));
                }

                foreach (var (copy, added) in layout.Reshape.Apply(row, layout.Header.Cells.Length))
                {
                    if (IsGood(converter, copy, added))
                    {
                        yield return copy;
                    }
                }
            }
        }
    }

    private bool IsGood(RowConverter converter, RawRow row, AddedCell[] added)
    {
        if (converter.Convert(row, added) is { } skipped)
        {
            PassOver(skipped.Reason);
            hasNonAreas |= skipped.IsNoArea;
            whyNoValue ??= skipped.GivesNoValue ? skipped.Reason : null;
            if (skipped.Group is { } group)
            {
                groupRows[group] = groupRows.GetValueOrDefault(group) + 1;
            }

            return false;
        }

        if (converter.Faults.Count > 0)
        {
            faults.AddRange(converter.Faults.Select(fault => $", row {row.Number}, {fault}").Except(faults).ToList());
            return false;
        }

        hasCodes = hasCodes || (looksForCodes && Array.Exists(converter.Values, NoValueCodes.IsCode));
        loaded++;
        return true;
    }

    private bool IsData(RowClassifier classifier, RawRow row)
    {
        try
        {
            if (classifier.NonData(row) is not { } what)
            {
                return true;
            }

            if (PassOver(what))
            {
                warnings.Add($"Row {row.Number} is not data but {what}.");
            }
        }
        catch (FormatException fault)
        {
            faults.Add($", row {row.Number}: {fault.Message}");
        }

        return false;
    }

    // True the first time that a reason is listed.
    private bool PassOver(string reason)
    {
        var listed = passedOver.Count < MostReasons || passedOver.ContainsKey(reason) ? reason : "other such reasons";
        return (passedOver[listed] = passedOver.GetValueOrDefault(listed) + 1) == 1;
    }
}
