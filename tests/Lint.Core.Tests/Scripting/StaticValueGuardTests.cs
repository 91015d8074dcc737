using Lint.Scripting;

namespace Lint.Tests.Scripting;

/// <summary>The guard finds a private function by its name, so this holds it to the release that ESLint installs.</summary>
[Trait("Category", "Long")]
[Trait("Needs", "Eslint")]
public class StaticValueGuardTests
{
    [Theory]
    [InlineData("index.js")]
    [InlineData("index.mjs")]
    public void It_still_fits_the_real_library(string file)
    {
        var path = Path.Join(Repository.Root, "tools", "oracle", "node_modules", "@eslint-community", "eslint-utils", file);
        var code = File.ReadAllText(path);

        var guarded = StaticValueGuard.Apply(path, code);

        // The guard passes on two arguments, and counts the calls that the evaluator makes of itself.
        Assert.Matches(@"function getStaticValueUnguarded\(\w+, \w+\)", guarded);
        Assert.Matches(@"getStaticValueR\(node\.left, \w+\)", guarded);
    }
}
