namespace RseReports.Metrics.Steps.Dispatch.Model;

/// <summary>A case has no solution. The message is the reason that the report lists.</summary>
internal sealed class UnsolvedCaseException(string reason) : Exception(reason);
