namespace RseReports.Metrics;

/// <summary>A fault that the user can mend. Its message is shown as it is, with exit code 2.</summary>
internal sealed class InputException(string message, Exception? cause = null) : Exception(message, cause);
