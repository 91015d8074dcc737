using Lint.Rules;

namespace Lint.Tests;

public sealed class UseRuleTests : SiteFolder
{
    public UseRuleTests()
    {
        this["Program.cs"] = """
            app.MapDefaultControllerRoute();
            app.MapHub<ChatHub>("/chat");
            public class OrdersController : Controller { public void Save() {} }
            public class ChatHub : Hub { public void SendMessage() {} }
            """;
    }

    public static TheoryData<string> Ids => [.. UseRule.Ids];

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_examples_hold_from_level_2(string id)
    {
        var example = BuiltInRules.Find(id).Docs.Example;
        this["a.razor"] = example.Wrong;
        Assert.EndsWith(id, Assert.Single(Findings("--aspnet")));
        Assert.Empty(Findings("--aspnet", "--analysis-level", "1"));
        this["a.razor"] = example.Right;
        Assert.Empty(Findings("--aspnet"));
    }

    [Theory]
    [InlineData("wwwroot/cart.spec.js", "")]
    [InlineData("wwwroot/Tests/cart.js", "")]
    [InlineData("wwwroot/__tests__/cart.js", "")]
    [InlineData("wwwroot/e2e/cart.js", "")]
    [InlineData("wwwroot/cart.js", "import 'node:fs';")]
    public void Tests_and_tools_have_servers_of_their_own(string file, string start) =>
        AssertSilent(file, start + "fetch('/Orders/Gone');");

    [Fact]
    public void A_view_is_no_test_whatever_its_folder() =>
        AssertProblem("Views/Test/Index.cshtml", "<script>fetch('/Orders/Gone');</script>", "Nothing serves");

    [Fact]
    public void A_comment_disables_a_finding_in_a_script_file() =>
        AssertProblem("wwwroot/a.js", "fetch('/Orders/Gone'); // eslint-disable-line aspnet/no-missing-endpoint", null);
}
