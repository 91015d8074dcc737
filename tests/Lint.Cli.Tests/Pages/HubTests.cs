namespace Lint.Tests;

public sealed class HubTests : SiteFolder
{
    private const string Script = "wwwroot/a.js";
    private const string Connect = "const chat = new signalR.HubConnectionBuilder().withUrl('/chat').build();";
    private const string Computed = "const chat = builder.withUrl(url).build();";
    private const string Gone = "method 'Gone', so this call will fail. Add it to the hub, or correct the name.";
    private const string Misspelt = "method 'SendMesage', so this call will fail. Did you mean 'SendMessage'?";

    public HubTests()
    {
        this["Program.cs"] = "app.MapHub<ChatHub>(\"/chat\"); app.MapHub<JobHub>(\"/jobs\");";
        this["Hubs.cs"] = """
            public class RoomHub : Hub<IClient> { public void Join() {} }
            public class ChatHub : RoomHub
            {
                public void SendMessage() {}
                [HubMethodName("Quit")] public void Leave() {}
            }
            """;
        this["JobHub.cs"] = "public class JobHub : Hub { public void Start() {} }";
    }

    [Theory]
    [InlineData(Connect + "chat.invoke('sendMessage'); chat.send('Join'); chat.stream('Quit'); socket.send('Other')")]
    [InlineData("const far = builder.withUrl('https://a.test/chat').build(); far.invoke('SendMesage')")]
    [InlineData("const far = builder.withUrl(`${root}/api?user=${id}`).build(); far.invoke('SendMesage')")]
    [InlineData(Computed + "chat.invoke('Start'); other.invoke('Gone')")]
    [InlineData(Computed + "chat.invoke('Gone')")]
    [InlineData("export const f = connection => connection.send('Gone')")]
    public void A_call_may_be_right_or_for_another_server(string code) => AssertSilent(Script, code);

    [Theory]
    [InlineData(Connect + "chat.invoke(«'SendMesage'»)", "ChatHub has no " + Misspelt, "'SendMessage'")]
    [InlineData(Connect + "chat.send(«'Gone'», 1)", "ChatHub has no " + Gone, null)]
    [InlineData(Connect + "chat.send(«'JoinRoom'»)",
        "ChatHub has no method 'JoinRoom', so this call will fail. Did you mean 'Join'?", "'Join'")]
    [InlineData("class A { c = b.withUrl(`${root}/jobs?a=1`).build(); f() { this.c.stream(«'Gone'»); } }",
        "JobHub has no " + Gone, null)]
    [InlineData(Computed + "chat.invoke(«'SendMesage'»)", "No hub has a " + Misspelt, "'SendMessage'")]
    [InlineData(Computed + "chat.invoke('start'); chat.invoke(«'Gone'»)", "No hub has a " + Gone, null)]
    [InlineData("f(chatHub => chatHub.send(«'SendMesage'»))", "No hub has a " + Misspelt, "'SendMessage'")]
    public void A_finding_names_the_hub_and_suggests_the_nearest(string code, string message, string? suggested) =>
        AssertFinding(Script, code, "missing: " + message, suggested);

    [Theory]
    [InlineData("Leave")]
    [InlineData("Start")]
    public void Neither_a_renamed_method_nor_another_hubs_counts(string name) =>
        AssertProblem(Script, Connect + $"chat.send('{name}')", $"ChatHub has no method '{name}'");

    [Theory]
    [InlineData("var chat = builder.withUrl('/chat').build();")]
    [InlineData("window.chat = builder.withUrl('/chat').build();")]
    [InlineData("function start() { chat = builder.withUrl('/chat').build(); }")]
    public void A_global_connection_is_known_in_other_files(string code)
    {
        this["wwwroot/start.js"] = code;
        AssertFinding(Script, "chat.invoke(«'Gone'»)", "missing: ChatHub has no " + Gone);
        AssertSilent(Script, "f(chat => chat.invoke('Gone'))");
    }

    [Theory]
    [InlineData("public class JobHub : PackageHub { }")]
    [InlineData("")]
    public void A_hub_from_a_package_may_have_any_method(string hub)
    {
        this["JobHub.cs"] = hub;
        AssertSilent(Script, "const jobs = builder.withUrl('/jobs').build(); jobs.invoke('Any')");
        AssertSilent(Script, Computed + "chat.invoke('SendMesage')");
    }

    [Fact]
    public void A_url_on_this_machine_leads_to_the_hub_at_its_path() => AssertFinding(Script,
        "const chat = b.withUrl('https://localhost:5001/chat').build(); chat.send(«'Gone'»)",
        "missing: ChatHub has no " + Gone);

    [Fact]
    public void Without_a_hub_of_its_own_it_may_call_another_applications()
    {
        this["Program.cs"] = "";
        this["../All.slnx"] = "<Solution><Project Path='app/App.csproj' /><Project Path='api/Api.csproj' /></Solution>";
        this["../api/Api.csproj"] = this["App.csproj"] = "<Project Sdk=\"Microsoft.NET.Sdk.Web\" />";
        this["../api/Program.cs"] = "app.MapHub<NewsHub>(\"/news\"); class NewsHub : Hub { public void Read() {} }";
        const string Code = "const news = b.withUrl('https://api.a.test/news').build(); news.send('Read');";
        AssertFinding(Script, Code + "news.send(«'Gone'»)", "missing: NewsHub has no " + Gone);
        AssertSilent(Script, "const far = b.withUrl('https://api.a.test/other').build(); far.send('Raed')");
    }

    [Fact]
    public void A_route_that_is_computed_may_be_at_any_url()
    {
        this["Program.cs"] = "app.MapHub<ChatHub>(Paths.Chat);";
        AssertFinding(Script, Connect + "chat.send(«'SendMesage'»)", "missing: ChatHub has no " + Misspelt,
            "'SendMessage'");
    }

    [Fact]
    public void A_url_that_is_computed_may_lead_to_a_serverless_hub()
    {
        this["Functions.cs"] = "public class Functions : ServerlessHub { public void SendMesage() {} }";
        AssertSilent(Script, Computed + "chat.invoke('SendMesage')");
        AssertProblem(Script, Connect + "chat.invoke('SendMesage')", "ChatHub has no method");
    }
}
