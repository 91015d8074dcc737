namespace Lint.Tests;

public sealed class EndpointTests : SiteFolder
{
    private const string Script = "wwwroot/site.js";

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
    [InlineData("app.MapFallbackToFile(\"index.html\");")]
    [InlineData("app.MapReverseProxy();")]
    [InlineData("app.MapControllerRoute(\"all\", \"{*path}\", new { controller = \"Orders\", action = \"Index\" });")]
    [InlineData("app.Map(\"/orders\", branch => { });")]
    [InlineData("app.UseRewriter(new RewriteOptions().AddRewrite(\"^orders/(.*)\", \"x\", true));")]
    [InlineData("class Slugs : IOutboundParameterTransformer { }")]
    public void Routing_that_cannot_be_followed_explains_a_path(string code)
    {
        AssertProblem(Script, "fetch('/Orders/Gone')", "Nothing serves");
        this["Program.cs"] += code;
        AssertProblem(Script, "fetch('/Orders/Gone')", null);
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
                routes.MapRoute("Default", "{controller}/{action}/{id}", new { action = "Index", id = UrlParameter.Optional });
            } }
            public class CartController : Controller { public void AddAsync() {} }
            public class ValuesController : ApiController { public void Get(int id) {} }
            [RoutePrefix("shop")] public class ItemsController : Controller { [Route("items/{id}")] public void One() {} }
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
