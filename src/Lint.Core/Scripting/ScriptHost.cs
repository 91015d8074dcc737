using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>All the JavaScript of one run. Nothing of Jint is loaded until a script has to run.</summary>
internal sealed class ScriptHost(string workingDirectory, TrackedFileSystem files) : IScriptHost, IDisposable
{
    public string WorkingDirectory { get; } = workingDirectory;

    public TrackedFileSystem Files { get; } = files;

    /// <summary>Receives what scripts write to <c>console</c>, from any thread.</summary>
    public Action<string>? Log { get; init; }

    public void Dispose()
    {
    }
}
