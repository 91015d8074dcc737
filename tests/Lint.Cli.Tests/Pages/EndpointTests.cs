namespace Lint.Tests;

public sealed class EndpointTests : SiteFolder
{
    private const string Script = "wwwroot/site.js";
    private const string AddIt = "Add it, or correct the name.";
    private const string AddEndpoint = "Add the endpoint, or correct the URL.";
    private const string Gone = "noRoute: Nothing serves '/Orders/Gone'. " + AddEndpoint;
    private const string Misspelt = "noRoute: Nothing serves '/Orders/Prnt'. Did you mean 'Print'?";
    private const string NoHandler = "noHandler: The page '/Shop/Cart' has no handler 'Claer'. Did you mean 'Clear'?";

    public EndpointTests()
    {
        this["Program.cs"] = """
            var app = WebApplication.Create();
            app.MapControllerRoute("areas", "{area:exists}/{controller=Home}/{action=Index}/{id?}");
            app.MapControllerRoute(name: "default", pattern: "{controller=Home}/{action=Index}/{id?}");
            var todos = app.MapGroup("/api").MapGroup("/todos").RequireAuthorization();
            todos.MapGet("/{id:int}", Get);
            app.MapGroup("/notes").MapNotes();
            app.MapHealthChecks("/orders/health");
            """;
        this["Notes.cs"] =
            "static class N { static void MapNotes(this RouteGroupBuilder g) => g.MapPost(\"/pin\", Pin); }";
        this["Orders.cs"] = """
            public abstract class ShopController : Controller { public void Ping() {} }
            public partial class OrdersController : ShopController
            {
                public void Index() {}
                [HttpPost] public Task SaveAsync() => null;
                [ActionName("Remove")] public void RemoveConfirmed() {}
                [NonAction] public void Helper() {}
                private void Hidden() {}
                // public void Old() {}
            #if DEBUG
                public void Reset() {}
            #endif
            }
            [Area("Admin")] public class UsersController : Controller { public void Ban() {} }
            public class BlogController : PackageController { }
            [Route(Root + "/[controller]")] public class StockController : ControllerBase
            {
                const string Root = "api";
                [HttpGet("{id:int}/level")] public void Level() {}
                [HttpDelete("{id}")] public void Drop() {}
                [HttpGet("~/totals/all")] public void Totals() {}
            }
            """;
        this["Orders.More.cs"] = "public partial class OrdersController { public void Print() {} }";
        this["Pages/Shop/Cart.cshtml"] = "@page \"{id?}\"\r\n@model CartModel";
        this["Pages/Shop/Cart.cshtml.cs"] =
            "public class CartModel : PageModel { public Task OnPostClearAsync() => null; }";
        this["wwwroot/orders/help/index.html"] = "<p>";
    }

    [Theory]
    [InlineData("fetch('/orders'); fetch('/ORDERS/ping/1?a=b'); fetch('/Orders/Print'); fetch('/Orders/Reset')", null)]
    [InlineData("fetch('/Orders/Remove/' + id); fetch('/Orders/' + name); fetch(`/Orders/Pr${rest}`)", null)]
    [InlineData("fetch('/Orders/Save', { method: 'post' }); fetch('/Orders/Save', options); $.post('/Orders/Save')",
        null)]
    [InlineData("fetch('/Admin/Users/Ban'); fetch('/Blog/Any'); fetch('/other/place'); fetch('/api/other')", null)]
    [InlineData("fetch('/orders/help'); fetch('/orders/a.json'); fetch('/orders/health'); fetch('//a.test/Orders/X')",
        null)]
    [InlineData("fetch(`/api/stock/${id}/level`); fetch('/totals/all'); axios.delete('/api/stock/' + id)", null)]
    [InlineData("fetch('/api/todos/' + id); $.post('/notes/pin'); $.post('/Shop/Cart/1?handler=clear')", null)]
    [InlineData("fetch(other + '/Orders/Gone'); fetch('Orders/Gone'); api.get('/Orders/Gone')", null)]
    [InlineData("axios.defaults.baseURL = '/v2'; axios.get('/Orders/Gone')", null)]
    [InlineData("fetch('/Orders/Prnt')", "Nothing serves '/Orders/Prnt'. Did you mean 'Print'?")]
    [InlineData("const url = '/Orders/RemoveConfirmed/' + id; $.getJSON(url)", "Did you mean 'Remove'?")]
    [InlineData("$.ajax({ url: '/Orders/SaveAsync', type: 'POST' })", "Did you mean 'Save'?")]
    [InlineData("location.href = '/Orders/Helper'", "Nothing serves")]
    [InlineData("request.open('GET', '/Orders/Hidden')", "Nothing serves")]
    [InlineData("axios.get('/Orders/Old')", "Nothing serves")]
    [InlineData("fetch('/Admin/Users/Bam')", "Did you mean 'Ban'?")]
    [InlineData("fetch('/Orders/Save')", "does not take GET. Send POST")]
    [InlineData("$.post(`/api/stock/${id}/level`)", "does not take POST")]
    [InlineData("fetch('/api/stock/1/levels')", "Did you mean 'level'?")]
    [InlineData("fetch('/api/todos/done')", "Nothing serves")]
    [InlineData("$.post('/notes/pim')", "Did you mean 'pin'?")]
    [InlineData("location.assign('/Shop/Crat')", "Did you mean 'Cart'?")]
    [InlineData("$.post('/Shop/Cart?handler=Claer')", "has no handler 'Claer'. Did you mean 'Clear'?")]
    [InlineData("fetch(root + 'Orders/Print'); fetch(root + 'Orders/Ping'); fetch(root + 'Orders/Gone')",
        "'/Orders/Gone'")]
    [InlineData("send('/Orders/Print'); send('/Orders/Ping'); send('/Orders/Gone')", "'/Orders/Gone'")]
    [InlineData("row.innerHTML = '<a href=\"/Orders/Gone/' + id + '\">'", "Nothing serves")]
    [InlineData("row.innerHTML = `<a href=\"/Orders/Gone/${id}\">`", "Nothing serves '/Orders/Gone/…'")]
    public void Urls_are_held_against_the_routes(string code, string? problem) => AssertProblem(Script, code, problem);

    [Theory]
    [InlineData("'@Url.Action(\"Print\")', '@Url.Action(\"Ban\", \"Users\", new { area = \"Admin\" })'", null)]
    [InlineData("'@Url.Action(name, \"Orders\")', '@Url.Action(\"X\", other)', '@Url.Action(\"X\", \"Blog\")'", null)]
    [InlineData("'@Url.Action(\"Ban\", new { controller = \"Users\" })', '@Url.Page(\"/Shop/Cart\", \"Clear\")'", null)]
    [InlineData("'@Url.Action(\"Print\", \"Orders\", new { Area = string.Empty })' /* @Url.Action(\"Gone\") */", null)]
    [InlineData("'@Url.Action(\"Prnt\")'", "OrdersController has no action 'Prnt'. Did you mean 'Print'?")]
    [InlineData("'@Html.Raw(Url.Action(controller: \"Users\", action: nameof(U.Kick)))' ) ( (", "no action 'Kick'")]
    [InlineData("$.get('@Url.Action(\"Save\", \"Orders\")')", "does not take GET")]
    [InlineData("$.get('@Url.Content(\"~/Orders/Gone\")')", "Nothing serves '/Orders/Gone'")]
    [InlineData("'@Url.Page(\"/Shop/Crat\")'", "There is no page '/Shop/Crat'. Did you mean 'Cart'?")]
    public void Links_in_a_views_script_are_checked(string code, string? problem) =>
        AssertProblem("Views/Orders/Index.cshtml", $"<script>{code}</script>", problem);

    [Fact]
    public void An_area_that_is_computed_may_be_none()
    {
        this["Admin.cs"] = "namespace A; [Area(\"Admin\")] public class OrdersController : Controller { }";
        AssertProblem("a.cshtml", "<script>'@Url.Action(\"Print\", \"Orders\", new { area = Model.Area })'</script>",
            null);
    }

    [Theory]
    [InlineData("app.MapReverseProxy();")]
    [InlineData("app.Map(\"/orders\", branch => { });")]
    [InlineData("app.UseRewriter(new RewriteOptions().AddRewrite(\"^orders/(.*)\", \"x\", true));")]
    [InlineData("class Names : IActionSelector { }")]
    [InlineData("if (context.Request.Path.StartsWithSegments(\"/orders/gone\")) Answer();")]
    public void Routing_that_cannot_be_followed_explains_a_path(string code)
    {
        const string Code = "fetch('/Orders/Print'); fetch('/Orders/Gone')";
        AssertProblem(Script, Code, "Nothing serves");
        this["Program.cs"] += code;
        AssertSilent(Script, Code);
    }

    [Theory]
    [InlineData("app.MapFallbackToFile(\"index.html\");")]
    [InlineData("app.MapControllerRoute(\"all\", \"{*path}\", new { controller = \"Orders\", action = \"Index\" });")]
    [InlineData("app.MapGet(\"/{section}/{slug}\", Show);")]
    [InlineData("class Slugs : IOutboundParameterTransformer { }")]
    [InlineData("if (context.Request.Path.StartsWithSegments(\"/orders\")) Guard();")]
    public void A_fallback_explains_a_path_only_while_nothing_else_does(string code)
    {
        this["Program.cs"] += code;
        AssertSilent(Script, "fetch('/other/place'); fetch('/Orders/Print')");
        AssertSilent(Script, "fetch('/Orders/Gone'); fetch('/totals/all')");
        AssertFinding(Script, "fetch('/Orders/Print'); fetch(«'/Orders/Gone'»)", Gone);
        AssertFinding(Script, "fetch(«'/Orders/Prnt'»)", Misspelt, "'/Orders/Print'");
        AssertFinding(
            Script, "fetch('/totals/all'); $.post('/notes/pin'); fetch('/Admin/Users/Ban'); fetch(«'/Orders/Gone'»)",
            Gone);
    }

    [Fact]
    public void A_convention_may_put_dashes_into_names()
    {
        this["Slugs.cs"] = "class Slugs : IOutboundParameterTransformer { } // Route";
        this["Orders.More.cs"] = "public partial class OrdersController { public void PrintAll() {} }";
        AssertSilent(Script, "fetch('/orders/ping'); fetch('/orders/print-all')");
    }

    [Theory]
    [InlineData("fetch(«'/Orders/Gone'»)", Gone, null)]
    [InlineData("\nfetch(«`/Orders/Prnt?a=${a}`»)", Misspelt, "`/Orders/Print?a=${a}`")]
    [InlineData("const url = «'/Orders/Prnt'»; fetch(url); $.get(url)", Misspelt, "'/Orders/Print'")]
    [InlineData("fetch(«'/Orders/Prnt' + location.search»)", Misspelt, "'/Orders/Print' + location.search")]
    [InlineData("fetch(«'/Orders/PrintAll'»)",
        "noRoute: Nothing serves '/Orders/PrintAll'. Did you mean 'Print'?", "'/Orders/Print'")]
    [InlineData("fetch(«'/Orders/DoPrint'»)",
        "noRoute: Nothing serves '/Orders/DoPrint'. Did you mean 'Print'?", "'/Orders/Print'")]
    [InlineData("fetch(«'/api/stock/' + id + '/levl'»)",
        "noRoute: Nothing serves '/api/stock/…/levl'. Did you mean 'level'?", "'/api/stock/' + id + '/level'")]
    [InlineData("f(`<p>\n<a href=«\"/Orders/Prnt\"»>`)", Misspelt, "\"/Orders/Print\"")]
    [InlineData("fetch(«'/totals/some'»)", "noRoute: Nothing serves '/totals/some'. " + AddEndpoint, null)]
    [InlineData("axios.put(«'/api/stock/all'»)", "wrongMethod: '/api/stock/all' does not take PUT. "
        + "Send DELETE, or change the endpoint.", null)]
    [InlineData("$.ajax({ url: «'/Orders/Save'», type: 'PUT' })",
        "wrongMethod: '/Orders/Save' does not take PUT. Send POST, or change the endpoint.", null)]
    [InlineData("$.get(«'/Shop/Cart?handler=Clear'»)",
        "wrongMethod: '/Shop/Cart?handler=Clear' does not take GET. Send POST, or change the endpoint.", null)]
    [InlineData("$.post(«'/Shop/Cart?handler=Claer'»)", NoHandler, "'/Shop/Cart?handler=Clear'")]
    public void A_finding_names_the_url_and_suggests_the_nearest(string code, string expected, string? suggested) =>
        AssertFinding(Script, code, expected, suggested);

    [Theory]
    [InlineData("this.url = «'/Orders/Gone'»")]
    [InlineData("grid({ read: «'/Orders/Gone'» })")]
    [InlineData("grid({ url: «'/Orders/Gone'» })")]
    [InlineData("let url = ok ? '/Orders/Print' : «'/Orders/Gone'»")]
    [InlineData("dialog('Title', «'~/Orders/Gone'»)")]
    [InlineData("function url() { return «'/Orders/Gone'»; }")]
    [InlineData("fetch('/Orders/Print'); send(«'/Orders/Gone'»)")]
    [InlineData("fetch(root + 'Orders/Print'); const url = «root + 'Orders/Gone'»")]
    public void A_url_is_checked_wherever_it_stands(string code) => AssertFinding(Script, code, Gone);

    [Theory]
    [InlineData("const root = '/api/stock'; const area = '/Admin/Users'; const near = '/stock/1/level'")]
    [InlineData("join('/Orders/Print', a); join('/Orders/Ping', b); join('/api/stock', c)")]
    [InlineData("const folder = '/Orders/images/' + name; const type = 'Orders/Gone'")]
    [InlineData("f({ path: '/Orders/Gone' }, { pathname: '/Orders/Gone' }); router.push('/Orders/Gone')")]
    [InlineData("const a = '/Orders/:id'; const b = '/Orders/{0}'; a.startsWith('/Orders/Gone')")]
    [InlineData("if (path === '/Orders/Gone') f({ url: '/Orders/Gone', component })")]
    [InlineData("send('/Orders/A1'); send('/Orders/B2'); send('/Orders/C3'); send('/Orders/Print')")]
    [InlineData("f(far + 'a/b'); f(far + 'c/d'); f(far + 'Orders/Print'); f(far + 'Orders/Gone')")]
    public void A_string_may_be_a_part_of_a_url_or_no_url(string code) => AssertSilent(Script, code);

    [Fact]
    public void The_other_urls_of_a_wrapper_show_its_prefix() => AssertFinding(
        Script, "api('/stock/1/level'); api('/stock/2/level'); api(«'/stock/1/levl'»)",
        "noRoute: Nothing serves '/api/stock/1/levl'. Did you mean 'level'?", "'/stock/1/level'");

    [Theory]
    [InlineData("string", false)]
    [InlineData("int", true)]
    [InlineData("Guid", true)]
    public void A_word_does_not_fit_a_parameter_that_is_a_number(string type, bool isReported)
    {
        this["Tags.cs"] = $$"""
            [Route("tags")] public class TagsController { [HttpGet("{id}")] public void One({{type}} id) {} }
            """;
        AssertProblem(Script, "fetch('/tags/popular')", isReported ? "Nothing serves '/tags/popular'" : null);
    }

    [Theory]
    [InlineData("'«@Url.Action(\"Prnt\")»'",
        "noAction: OrdersController has no action 'Prnt'. Did you mean 'Print'?", "@Url.Action(\"Print\")")]
    [InlineData("'«@Url.Action(\"Gone\", \"Users\")»'",
        "noAction: UsersController has no action 'Gone'. " + AddIt, null)]
    [InlineData("$.get('«@Url.Action(\"Save\")»')",
        "wrongMethod: 'Orders.Save' does not take GET. Send POST, or change the endpoint.", null)]
    [InlineData("'«@Url.Page(\"/Shop/Crat\")»'",
        "noPage: There is no page '/Shop/Crat'. Did you mean 'Cart'?", "@Url.Page(\"/Shop/Cart\")")]
    [InlineData("'«@Url.Page(\"/Shop/Basket\")»'", "noPage: There is no page '/Shop/Basket'. " + AddIt, null)]
    [InlineData("'«@Url.Page(\"/Shop/Cart\", \"Claer\")»'", NoHandler, "@Url.Page(\"/Shop/Cart\", \"Clear\")")]
    public void A_finding_names_the_link_and_suggests_the_nearest(string code, string expected, string? suggested) =>
        AssertFinding("Views/Orders/Index.cshtml", $"<script>{code}</script>", expected, suggested);

    [Fact]
    public void Any_controller_may_show_a_partial_view()
    {
        const string Partial = "Views/Orders/_Row.cshtml";
        AssertSilent(Partial, "<script>'@Url.Action(\"Ban\")'; $.get('@Url.Action(\"Save\")')</script>");
        AssertProblem(Partial, "<script>'@Url.Action(\"Gone\")'</script>", "has no action 'Gone'");
    }

    [Fact]
    public void A_page_names_its_own_handlers_and_its_neighbours()
    {
        const string Page = "Pages/Shop/Cart.cshtml", Head = "@page\n@model CartModel\n<script>";
        AssertFinding(Page, Head + "$.post(«'?handler=Claer'»)</script>", NoHandler, "'?handler=Clear'");
        AssertFinding(Page, Head + "$.post(«'?handler=Empty'»)</script>",
            "noHandler: The page '/Shop/Cart' has no handler 'Empty'. " + AddIt);
        AssertProblem(Page, Head + "'@Url.Page(\"./Gone\")'</script>", "There is no page '/Shop/Gone'");
        AssertSilent(Page, Head + "$.post('?handler=' + name); $.get('?a=1'); '@Url.Page(\"/Far/Away\")'</script>");
        AssertSilent("Pages/Shop/_Row.cshtml", "<script>'@Url.Page(\"Gone\")'; $.get('?handler=Gone')</script>");
    }

    [Fact]
    public void A_package_may_have_more_pages_and_handlers()
    {
        this["Areas/Identity/Pages/Account/Login.cshtml"] = "@page";
        this["Pages/Shop/Cart.cshtml.cs"] = "public class CartModel : PackagePageModel { }";
        AssertSilent("a.cshtml", "<script>'@Url.Page(\"/Account/Logout\", new { area = \"Identity\" })';"
            + "$.get('/Shop/Cart?handler=Gone')</script>");
    }

    [Theory]
    [InlineData("$.get('/Cart/AddAsync/1'); $.get('/api/Values/5'); $.get('/shop/items/1')", null)]
    [InlineData("$.get('/Cart/Drop')", "Nothing serves")]
    [InlineData("$.get('/shop/item/1')", "Did you mean 'items'?")]
    public void Classic_routes_are_known(string code, string? problem)
    {
        this["App.csproj"] = "<Project />";
        this["Program.cs"] = """
            using System.Web.Mvc;
            class RouteConfig { void Register(RouteCollection routes) {
                routes.MapHttpRoute("Api", "api/{controller}/{id}", new { id = RouteParameter.Optional });
                routes.MapRoute("Default", "{controller}/{action}/{id}",
                    new { action = "Index", id = UrlParameter.Optional });
            } }
            public class CartController : Controller { public void AddAsync() {} }
            public class ValuesController : ApiController { public void Get(int id) {} }
            [RoutePrefix("shop")] public class ItemsController : Controller
            { [Route("items/{id}")] public void One() {} }
            """;
        File.Delete(PathOf("Pages/Shop/Cart.cshtml"));
        AssertProblem("Scripts/site.js", code, problem);
    }

    [Fact]
    public void The_nearest_name_is_a_suggestion()
    {
        this[Script] = "fetch('/Orders/Prnt/' + 1);";
        var fix = Run("--aspnet", "-f", "json", Script).Json[0]["messages"][0]["suggestions"][0]["fix"];
        Assert.Equal("{\"range\":[15,19],\"text\":\"Print\"}", fix.ToJsonString());
    }

    [Fact]
    public void CSharp_is_parsed_only_for_a_rule_that_is_on_and_only_once()
    {
        const string Parsed = "Parsed the C#";
        this[Script] = "alert('/');";
        Assert.DoesNotContain(Parsed, Run("--aspnet", "--debug").Error);

        this[Script] = "fetch('/Orders/Gone');";
        Assert.DoesNotContain(Parsed, Run("--aspnet", "--debug", "--analysis-level", "1").Error);
        Assert.DoesNotContain(Parsed, Run("--aspnet", "--debug", "--rule", "aspnet/no-missing-endpoint: off").Error);
        Assert.Contains(Parsed, Run("--aspnet", "--debug", "--cache").Error);

        var again = Run("--aspnet", "--debug", "--cache");
        Assert.DoesNotContain(Parsed, again.Error);
        Assert.Contains("Nothing serves", again.Output);

        this["Orders.More.cs"] = "public partial class OrdersController { public void Gone() {} }";
        Assert.Empty(Findings("--aspnet", "--cache"));
    }
}
