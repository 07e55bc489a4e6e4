using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Merging;
using RseReports.Pipeline.Ingest.Questions;

namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>Infers what several rows for one interval, or none, mean in a file of load adjustments.</summary>
internal static class Adjustments
{
    /// <summary>Two parts can be equal by chance, but hardly in this many intervals.</summary>
    private const int ProvingIntervals = 10;

    private static readonly Question RepeatedTotal = Question.Accepting(
        "repeated_total",
        "The interval has one amount under several reasons, which would count once. If they are parts that happen to "
        + "be equal, put their sum under corrections/.");

    /// <summary>
    /// Amounts that differ by reason anywhere in the file are parts, and are added up. If they never differ, each row
    /// repeats the total. Two amounts for one reason are left for the merge to find.
    /// </summary>
    public static void AddUpReasons(IncomingFile file)
    {
        if (file.Layout.Mapping.Sum is not null || !file.Layout.Gives("reason") || !file.Layout.Gives("conformance_mw"))
        {
            return;
        }

        file.Database.Execute($"""
            create or replace temp table several as
            select area, market, interval_start, sum(amount) as total,
              max(amount) - min(amount) > {Limits.SameWithin} as is_varied
            from (
              select area, market, interval_start, min(conformance_mw) as amount,
                max(conformance_mw) - amount <= {Limits.SameWithin} as is_agreed
              from incoming where conformance_mw is not null group by area, market, interval_start, reason)
            group by all having count(*) > 1 and bool_and(is_agreed)
            """);
        if (file.Any("several where is_varied"))
        {
            file.Notes.Add("The adjustments of one interval are added up over their reasons.");
            file.Change("""
                update incoming set conformance_mw = total from several
                where (incoming.area, incoming.market, incoming.interval_start)
                  = (several.area, several.market, several.interval_start)
                """);
        }
        else if (file.Database.Scalar<long>("select count(*) from several where total <> 0") is > 0 and var count)
        {
            file.Notes.Add("Where an interval has several reasons they all show one amount, which counts once.");
            if (count < ProvingIntervals)
            {
                file.Questions.Add(RepeatedTotal.At(file.FirstRow(
                    "(area, market, interval_start) in (select (area, market, interval_start) from several)")!.Value));
            }
        }
    }

    /// <summary>The times and areas that the file covers, if it lists only adjusted intervals.</summary>
    public static ExceptionList? AsExceptionList(IncomingFile file, Source source)
    {
        var rule = file.Layout.Gives("conformance_mw") ? file.Layout.Mapping.Unlisted : UnlistedRule.Unknown;
        if (rule == UnlistedRule.Unknown || !file.Any("incoming where conformance_mw is not null"))
        {
            return null;
        }

        if (rule == UnlistedRule.Infer && file.Any("incoming where conformance_mw = 0"))
        {
            CheckThatAllAreListed(file);
            return null;
        }

        List<string> Distinct(string column) =>
            file.Database.Query($"select distinct {column} from incoming order by all", row => row.GetString(0));
        var areas = Distinct("nfc_normalize(area)");
        var (start, end, isFetched) = Span(file, source);
        var list = new ExceptionList(start, end, Distinct("market"), areas, isFetched || areas.Count > 1);
        file.Notes.Add(
            $"It lists only adjusted intervals, so any other from {PacificTime.TradeDate(start):O} to "
            + $"{PacificTime.TradeDate(end.AddMinutes(-1)):O} counts as 0"
            + (list.IsOfAllAreas ? ", for every area that such a list names." : "."));
        return list;
    }

    private static (DateTime Start, DateTime End, bool IsFetched) Span(IncomingFile file, Source source)
    {
        var (firstRow, lastRow) = file.Database.Query(
            "select min(interval_start), max(interval_start) from incoming",
            row => (row.GetDateTime(0), row.GetDateTime(1)))[0];
        var (first, last) = (PacificTime.TradeDate(firstRow), PacificTime.TradeDate(lastRow));
        var asked = ReportNames.FetchedDays(source.Path);

        // A reply with rows on its first day alone may have been cut to that day.
        var isConfirmed = ReportNames.IsEndConfirmed(source.Path);
        if (asked is { } days && days.First <= first && last <= days.Last && (last > days.First || isConfirmed == true))
        {
            (first, last) = days;
        }

        // A day that was still running at the download is known only as far as its rows go, as is a cut reply.
        var isUnfinished = Precedence.Stamp(source)?.StartsWith($"{last:yyyyMMdd}", StringComparison.Ordinal) == true;
        var end = isConfirmed == false || (isUnfinished && PacificTime.TradeDate(lastRow) == last)
            ? lastRow.AddMinutes(5)
            : PacificTime.StartOf(isUnfinished ? last : last.AddDays(1));
        return (PacificTime.StartOf(first), end, asked is not null);
    }

    // A list of exceptions with a stray zero would pass for a full listing in which nearly everything was adjusted.
    private static void CheckThatAllAreListed(IncomingFile file)
    {
        var isDoubtful = file.Database.Scalar<bool>($"""
            select 2 * sum(listed) < sum(due) and min(zero_share) < 0.1
            from (
              select sum(intervals) as listed, avg(is_zero::integer) as zero_share,
                (select date_diff('minute', min(interval_start), max(interval_start)) from incoming)
                  // {file.Layout.Table.MinutesSql} + 1 as due
              from (
                select area, market, interval_start, max(intervals) as intervals,
                  coalesce(bool_and(conformance_mw = 0), false) as is_zero
                from incoming group by all)
              group by area, market)
            """);
        const string doubt = "It lists a few zeros but lacks most intervals, so what a missing one means is not known.";
        if (!isDoubtful)
        {
            file.Notes.Add("It lists zeros, so an interval without a row is unknown.");
        }
        else if (file.Layout.Mapping.IsUntried)
        {
            file.Refuse(doubt, "unlisted: zero  # or unknown, if a missing interval may have been adjusted");
        }
        else
        {
            file.Questions.Add(new Question(
                "unlisted",
                doubt,
                [
                    $"unlisted: zero  # in {file.Layout.Mapping.Name}, if a missing interval was not adjusted",
                    "unlisted: unknown  # if it may have been",
                ]).At(file.FirstRow("conformance_mw = 0")!.Value));
        }
    }
}
