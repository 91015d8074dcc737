namespace Lint.Tests;

/// <summary>A web project in which only the rules about ASP.NET are on.</summary>
public abstract class SiteFolder : CliFolder
{
    protected SiteFolder()
    {
        this["App.csproj"] = "<Project Sdk=\"Microsoft.NET.Sdk.Web\" />";
        this["eslint.config.mjs"] = "export default [{}];";
    }

    protected void AssertProblem(string file, string code, string? problem)
    {
        this[file] = code;
        var messages = Run("--aspnet", "-f", "json").Json.AsArray().SelectMany(result => result["messages"].AsArray())
            .Where(message => message["ruleId"] is not null || file.EndsWith(".js", StringComparison.Ordinal))
            .Select(message => (string)message["message"]).ToList();
        if (problem is null)
            Assert.Empty(messages);
        else
            Assert.Contains(problem, Assert.Single(messages));
    }
}
