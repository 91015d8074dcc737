using Lint.Configuration;
using Lint.Scripting;
using Lint.Text;

namespace Lint.Tests.Configuration;

public class PatternTests
{
    [Theory]
    [InlineData("**/*.js", "a/b/.c.js", true)]
    [InlineData("*.js", "a/b.js", false)]
    [InlineData("a/**", "a", false)]
    [InlineData("a/**", "a/", true)]
    [InlineData("a/**/*", "a/", false)]
    [InlineData("{a,b/{c,d}}.js", "b/d.js", true)]
    [InlineData("v{08..10}", "v09", true)]
    [InlineData("[!a-c][[:digit:]]", "d1", true)]
    [InlineData("x/!(*.min).js", "x/a.min.js", false)]
    [InlineData("+(a|bc).js", "abca.js", true)]
    [InlineData("\\[id\\].js", "[id].js", true)]
    [InlineData("!*.js", "a.ts", true)]
    public void Globs_match_as_in_minimatch(string pattern, string path, bool expected) => Assert.Equal(expected, new Glob(pattern).Matches(path));

    [Fact]
    public void No_pattern_makes_the_matcher_throw()
    {
        const string Alphabet = "ab/.*?[]{}(),|!@+^-\\:0$";
        var random = new Random(5);
        var matches = 0;
        for (var i = 0; i < 20_000; i++)
        {
            var pattern = new string(random.GetItems<char>(Alphabet, random.Next(12)));
            var path = new string(random.GetItems<char>("ab/.", random.Next(6)));
            matches += new Glob(pattern).Matches(path) ? 1 : 0;
            new GitIgnorePattern(pattern, atAnyDepth: i % 2 == 0).MatchesBody(path, path.Split('/'));
        }
        Assert.InRange(matches, 100, 19_900);
    }

    [Fact]
    public void Braces_that_stand_for_millions_of_patterns_are_refused() =>
        Assert.Throws<ConfigException>(() => new Glob(string.Concat(Enumerable.Repeat("{a,b}", 40))));

    [Theory]
    [InlineData(@"C:\app", @"c:\APP\src\a.js", "Matched")]
    [InlineData(@"C:\app", @"D:\app\a.js", "External")]
    [InlineData(@"C:\app", @"C:\application\a.js", "External")]
    [InlineData(@"C:\app", @"C:\app\..\a.js", "External")]
    [InlineData(@"C:\app", @"C:\app\..file.js", "Matched")]
    [InlineData(@"C:\app", @"\\?\C:\app\a.js", "Matched")]
    [InlineData(@"\\?\C:\app", @"C:/app/dist/a.js", "Ignored")]
    [InlineData(@"C:\", @"C:\a.txt", "Unconfigured")]
    [InlineData(@"\\server\share\app", @"\\?\UNC\SERVER\share\app\a.js", "Matched")]
    [InlineData(@"\\server\share", @"\\server\other\a.js", "External")]
    public void Windows_paths_get_their_status_on_any_system(string basePath, string path, string expected)
    {
        ConfigEntry[] entries =
        [
            new("ignores", null, DataObject.Empty) { IsGlobalIgnore = true, Ignores = [new GlobPattern("dist/")] },
            new("files", null, DataObject.Empty) { Files = [[new GlobPattern("**/*.js")]] },
        ];
        Assert.Equal(expected, new ConfigArray(basePath, entries, PathStyle.Windows).Match(path).Status.ToString());
    }

    [Theory]
    [InlineData(@"C:\a b\50%#.js", true, "file:///C:/a%20b/50%25%23.js")]
    [InlineData(@"\\server\share\é.js", true, "file://server/share/%C3%A9.js")]
    [InlineData(@"/a\b?.js", false, "file:///a%5Cb%3F.js")]
    public void Paths_become_file_urls_and_come_back(string path, bool isWindows, string url)
    {
        Assert.Equal(url, FileUrls.FromPath(path, isWindows));
        Assert.Equal(path, FileUrls.ToPath(url, isWindows));
    }
}
