using Lint.Cli;
using Lint.Inputs;
using Lint.Protocol;
using Lint.Workspace;

namespace Lint.Tests;

/// <summary>Does what the MSBuild task does, in this process.</summary>
public class BuildFolder : CliFolder
{
    protected Dictionary<string, string> Properties { get; } = [];

    internal static List<string> Texts(BuildReply reply, LogLevel level) => [.. reply.Entries.Where(entry => entry.Level == level).Select(entry => entry.Text)];

    internal static List<string> Codes(BuildReply reply) => [.. reply.Entries.Where(entry => entry.Level >= LogLevel.Warning).Select(entry => $"{entry.Level} {entry.Code}")];

    internal BuildRequest Request(string state = "obj", BuildAction action = BuildAction.Lint)
    {
        var request = new BuildRequest(action, Root, PathOf(state)) { HasFreshLists = true };
        foreach (var (name, value) in Properties)
            request.Properties[name] = value;
        var files = Directory.GetFiles(Root, "*", SearchOption.AllDirectories);
        request.DefaultFiles.AddRange(files.Where(path => FileKinds.Is(path, FileKinds.Scripts + FileKinds.Markup)).Order());
        return request;
    }

    internal BuildReply InWorker(BuildRequest request)
    {
        using var project = new Project();
        var caller = new Caller { Variables = Inputs.Variables.Of(Variables) };
        return BuildReply.FromBytes(DeepThreads.Run(() => BuildWorker.Answer(project, request, caller)).GetAwaiter().GetResult());
    }

    /// <summary>Null if the linter has to run.</summary>
    internal BuildReply Replay(BuildRequest request) =>
        BuildReply.Replay(request, Inputs.Variables.Of(Variables), out _);
}
