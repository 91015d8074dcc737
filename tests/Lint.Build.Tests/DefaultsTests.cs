namespace Lint.Tests;

[Trait("Category", "Long")]
public sealed class DefaultsTests : TestProject
{
    [Fact]
    public void One_message_says_that_a_file_with_errors_looks_vendored()
    {
        this[".eslintrc"] = """{ "root": true, "rules": { "no-debugger": 2 } }""";
        this["Scripts/jquery-1.10.2.js"] = this["Scripts/modernizr-2.6.2.js"] = this["Scripts/site.js"] = "debugger;";

        var output = Build().Reports(
            "jquery-1.10.2.js(1) error no-debugger", "modernizr-2.6.2.js(1) error no-debugger",
            "site.js(1) error no-debugger", "jquery-1.10.2.js warning LINT025").Output;
        Assert.Contains("<LintIgnore>Scripts/jquery-1.10.2.js</LintIgnore>", output);
        Assert.Contains("The same goes for Scripts/modernizr-2.6.2.js.", output);

        Project = "<PropertyGroup><LintIgnore>Scripts/jquery-1.10.2.js;Scripts/modernizr-2.6.2.js</LintIgnore></PropertyGroup>";
        Lint().Reports("site.js(1) error no-debugger");
    }

    [Fact]
    public void Hints_and_a_later_level_fail_no_build_and_the_log_counts_what_is_not_shown()
    {
        this["a.js"] = "if (self.a) {}";
        this["Scripts/jquery-1.10.2.js"] = "debugger;";
        this["a.cshtml"] = "<script>alert(@Model.Id;</script>";

        var output = Build("-p:TreatWarningsAsErrors=true").Reports("a.cshtml(1) warning LINT001").Output;
        Assert.Contains("1 hint not shown", output);
        Assert.Contains("1 file left out", output);
        Lint("TreatWarningsAsErrors=true", "LintAnalysisLevel=1").Reports("a.js(1) error no-empty");
    }
}
