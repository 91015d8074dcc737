namespace Lint.Cli;

/// <summary><c>--print-config</c> and <c>--explain-config</c>.</summary>
internal static class ConfigCommand
{
    public static void Run(Arguments args, Terminal terminal)
    {
        var flag = args.Has("--print-config") ? "--print-config" : "--explain-config";
        using var linter = new Linter(new OptionReader(args).Read(terminal));
        if (args.Paths.Count > 0)
            throw new UsageException($"{flag} takes exactly one file.");
        var path = linter.FullPath(args.Value(flag)!);
        if (flag == "--explain-config" && Directory.Exists(path))
            throw new UsageException($"{flag} takes a file, and '{args.Value(flag)}' is a folder.");

        var file = linter.UseSession(session => session.Configs.Resolve(path, isNamed: true), CancellationToken.None).GetAwaiter().GetResult();
        if (flag == "--print-config")
            terminal.Output.WriteLine(ConfigReports.Print(file.Config));
        foreach (var line in flag == "--explain-config" ? ConfigReports.Explain(path, file, linter.WorkingDirectory) : [])
            terminal.Output.WriteLine(PlainText.OneLine(line));
    }
}
