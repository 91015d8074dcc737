namespace Lint.Workspace;

/// <summary>What one request left unlinted without being told to.</summary>
internal sealed class Omissions
{
    /// <summary>Scripts and pages that are other people's code, or a tool's output.</summary>
    public HashSet<string> Files { get; } = [];

    /// <summary>Files whose warnings became hints, since they may be other people's.</summary>
    public HashSet<string> Unclear { get; } = [];

    /// <summary>For each view, how many of its scripts cannot be read for their server code.</summary>
    public Dictionary<string, int> Blocks { get; } = [];
}
