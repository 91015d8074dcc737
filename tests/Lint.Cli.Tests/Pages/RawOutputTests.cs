namespace Lint.Tests;

public sealed class RawOutputTests : SiteFolder
{
    private const string Encode = "HttpUtility.JavaScriptStringEncode";

    [Theory]
    [InlineData("a.cshtml", "<script>f('«@Html.Raw(Model.Note)»')</script>", "Model.Note",
        $"@Html.Raw(System.Web.{Encode}(Model.Note))")]
    [InlineData("a.cshtml", "<script>\nf(«@Html.Raw(Model.Name)»)</script>", "Model.Name",
        $"@Html.Raw(System.Web.{Encode}(Model.Name, true))")]
    [InlineData("a.cshtml", "<script>f(`«@Html.Raw(Model.Note)»`)</script>", "Model.Note",
        $"@Html.Raw(System.Web.{Encode}(Model.Note, true)) outside the template literal")]
    [InlineData("a.cshtml", "<script>f('«@Html.Raw(Model.A +\n    Model.B)»')</script>", "Model.A + Model.B",
        $"@Html.Raw(System.Web.{Encode}(Model.A + Model.B))")]
    [InlineData("a.cshtml", "<a onclick=\"f('«@Html.Raw(Model.Name)»')\">", "Model.Name",
        $"@System.Web.{Encode}(Model.Name)")]
    [InlineData("a.razor", "<script>f('«@((MarkupString)item.Body)»')</script>", "item.Body",
        $"@((MarkupString)System.Web.{Encode}(item.Body))")]
    [InlineData("a.aspx", "<script>f('«<%= Post.Title %>»')</script>", "Post.Title", $"<%= {Encode}(Post.Title) %>")]
    [InlineData("a.aspx", "<script>f('«<%# Post.Title %>»')</script>", "Post.Title", $"<%# {Encode}(Post.Title) %>")]
    [InlineData("a.aspx", "<a onclick=\"f('«<%= Post.Title %>»')\">", "Post.Title", $"<%: {Encode}(Post.Title) %>")]
    [InlineData("a.aspx", "<a onclick=\"f('«<%# Post.Title %>»')\">", "Post.Title", $"<%#: {Encode}(Post.Title) %>")]
    public void The_message_has_the_safe_spelling(string file, string code, string data, string safe) =>
        AssertFinding(file, code,
            $"unencoded: '{data}' is written unencoded, so a quote in it breaks the script or injects code. "
            + $"Write {safe}.");

    [Theory]
    [InlineData("f(\"@(new HtmlString(ViewBag.Query))\"", "'ViewBag.Query'")]
    [InlineData("f('@Html.Raw(ok ? \"\" : \"Hi \" + Model.User?.Name.Trim())')", "unencoded")]
    [InlineData("f('@Html.Raw(Context.Request.Query[\"id\"])')", "unencoded")]
    [InlineData("f('@Model.Name', @Html.Raw(Json.Serialize(Model.Name)), @Html.Raw(Model.Rows))", null)]
    [InlineData($"f('@Html.Raw({Encode}(Model.Name))', '@Html.Raw(Url.Content(path))')", null)]
    [InlineData("f('@Html.Raw(Localizer[\"Name\"])', '@Html.Raw(Resources.Site.Title)', '@Html.Raw(\"a\")')", null)]
    [InlineData("f('@Html.Raw(Model.Id)', '@Html.Raw(Model.IsNew ? \"a\" : \"b\")') // '@Html.Raw(Model.Name)'", null)]
    [InlineData("@{ var title = Json.Serialize(Model); } f(@Html.Raw(title))", null)]
    public void Only_data_is_reported(string code, string? problem) =>
        AssertProblem("a.cshtml", $"<p>@Html.Raw(Model.Name)</p><script>{code}\n</script>", problem);

    [Fact]
    public void Web_Forms_writes_ids_and_numbers_in_the_same_way() =>
        AssertSilent("a.aspx", "<script>f('<%: Post.Title %>', '<%= box.ClientID %>', <%= Total %>)</script>");

    [Fact]
    public void The_name_of_a_command_is_the_program_s_own_text() =>
        AssertSilent("a.aspx", "<script>f('<%= Grid.InsertCommandName %>')</script>");
}
