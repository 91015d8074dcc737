namespace Lint.Tests;

public sealed class ElementTests : SiteFolder
{
    private const string Script = "wwwroot/a.js";
    private const string Throws = ", so using it will throw";
    private const string Empty = ", so the script goes on with an empty result";

    public ElementTests()
    {
        this["a.cshtml"] = """
            <p id="total"><input asp-for="Address.City"> @Html.TextBoxFor(m => m.Email) <tr id="row-@i">
            <input name="onlyName" id="saveButtonTop"><script type="text/template"><i id="inTemplate"></script>
            <b id="pane-@name"><b id="pane-generalTab"><b id="searchBox"><b id="step1">
            @Html.LabelFor(m => m.Labelled) <label asp-for="Labelled"></label> @ViewData["Labelled"]
            """;
        this["Helper.cs"] = """
            class H { void F() => tag.GenerateId("fromHelper");
                string Table() { return Name("Gone"); } }
            /// Looks up a localized string similar to &lt;b id=&quot;fromResource&quot;&gt;.
            """;
        this["wwwroot/lib/widget.js"] = "box.id = 'fromLibrary'; f('gone'); document.getElementById('lostOne');";
    }

    [Theory]
    [InlineData("byId('total').a; byId('Address_City').a; byId('Email').a; byId('row-7').a; byId('inTemplate').a")]
    [InlineData("byId('fromHelper').a; byId('fromLibrary').a; byId('total_wrapper').a; byId('pane-other').a")]
    [InlineData("p.id = 'made'; p.innerHTML = '<b id=\"bold\">'; byId('made').a; byId('bold').a")]
    [InlineData("p.id = `tab${n}`; p.innerHTML = '<b id=\"cell-' + n + '\">'; byId('tabA').a; byId('cell-b').a")]
    [InlineData("function add(name) { p.id = name; } add('made'); byId('made').a")]
    [InlineData("function add(name) { f(`<b id=\"${name}\">`); } add('made'); byId('made').a")]
    [InlineData("library.addButton('made'); byId('made').a; byId('__VIEWSTATE').a; byId('fromResource').a")]
    [InlineData("grid({ columns: [{ field: 'billId' }] }); $('#totalBillId').data('list').a")]
    public void An_id_may_be_made_in_many_ways(string code) => AssertSilent(Script, Expand(code));

    [Theory]
    [InlineData("byId('gone')?.a; $('#gone').hide(); $('#gone').val(1); $('#gone').on('click', f); f(byId('gone'))")]
    [InlineData("const e = byId('gone'); if (e) e.a; if (byId('gone')) byId('gone').a")]
    [InlineData("function f() { if (!byId('gone')) return; byId('gone').a; }")]
    [InlineData("function g() { e.a; } const e = byId('gone'); if (e) g();")]
    [InlineData("function f(e) { if (e) e.a; } f(byId('gone'))")]
    [InlineData("const e = $('#gone'); if (e.length) f(e.val()); if ($('#gone').val() !== undefined) f();")]
    [InlineData("const shown = $('#gone').is(':visible'); const rows = $('#gone').find('tr'); rows.hide()")]
    [InlineData("frame.contentDocument.getElementById('gone').a; svg.querySelector('#gone').a; $('#gone', a).val()")]
    [InlineData("$('#step2').hide(); $('#saveButtonTop').hide(); $('#saveButton').hide(); $('#gone, b')[0].a")]
    public void A_search_may_well_find_nothing(string code) => AssertSilent(Script, Expand(code));

    [Theory]
    [InlineData("\n  byId(«'gone'»).focus()", "gone", Throws)]
    [InlineData("const e = document.querySelector(«'#gone b'»); e.focus()", "gone", Throws)]
    [InlineData("let e; e = byId(«'gone'»); e.focus(); if (e) f();", "gone", Throws)]
    [InlineData("class A { constructor() { this.e = byId(«'gone'»); } f() { this.e.a; } }", "gone", Throws)]
    [InlineData("class A { e = panel.querySelector(«'#gone'»); f() { this.e.a; } }", "gone", Throws)]
    [InlineData("function f(a, e) { e.a; } f(1, byId(«'gone'»))", "gone", Throws)]
    [InlineData("$(«'#gone'»)[0].focus()", "gone", Throws)]
    [InlineData("$(«'#gone'»).get(0).focus()", "gone", Throws)]
    [InlineData("f($(«'#gone'»).offset().top)", "gone", Throws)]
    [InlineData("byId(«'onlyName'»).value", "onlyName", Throws)]
    [InlineData("byId(«'Labelled'»).value", "Labelled", Throws)]
    [InlineData("byId(«'Gone'»).value", "Gone", Throws)]
    [InlineData("byId(«'lostOne'»).value", "lostOne", Throws)]
    [InlineData("byId(«'row-last'»).value", "row-last", Throws)]
    [InlineData("function show(name) { f(name); } show('gone'); a['gone']; byId(«'gone'»).a", "gone", Throws)]
    [InlineData("send($(«'#gone'»).val())", "gone", Empty)]
    [InlineData("const box = $(«'#gone'»); if (box.find('b').is(':checked')) f();", "gone", Empty)]
    [InlineData("const table = $(«'#gone'»).DataTable()", "gone", Empty)]
    [InlineData("new Chart(byId(«'gone'»))", "gone", Empty)]
    [InlineData("observer.observe(byId(«'gone'»))", "gone", Empty)]
    public void An_id_that_a_script_relies_on_must_exist(string code, string id, string effect) => AssertFinding(
        Script, Expand(code), $"missing: No element has the id '{id}'{effect}. Add the element, or correct the id.");

    [Theory]
    [InlineData("totla", "total")]
    [InlineData("Total", "total")]
    [InlineData("saveButton", "saveButtonTop")]
    [InlineData("buttonTop", "saveButtonTop")]
    [InlineData("searchBoxLeft", "searchBox")]
    [InlineData("pane-general", "pane-generalTab")]
    public void Any_search_for_a_near_miss_is_reported(string id, string nearest) => AssertFinding(
        Script, $"$(«'#{id}'»).hide()", $"missing: No element has the id '{id}'. Did you mean '{nearest}'?",
        $"'#{nearest}'");

    [Fact]
    public void Swapped_letters_outweigh_a_string_that_might_make_the_id() =>
        AssertProblem(Script, "library('totla'); $('#totla').hide()", "Did you mean 'total'?");

    [Fact]
    public void A_library_is_held_against_the_pages_of_its_application()
    {
        this["App.csproj"] = "<Project Sdk=\"Microsoft.NET.Sdk.Razor\" />";
        AssertSilent(Script, Expand("byId('gone').a"));

        this["../All.slnx"] = "<Solution><Project Path='app/App.csproj' /><Project Path='web/Web.csproj' /></Solution>";
        this["../web/Web.csproj"] =
            "<Project Sdk='Microsoft.NET.Sdk.Web'><ProjectReference Include='../app/App.csproj' /></Project>";
        this["../web/Layout.cshtml"] = "<body id='page'></body>";
        AssertProblem(Script, Expand("byId('page').a; byId('gone').a"), "'gone'");
    }

    private static string Expand(string code) =>
        code.Replace("byId", "document.getElementById", StringComparison.Ordinal);
}
