// Lints a pattern again and again in one process, as a resident server would, and prints the median seconds of the later runs.
using System.Diagnostics;
using System.Globalization;
using Lint;

if (args is not [var pattern])
{
    Console.Error.WriteLine("usage: Lint.WarmProcess PATTERN");
    return 2;
}

var warmUp = TimeSpan.FromSeconds(10);
var times = new List<double>();
using var linter = new Linter(new LintOptions());
for (var started = Stopwatch.StartNew(); times.Count < 5;)
{
    var isWarm = started.Elapsed > warmUp;
    var run = Stopwatch.StartNew();
    await linter.LintFilesAsync([pattern]);
    if (isWarm)
        times.Add(run.Elapsed.TotalSeconds);
}
times.Sort();
Console.WriteLine(times[times.Count / 2].ToString(CultureInfo.InvariantCulture));
return 0;
