namespace Lint.Cli;

/// <summary><c>--print-config</c> and <c>--explain-config</c>.</summary>
internal static class ConfigCommand
{
    public static void Run(Arguments args, Terminal terminal)
    {
        var flag = args.Has("--print-config") ? "--print-config" : "--explain-config";
        var reader = new OptionReader(args);
        var options = reader.Read(terminal) with { Cache = false };
        var host = new TrackedHost(reader.ReadCaller(terminal));
        if (args.Paths.Count > 0)
            throw new UsageException($"{flag} takes exactly one file.");
        var path = UserPaths.Resolve(args.Value(flag)!, options.WorkingDirectory!);
        if (flag == "--explain-config" && host.DirectoryExists(path))
            throw new UsageException($"{flag} takes a file, and '{args.Value(flag)}' is a folder.");

        using var project = new Project();
        var file = DeepThreads.Run(() => project.Use(options, host, run => run.Configs.Resolve(path, isNamed: true))).GetAwaiter().GetResult();
        if (flag == "--print-config")
            terminal.Output.WriteLine(ConfigReports.Print(file.Config));
        foreach (var line in flag == "--explain-config" ? ConfigReports.Explain(path, file, options.WorkingDirectory!) : [])
            terminal.Output.WriteLine(PlainText.OneLine(line));
    }
}
