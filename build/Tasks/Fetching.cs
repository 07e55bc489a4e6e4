using RseReports.Build.Options;
using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Oasis;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

/// <summary>The options of Fetch, and what <c>--fetch</c> does before another target.</summary>
internal static class Fetching
{
    private const int LongestNote = 3;

    public static DateOnly Today => PacificTime.TradeDate(DateTime.UtcNow);

    public static FetchRequest Request(CommandLine line, Period period)
    {
        var options = line.RunOptions();
        return new(period, options.DataFolder, line.WebAddress(Option.OasisUrl))
        {
            Revisions = line.Switch(Option.Revisions),
            History = line.Switch(Option.History) ? History.All : History.None,
            Method = options.Method,
            RulesDate = options.RulesDate,
            Pause = TimeSpan.FromSeconds((double)line.Amount(Option.Pause)!),
            Reports = line.List(Option.Queries),
        };
    }

    /// <summary>The run's options, after fetching its period if that was asked for.</summary>
    public static RunOptions First(CommandLine line, ReportKind kind, ConsoleLog log)
    {
        var options = line.RunOptions();
        if (!line.Switch(Option.Fetch))
        {
            if (line.IsGiven(Option.History))
            {
                log.Warn("--history does nothing without --fetch.");
            }

            return options;
        }

        // Check the options first, since the download is slow.
        ReportRun.Checked(kind, options);
        new PublisherParts(kind.Template is null ? null : options, log).Dispose();
        var period = line.IsGiven(Option.Period) ? line.FixedPeriod()
            : kind.PeriodAround(kind.PeriodAround(Today).FirstDay.AddDays(-1));
        if (options.Period is null)
        {
            log.Info($"With no --period, --fetch takes the last one that is over: {period}.");
        }

        ForReport(line, kind, Request(line, period), log);
        return options with { Period = period, AllowsSample = false };
    }

    public static IReadOnlyList<MissingDownload> ForReport(
        CommandLine line, ReportKind kind, FetchRequest request, ConsoleLog log)
    {
        if (line.Switch(Option.Probe))
        {
            throw new InputException("--probe goes with --target=Fetch, and not with --fetch.");
        }

        // Without earlier forecasts a whole section is lost. The trends are only shorter, and cost far more requests.
        var isNote = kind == ReportKind.Area && request.Period.Days.Count() <= LongestNote;
        var hasUncertainty = !(isNote || kind == ReportKind.Monthly || kind == ReportKind.Study)
            || line.IsGiven(Option.Template);
        var history = hasUncertainty ? History.Samples : History.None;
        if (line.Text(Option.History) is null)
        {
            log.Info($"--fetch takes the period{(hasUncertainty ? " and the forecasts that uncertainty needs" : "")}. "
                + "--history adds earlier test results, for the 15-month trends and the year before.");
        }
        else
        {
            history = line.Switch(Option.History) ? history | History.Trends : History.None;
        }

        return BeforeRun(line, request with { History = history }, log).Missing;
    }

    /// <summary>A failed download is a warning, unless the run is strict.</summary>
    public static FetchOutcome BeforeRun(CommandLine line, FetchRequest request, ConsoleLog log)
    {
        var outcome = OasisFetcher.Run(request, log);
        if (line.Switch(Option.Strict))
        {
            outcome.Whole();
        }
        else if (outcome.Missing.Count > 0)
        {
            log.Warn($"{outcome.Complaint}\nGoing on with what the data folder holds.");
        }

        return outcome;
    }
}
