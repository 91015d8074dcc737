using Lint.Reporting;

namespace Lint.DevTools;

/// <summary>Starts rules, writes their reference, and lets the scripts in <c>tools/oracle</c> look inside.</summary>
internal static class DevTools
{
    private static int Main(string[] args)
    {
        switch (args)
        {
            case ["docs", var folder]:
                Directory.CreateDirectory(Path.Join(folder, "rules"));
                foreach (var (path, markdown) in RuleCatalog.Manual())
                    File.WriteAllText(Path.Join(folder, path), markdown);
                return 0;
            case [("trees" or "options") and var command, var input, var output]:
                Func<string, string> answer = command == "trees" ? TreeDump.Answer : OptionCheck.Answer;
                var thread = new Thread(() => File.WriteAllLines(output, File.ReadLines(input).Select(answer)), maxStackSize: 256 << 20);
                thread.Start();
                thread.Join();
                return 0;
            case ["new-rule", var id, var folder]:
                return NewRule.Start(id, folder.Replace('\\', '/').Trim('/'));
            case ["scan", var folder, var signal]:
                Scanner.Run(folder, signal);
                return 0;
            default:
                Console.Error.WriteLine("""
                    Usage: Lint.DevTools new-rule ID FOLDER
                           Lint.DevTools docs FOLDER
                           Lint.DevTools scan FOLDER SIGNAL
                           Lint.DevTools trees|options INPUT.jsonl OUTPUT.jsonl
                    """);
                return 2;
        }
    }
}
