namespace Lint.DevTools;

/// <summary>Gives the comparison scripts in <c>tools/oracle</c> a look inside the linter. Each command turns lines of JSON into lines of JSON.</summary>
internal static class DevTools
{
    private static int Main(string[] args)
    {
        if (args is not [("trees" or "options") and var command, var input, var output])
        {
            Console.Error.WriteLine("Usage: Lint.DevTools trees|options INPUT.jsonl OUTPUT.jsonl");
            return 2;
        }
        Func<string, string> answer = command == "trees" ? TreeDump.Answer : OptionCheck.Answer;
        var thread = new Thread(() => File.WriteAllLines(output, File.ReadLines(input).Select(answer)), maxStackSize: 256 << 20);
        thread.Start();
        thread.Join();
        return 0;
    }
}
