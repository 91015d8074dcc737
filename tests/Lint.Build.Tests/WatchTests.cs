using System.Text.RegularExpressions;

namespace Lint.Tests;

[Trait("Category", "Long")]
public sealed class WatchTests : TestProject
{
    private const string Started = "The app is up";

    [Theory]
    [InlineData("Waiting for a file to change", "Handling file change event", "--no-hot-reload")]
    [InlineData("Fix the error", "changes to apply|Hot reload of static|[Ss]tatic asset")]
    public void Mending_a_script_ends_the_wait_and_editing_one_restarts_nothing(
        string stuck, string handled, params string[] flags)
    {
        Rules = "'no-debugger': 'error'";
        this["App.csproj"] = WebProject;
        this["Program.cs"] = $"System.Console.WriteLine(\"{Started}\"); System.Threading.Thread.Sleep(-1);";
        this["Scripts/a.js"] = "debugger;";
        this["wwwroot/site.js"] = "";
        Variables["DOTNET_WATCH_SUPPRESS_LAUNCH_BROWSER"] = "1";

        // Killing the watcher's tree would take the servers of other tests along.
        Variables["UseSharedCompilation"] = "false";
        using var watch = new DotNet(Root, ["watch", "--non-interactive", "--verbose", .. flags], Variables);
        Await(watch, stuck, since: 0);
        EditUntil(watch, "Scripts/a.js", "Building|Evaluating");
        Await(watch, Started, since: 0);

        var running = watch.Seen.Length;
        EditUntil(watch, "wwwroot/site.js", handled);
        EditUntil(watch, "Scripts/a.js", handled);
        Assert.DoesNotMatch("Launched|Building|Restarting", watch.Seen[running..]);
    }

    private static bool Shows(DotNet watch, string pattern, int since, int seconds) => SpinWait.SpinUntil(() =>
    {
        Thread.Sleep(100);
        return Regex.IsMatch(watch.Seen[since..], pattern);
    }, TimeSpan.FromSeconds(seconds));

    private static void Await(DotNet watch, string pattern, int since) =>
        Assert.True(Shows(watch, pattern, since, seconds: 150), watch.Seen);

    // The watcher says that it waits a moment before it does.
    private void EditUntil(DotNet watch, string path, string pattern)
    {
        var since = watch.Seen.Length;
        for (var attempt = 0; attempt < 6; attempt++)
        {
            this[path] = $"// Edit {since + attempt}";
            if (Shows(watch, pattern, since, seconds: 10))
                return;
        }
        Assert.Fail(watch.Seen);
    }
}
