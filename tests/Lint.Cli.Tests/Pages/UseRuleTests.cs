using Lint.Rules;

namespace Lint.Tests;

public sealed class UseRuleTests : SiteFolder
{
    private const string Connect = "const chat = new signalR.HubConnectionBuilder().withUrl('/chat').build();";

    public UseRuleTests()
    {
        this["Program.cs"] = """
            app.MapDefaultControllerRoute();
            app.MapHub<ChatHub>("/chat");
            app.MapHub<JobHub>("/jobs");
            public class OrdersController : Controller { public void Save() {} }
            public class RoomHub : Hub<IClient> { public void Join() {} }
            public class ChatHub : RoomHub { public void SendMessage() {} [HubMethodName("Quit")] public void Leave() {} }
            public class JobHub : PackageHub { }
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
    [InlineData("f('@Html.Raw(Model.Note)')",
        "Write @Html.Raw(System.Web.HttpUtility.JavaScriptStringEncode(Model.Note)).")]
    [InlineData("f(@Html.Raw(Model.Name))", "JavaScriptStringEncode(Model.Name, true)")]
    [InlineData("f(\"@(new HtmlString(ViewBag.Query))\"", "'ViewBag.Query'")]
    [InlineData("f('@((MarkupString)item.Body)')", "'item.Body'")]
    [InlineData("f('@Html.Raw(ok ? \"\" : \"Hi \" + Model.User?.Name.Trim())')", "unencoded")]
    [InlineData("f('@Html.Raw(Context.Request.Query[\"id\"])')", "unencoded")]
    [InlineData("f('@Model.Name', @Html.Raw(Json.Serialize(Model.Name)), @Html.Raw(Model.Rows))", null)]
    [InlineData("f('@Html.Raw(HttpUtility.JavaScriptStringEncode(Model.Name))', '@Html.Raw(Url.Content(path))')", null)]
    [InlineData("f('@Html.Raw(Localizer[\"Name\"])', '@Html.Raw(Resources.Site.Title)', '@Html.Raw(\"a\")')", null)]
    [InlineData("f('@Html.Raw(Model.Id)', '@Html.Raw(Model.IsNew ? \"a\" : \"b\")') // '@Html.Raw(Model.Name)'", null)]
    [InlineData("@{ var title = Json.Serialize(Model); } f(@Html.Raw(title))", null)]
    public void Raw_data_is_reported_in_scripts(string code, string? problem) =>
        AssertProblem("a.cshtml", $"<p>@Html.Raw(Model.Name)</p><script>{code}\n</script>", problem);

    [Theory]
    [InlineData("a.cshtml", "<a onclick=\"f('@Html.Raw(Model.Name)')\">", "Write @System.Web.HttpUtility.")]
    [InlineData("a.aspx", "<script>f('<%= Post.Title %>')</script>",
        "Write <%= HttpUtility.JavaScriptStringEncode(Post.Title) %>.")]
    [InlineData("a.aspx", "<script>f('<%: Post.Title %>', '<%= box.ClientID %>', <%= Total %>)</script>", null)]
    public void Raw_data_is_reported_in_handlers_and_Web_Forms(string file, string code, string? problem) =>
        AssertProblem(file, code, problem);

    [Theory]
    [InlineData("clock.invokeMethodAsync('Tick'); clock.invokeMethod('Reset'); clock.invokeMethod(name)", null)]
    [InlineData("DotNet.invokeMethodAsync('App', 'Load'); DotNet.invokeMethodAsync('Package', 'Other')", null)]
    [InlineData("f('Tick', 'Reset', 'Load'); banner.invokeMethodAsync('OfPackage')", null)]
    [InlineData("clock.invokeMethodAsync('tick')", "Did you mean 'Tick'?")]
    [InlineData("clock.invokeMethodAsync('ResetClock')", "Did you mean 'Reset'?")]
    [InlineData("clock.invokeMethodAsync('Stop')", "No [JSInvokable] method is called 'Stop'")]
    [InlineData("DotNet.invokeMethodAsync('App', 'Gone')", "'Gone'")]
    public void Invokable_methods_are_known_in_components_and_classes(string code, string? problem)
    {
        this["Clock.razor"] =
            "@code { [JSInvokable] public void Tick() {} [JSInvokable(\"Reset\")] public void ResetClock() {} }";
        this["Store.cs"] = "class Store { [JSInvokableAttribute(nameof(Load))] public static void Load() {} }";
        AssertProblem("wwwroot/a.js", code, problem);
    }

    [Theory]
    [InlineData(Connect + "chat.invoke('sendMessage'); chat.send('Join'); chat.stream('Quit'); socket.send('Other')",
        null)]
    [InlineData("const jobs = builder.withUrl('/jobs').build(); jobs.invoke('Any')", null)]
    [InlineData("const far = builder.withUrl('https://a.test/chat').build(); far.invoke('SendMesage')", null)]
    [InlineData(Connect + "chat.invoke('SendMesage')",
        "ChatHub has no method 'SendMesage', so this call will fail. Did you mean")]
    [InlineData(Connect + "chat.send('Leave')", "'Leave'")]
    [InlineData("class A { c = b.withUrl(`${root}/chat?a=1`).build(); f() { this.c.stream('Gone'); } }", "'Gone'")]
    public void Hub_methods_are_those_of_the_hub_at_the_URL(string code, string? problem) =>
        AssertProblem("wwwroot/a.js", code, problem);

    [Theory]
    [InlineData("byId('total').a; byId('Address_City').a; byId('Email').a; byId('row-7').a; byId('inTemplate').a",
        null)]
    [InlineData("byId('fromHelper').a; byId('fromLibrary').a; byId('total_wrapper').a", null)]
    [InlineData("p.id = 'made'; p.innerHTML = '<b id=\"bold\">'; p.id = `tab${n}`; byId('made').a; byId('bold').a; byId('tabA').a", null)]
    [InlineData("byId('gone')?.a; $('#gone').hide(); const e = byId('gone'); if (e) e.a; if (byId('gone')) byId('gone').a", null)]
    [InlineData("frame.contentDocument.getElementById('gone').a", null)]
    [InlineData("byId('gone').focus()", "No element has the id 'gone', so using it will throw.")]
    [InlineData("const e = document.querySelector('#gone b'); e.focus()", "'gone'")]
    [InlineData("$('#gone')[0].focus()", "'gone'")]
    [InlineData("byId('onlyName').value", "'onlyName'")]
    [InlineData("$('#totla').hide()", "Did you mean 'total'?")]
    [InlineData("$('#Total').hide()", "Did you mean 'total'?")]
    [InlineData("$('#saveButton').hide()", "Did you mean 'saveButtonTop'?")]
    public void An_id_must_be_made_somewhere(string code, string? problem)
    {
        this["a.cshtml"] = """
            <p id="total"><input asp-for="Address.City"> @Html.TextBoxFor(m => m.Email) <tr id="row-@i">
            <input name="onlyName" id="saveButtonTop"><script type="text/template"><i id="inTemplate"></script>
            """;
        this["Helper.cs"] = "class H { void F() => tag.GenerateId(\"fromHelper\"); }";
        this["wwwroot/lib/widget.js"] = "box.id = 'fromLibrary';";
        AssertProblem("wwwroot/a.js", code.Replace("byId", "document.getElementById", StringComparison.Ordinal),
            problem);
    }

    [Fact]
    public void A_comment_disables_a_finding_in_a_script_file() =>
        AssertProblem("wwwroot/a.js", "fetch('/Orders/Gone'); // eslint-disable-line aspnet/no-missing-endpoint", null);
}
