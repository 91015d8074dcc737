using Lint.Reporting;

namespace Lint.DevTools;

/// <summary>Writes the rule reference, and gives the comparison scripts in <c>tools/oracle</c> a look inside the linter.</summary>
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
            case ["scan", var folder, var signal]:
                Scanner.Run(folder, signal);
                return 0;
            default:
                Console.Error.WriteLine("Usage: Lint.DevTools docs FOLDER | scan FOLDER SIGNAL | trees|options INPUT.jsonl OUTPUT.jsonl");
                return 2;
        }
    }
}
