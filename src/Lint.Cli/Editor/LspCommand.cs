using System.Text.Json;
using System.Text.Json.Serialization;
using StreamJsonRpc;

namespace Lint.Cli.Editor;

/// <summary>Connects the server to the standard streams. No other command loads the JSON-RPC library.</summary>
internal static class LspCommand
{
    public static int Run(Arguments args, Terminal terminal)
    {
        if (args.Paths.Count > 0)
            throw new UsageException("--lsp takes no paths. The editor says which files are open.");
        var reader = new OptionReader(args);
        var options = reader.Read(terminal);

        // Nothing but the protocol may reach the output.
        var output = Console.OpenStandardOutput();
        Console.SetOut(Console.Error);

        using var formatter = new SystemTextJsonFormatter();
        formatter.JsonSerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
        formatter.JsonSerializerOptions.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        var rpc = new JsonRpc(new HeaderDelimitedMessageHandler(output, terminal.OpenInput(), formatter));
        var client = new EditorClient(rpc);
        var caller = new Caller { Log = client.Log, Trace = args.Has("--debug") ? client.Log : null };
        using var server = new LanguageServer(client, DefaultsFor);
        rpc.AddLocalRpcTarget(server);
        rpc.StartListening();
        if (Task.WaitAny(server.Ended, rpc.Completion) == 1)
        {
            if (rpc.Completion.Exception?.InnerException is { } fault)
                terminal.Log($"The editor's message cannot be read: {fault.Message}");
            server.Exit();
        }
        return server.Ended.GetAwaiter().GetResult();

        FolderDefaults DefaultsFor(string folder)
        {
            var request = new LintRequest(new LintSubject.Patterns([]), options with { WorkingDirectory = folder })
            {
                Caller = caller,
                Suppressions = reader.ReadSuppressions(folder),
            };
            var acceptsStale = args.Has("--pass-on-unpruned-suppressions");
            return new FolderDefaults(request, acceptsStale ? null : "Run 'dotnet lint --prune-suppressions'.");
        }
    }
}
