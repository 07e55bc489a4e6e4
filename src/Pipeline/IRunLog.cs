namespace RseReports.Pipeline;

/// <summary>What a run tells its user. None of it reaches an output file.</summary>
internal interface IRunLog
{
    void Info(string message);

    /// <summary>What only <c>--verbosity=verbose</c> shows.</summary>
    void Detail(string message) => Info(message);

    void Warn(string message);

    /// <summary>A stage starts, for this reason.</summary>
    void Stage(string name, string reason);

    /// <summary>How far the latest stage is. Any thread may call this.</summary>
    void Progress(long done, long total);
}
