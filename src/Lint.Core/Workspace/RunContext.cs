using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>
/// What one request works with: the project's lasting parts, and its own options and view of the files.
/// </summary>
/// <param name="Project">Marks the results.</param>
/// <param name="Session">May serve other requests too.</param>
/// <param name="Options">With the defaults from package.json.</param>
/// <param name="Host">Records what this request reads, apart from what configs and plugins do.</param>
/// <param name="LargeFiles">The project's turns at large files.</param>
internal sealed record RunContext(
    Project Project, LintSession Session, LintOptions Options, TrackedHost Host, LargeFiles LargeFiles)
{
    public Caller Caller => Host.Caller;

    public KeptTrees Trees { get; } = new();

    public Omissions Omissions { get; } = new();

    public ConfigResolver Configs => Session.Configs;

    public string WorkingDirectory => Options.WorkingDirectory!;

    public void InParallel<T>(IReadOnlyList<T> items, Action<T> work) =>
        DeepThreads.ForEach(items, Options.Threads, work, Caller.Cancellation);
}
