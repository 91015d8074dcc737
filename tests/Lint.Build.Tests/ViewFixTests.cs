namespace Lint.Tests;

[Trait("Category", "Long")]
public sealed class ViewFixTests : TestProject
{
    private const string Risky = """
        <script>
        function markers() {
          @foreach (var x in new[] { 1, 2 }) {
            <text>
            var marker = [@x];
            console.log(marker);
            </text>
          }
        }
        @if (ViewData["On"] != null) {
          <text>
          if (5 > top.length) { alert(1); }
          </text>
        }
        </script>
        <script>
        function count() {
          let n = 0;
          @Html.Raw("n = 5;")
          return n;
        }
        </script>
        """;

    [Fact]
    public void Views_still_build_after_LintFix()
    {
        this["App.csproj"] = ProjectWith("<PropertyGroup><LintAspNet>true</LintAspNet></PropertyGroup>")
            .Replace("Microsoft.NET.Sdk", "Microsoft.NET.Sdk.Web", StringComparison.Ordinal);
        this["Program.cs"] = "Microsoft.AspNetCore.Builder.WebApplication.Create().Run();";
        Rules = "'no-var': 'warn', 'prefer-const': 'warn', yoda: 'warn'";
        this["Views/Risky.cshtml"] = Risky;
        this["Views/Safe.cshtml"] = SafeView("var", "5 > top.length", "5 === top.length");

        Target("LintFix");

        Assert.Equal(Risky, this["Views/Risky.cshtml"]);
        Assert.Equal(SafeView("const", "top.length < 5", "top.length === 5"), this["Views/Safe.cshtml"]);
        Build().Reports(
            "Risky.cshtml(5) warning no-var",
            "Risky.cshtml(12) warning yoda",
            "Risky.cshtml(18) warning prefer-const");
    }

    private static string SafeView(string keyword, string comparison, string equality) => $$"""
        @if (ViewData["On"] != null) {
          <script>
          function show() {
            {{keyword}} id = @ViewData["Id"];
            if ({{comparison}}) { alert(id); }
          }
          </script>
          <button onclick="if ({{comparison}}) show()">Show</button>
        }
        <script>
        @foreach (var x in new[] { 1, 2 }) {
          @:if ({{comparison}}) { alert(@x); }
          <text>if ({{equality}}) { alert(@x); }</text>
        }
        </script>
        """;
}
