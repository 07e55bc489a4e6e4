using System.Net;
using RseReports.Metrics;
using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Oasis;

/// <param name="BaseAddress">
/// The address that <c>SingleZip</c> and <c>GroupZip</c> are added to. There is no default.
/// </param>
internal sealed record FetchRequest(Period Period, string DataFolder, Uri BaseAddress)
{
    public const int MonthsKept = 39;

    /// <summary>Whether to download the period's complete days again, for values that OASIS has revised.</summary>
    public bool Revisions { get; init; }

    public History History { get; init; }

    /// <summary>With <see cref="RulesDate"/>, it decides which days the uncertainty samples take.</summary>
    public MethodSettings Method { get; init; } = MethodSettings.Default;

    public DateOnly? RulesDate { get; init; }

    /// <summary>The least time from the end of one attempt to the start of the next.</summary>
    public TimeSpan Pause { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>OASIS report names. Empty means the usual set.</summary>
    public IReadOnlyList<string> Reports { get; init; } = [];

    /// <summary>Whether to leave out the requests that give only the tests' advisory run.</summary>
    public bool IsFinalRunOnly { get; init; }

    /// <summary>For one attempt, with its body.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromMinutes(10);

    /// <summary>How long a request may hear nothing before the service is checked with a small one.</summary>
    public TimeSpan Silence { get; init; } = TimeSpan.FromSeconds(75);

    /// <summary>How long that check may hear nothing before the run gives up.</summary>
    public TimeSpan CheckSilence { get; init; } = TimeSpan.FromSeconds(25);

    public int Attempts { get; init; } = 4;

    public long MaxReplyBytes { get; init; } = 256L << 20;

    /// <summary>Null means the system's, and none for a service on this machine.</summary>
    public IWebProxy? Proxy { get; init; }

    /// <summary>Tells which days are over.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public DateTime Now => Clock.GetUtcNow().UtcDateTime;

    public DateOnly Today => PacificTime.TradeDate(Now);

    /// <summary>The first day that OASIS is thought to have.</summary>
    public DateOnly OldestKept => Today.AddMonths(-MonthsKept);

    public void Check()
    {
        if (BaseAddress is not { IsAbsoluteUri: true, Scheme: "http" or "https", Query: "" })
        {
            throw new InputException(
                $"The OASIS address '{BaseAddress}' must start with https:// or http:// and have no query.");
        }

        if (Pause < TimeSpan.Zero || Pause > TimeSpan.FromHours(1))
        {
            throw new InputException("The pause between requests must be from 0 to 3,600 seconds.");
        }

        if (Period.Start > Now)
        {
            throw new InputException($"The period {Period} has not begun.");
        }
    }
}
