namespace RseReports.Build;

internal enum Verbosity
{
    /// <summary>Warnings, errors and the target's answer.</summary>
    Quiet,

    /// <summary>Also a few stages, with progress.</summary>
    Normal,

    /// <summary>Every step with its reason, and every warning as it comes.</summary>
    Verbose,

    /// <summary>Also stack traces.</summary>
    Diagnostic,
}
