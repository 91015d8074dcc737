using System.Runtime.InteropServices;

namespace Lint.Cli;

/// <summary>ESLint's exit codes.</summary>
internal static class ExitCode
{
    public const int Success = 0;
    public const int Findings = 1;
    public const int Failure = 2;
}

/// <summary>Picks the command, and turns its failure into a message.</summary>
internal static class CommandLineApp
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            return Dispatch(new Arguments(args), terminal);
        }
        catch (UsageException e)
        {
            terminal.Error.WriteLine(PlainText.OneLine(e.Message));
        }
        catch (LintException e)
        {
            terminal.Problem(e);
        }
        catch (Exception e)
        {
            var isDebug = args.Contains("--debug");
            terminal.Problem("error", DiagnosticCodes.WorkerFailed,
                $"The linter failed: {e.Message}{(isDebug ? "" : " Run it with --debug for the details.")}");
            if (isDebug)
                terminal.Log(e.ToString());
        }
        return ExitCode.Failure;
    }

    private static int Dispatch(Arguments args, Terminal terminal)
    {
        if (args.Has("--help"))
            args.WriteHelp(terminal.Output);
        else if (args.Has("--version"))
            terminal.Output.WriteLine($"v{ProductInfo.Version}");
        else if (args.Has("--env-info"))
            WriteEnvironment(terminal.Output);
        else if (args.Has("--rules") || args.Has("--explain"))
            RulesCommand.Run(args, terminal);
        else if (args.Has("--shutdown-server"))
            ServerCommand.Shutdown(terminal);
        else if (args.Has("--init"))
            InitCommand.Run(terminal);
        else if (args.Has("--print-config") || args.Has("--explain-config"))
            ConfigCommand.Run(args, terminal);
        else if (args.Has("--lsp"))
            return Editor.LspCommand.Run(args, terminal);
        else if (args.Has("--watch"))
            return new WatchCommand(args, terminal).Run();
        else
            return new LintCommand(args, terminal).Run();
        return ExitCode.Success;
    }

    private static void WriteEnvironment(TextWriter output) => output.WriteLine($"""
        {ProductInfo.Name}: v{ProductInfo.Version}
        Runtime: {RuntimeInformation.FrameworkDescription} ({RuntimeInformation.RuntimeIdentifier})
        Operating system: {RuntimeInformation.OSDescription}
        Processors: {Environment.ProcessorCount}
        """);
}
