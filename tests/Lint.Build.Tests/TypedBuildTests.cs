namespace Lint.Tests;

[Trait("Needs", "Checker")]
[Trait("Category", "Long")]
public sealed class TypedBuildTests : TestProject
{
    private const string Floating = "cart.ts(2) warning @typescript-eslint/no-floating-promises";

    [Fact]
    public void Adding_the_package_to_a_new_app_finds_a_floating_promise()
    {
        File.Delete(PathOf("App.csproj"));
        Run("new", "mvc", "--name", "App", "--output", ".", "--no-restore");
        this["Scripts/tsconfig.json"] = """{ "compilerOptions": { "target": "es5", "baseUrl": "." } }""";
        this["Scripts/save.ts"] = "export const save = () => fetch('/cart');";
        this["Scripts/cart.ts"] = "import { save } from 'save';\nsave();";
        this["Other/uncovered.ts"] = "fetch('/cart');";
        AddPackage("Lint.MSBuild");
        Target("Lint").Reports();

        PackedPackage.AddChecker();
        AddPackage("Lint.TypeScript");
        Run("restore");

        Build().Reports(Floating);
    }

    private void AddPackage(string id) =>
        Run("add", "package", id, "--version", PackedPackage.Version, "--no-restore");

    private void Run(params string[] args)
    {
        var run = DotNet.Run(Root, args);
        Assert.True(run.ExitCode == 0, run.Output);
    }
}
