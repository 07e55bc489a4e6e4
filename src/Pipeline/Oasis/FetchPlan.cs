using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Oasis;

/// <summary>The days to ask one query for, and the queries that can fill in what it does not give.</summary>
/// <param name="AsksAgain">Whether days that are complete are requested too.</param>
internal sealed record QueryPlan(
    OasisQuery Query, IReadOnlyList<DateOnly> Days, IReadOnlyList<OasisQuery> StandIns, bool AsksAgain)
{
    public bool HasOlderVersion => StandIns.Any(query => query.Asking == Asking.AsOlderVersion);
}

/// <summary>What a run has to ask for: the period first, so that a run cut short has what matters most.</summary>
internal sealed class FetchPlan
{
    private const int Week = 7;

    private readonly FetchRequest request;
    private readonly DayLedger ledger;
    private readonly List<string> notes = [];

    public FetchPlan(FetchRequest request, OasisReports reports, DayLedger ledger)
    {
        (this.request, this.ledger) = (request, ledger);
        var days = request.Period.Days.Where(day => day <= request.Today).ToList();
        foreach (var query in reports.Chosen)
        {
            var asked = query.Asking == Asking.ForLastWeek && !reports.IsNamed(query)
                ? days.FindAll(day => day >= request.Today.AddDays(-Week))
                : days;
            var standIns = reports.StandInsFor(query)
                .Where(other => !request.IsFinalRunOnly || !other.Parameters.Contains("=T55MIN"));
            Add(new QueryPlan(query, asked, [.. standIns], request.Revisions));
            if (asked.Count < days.Count)
            {
                notes.Add($"OASIS keeps {query.Report} for {Week} days, so earlier days of it are not asked for.");
            }
        }

        AddHistory(History.Samples, reports, "forecasts for the uncertainty samples");
        AddHistory(History.Trends, reports, "test results for the trends and the year before");
    }

    public List<QueryPlan> Queries { get; } = [];

    /// <summary>Days, each query counted apart.</summary>
    public int AlreadyComplete { get; private set; }

    public int Requests => Queries.Sum(planned => planned.Query.Split(planned.Days).Count());

    public void Announce(IRunLog log)
    {
        log.Stage("Fetch", Requests == 0 ? "nothing to ask for" : Cost(Requests, request.Pause));
        notes.ForEach(log.Info);
        if (request.Period.FirstDay < request.OldestKept)
        {
            log.Warn(Retention("it may have nothing"));
        }

        if (request.Today < request.Period.LastDay)
        {
            log.Warn($"The days after {request.Today:O} have not begun, and were not asked for.");
        }
    }

    public static string Cost(int requests, TimeSpan pause)
    {
        var pauses = pause * (requests - 1);
        var least = pauses.TotalMinutes < 2 ? $"{Math.Floor(pauses.TotalSeconds)} s"
            : pauses.TotalHours < 2 ? $"{Math.Floor(pauses.TotalMinutes)} minutes"
            : $"{pauses.TotalHours:0.#} hours";
        return $"{Wording.Count(requests, "request")}, {pause.TotalSeconds:0.#} s apart: "
            + $"{least}, plus the time that OASIS takes to answer";
    }

    private void AddHistory(History kind, OasisReports reports, string purpose)
    {
        if (!request.History.HasFlag(kind))
        {
            return;
        }

        var before = Requests;
        var settings = new MetricSettings(request.Period) { Method = request.Method, RulesDate = request.RulesDate };
        var needed = HistoryDays.Of(kind, settings).ToList();
        var days = needed.FindAll(day => day >= request.OldestKept);
        foreach (var query in reports.Chosen.Where(query => query.NeededFor == kind))
        {
            var standIns = reports.StandInsFor(query).Where(other => other.NeededFor == kind);
            Add(new QueryPlan(query, days, [.. standIns], AsksAgain: false));
        }

        if (Requests > before)
        {
            notes.Add($"Earlier {purpose}, from {days[0]:O}, take {Requests - before:N0} of the requests.");
        }

        if (days.Count < needed.Count)
        {
            notes.Add(Retention($"{purpose} are not asked for"));
        }
    }

    private string Retention(string consequence) =>
        $"OASIS keeps about {FetchRequest.MonthsKept} months, so {consequence} before {request.OldestKept:O}.";

    private void Add(QueryPlan planned)
    {
        var lacking = planned.Days.Where(day => planned.AsksAgain || !IsComplete(planned, day)).ToList();
        AlreadyComplete += planned.Days.Count - lacking.Count;
        if (lacking.Count > 0)
        {
            Queries.Add(planned with { Days = lacking });
        }
    }

    private bool IsComplete(QueryPlan planned, DateOnly day) => ledger.IsComplete(planned.Query, day)
        || (planned.HasOlderVersion && planned.StandIns.All(query => ledger.IsComplete(query, day)));
}
