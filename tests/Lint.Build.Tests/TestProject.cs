namespace Lint.Tests;

/// <summary>A project that refers to the packed package.</summary>
public class TestProject : TestFolder
{
    protected const string Reference = $"<ItemGroup><PackageReference Include=\"Lint.MSBuild\" Version=\"{PackedPackage.Version}\" /></ItemGroup>";

    private bool isRestored;

    public TestProject(string name = "app")
        : base(name)
    {
        this["../nuget.config"] = PackedPackage.NuGetConfig;
        this["../Directory.Build.props"] = "<Project><PropertyGroup><NuGetAudit>false</NuGetAudit></PropertyGroup></Project>";
        Project = "";
    }

    protected Dictionary<string, string> Variables { get; } = [];

    /// <summary>What the project file has beside its framework and the reference.</summary>
    protected string Project
    {
        set => this["App.csproj"] = ProjectWith(value);
    }

    protected static string WebProject => ProjectWith("").Replace(".Sdk", ".Sdk.Web", StringComparison.Ordinal);

    protected static string ProjectWith(string content) =>
        $"<Project Sdk=\"Microsoft.NET.Sdk\"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>{Reference}{content}</Project>";

    /// <summary>Runs another command than 'build'.</summary>
    protected BuildRun Command(params string[] args)
    {
        using var command = new DotNet(Root, [.. args, "-tl:off", "-v:n"], Variables);
        return command.Wait();
    }

    protected DotNet Start(params string[] args)
    {
        string[] restore = isRestored ? ["--no-restore"] : [];
        isRestored = true;
        return new DotNet(Root, ["build", "-tl:off", "-v:n", .. restore, .. args], Variables);
    }

    protected BuildRun Build(params string[] args)
    {
        using var build = Start(args);
        return build.Wait();
    }

    /// <summary>Runs the Lint target alone, with properties as <c>name=value</c>.</summary>
    protected BuildRun Lint(params string[] properties) => Target("Lint", properties);

    protected BuildRun Target(string target, params string[] properties) => Build([$"-t:{target}", .. properties.Select(property => $"-p:{property}")]);
}
