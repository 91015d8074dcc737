namespace Lint.Tests;

public sealed class InvokableTests : SiteFolder
{
    private const string Script = "wwwroot/a.js";
    private const string AddIt = "Add the attribute, or correct the name.";

    // With these, no method is left that a script might have meant.
    private const string NamesAll = "f('Tick', 'Reset', 'Load');";

    public InvokableTests()
    {
        this["Clock.razor"] =
            "@code { [JSInvokable] public void Tick() {} [JSInvokable(\"Reset\")] public void ResetClock() {} }";
        this["Store.cs"] = "class Store { [JSInvokableAttribute(nameof(Load))] public static void Load() {} }";
    }

    [Theory]
    [InlineData("clock.invokeMethodAsync('Tick'); clock.invokeMethod('Reset'); clock.invokeMethod(name)")]
    [InlineData("DotNet.invokeMethodAsync('App', 'Load'); DotNet.invokeMethodAsync('Package', 'Lod')")]
    [InlineData(NamesAll + "clock.invokeMethodAsync('Tick'); banner.invokeMethodAsync('OfPackage')")]
    public void Methods_are_known_in_components_and_classes(string code) => AssertSilent(Script, code);

    [Theory]
    [InlineData(NamesAll + "clock.invokeMethodAsync(«'tick'»)", "tick", "Tick")]
    [InlineData(NamesAll + "clock.invokeMethod(«'ResetClock'»)", "ResetClock", "Reset")]
    [InlineData(NamesAll + "clock.invokeMethod(«'OnTick'»)", "OnTick", "Tick")]
    [InlineData("DotNet.invokeMethodAsync('App', «'Laod'»)", "Laod", "Load")]
    [InlineData(NamesAll + "DotNet.invokeMethodAsync('App', «'Gone'»)", "Gone", null)]
    [InlineData(NamesAll + "clock.invokeMethod('Tick'); clock.invokeMethod(«'Stop'»)", "Stop", null)]
    [InlineData("clock.invokeMethodAsync(«'Stop'»)", "Stop", null)]
    public void A_finding_names_the_method_and_suggests_the_nearest(string code, string name, string? nearest) =>
        AssertFinding(Script, code, Missing(name, nearest), nearest is null ? null : $"'{nearest}'");

    [Fact]
    public void A_components_own_script_calls_the_component() =>
        AssertFinding("Clock.razor.js", NamesAll + "owner.invokeMethod(«'Stop'»)", Missing("Stop", null));

    [Fact]
    public void With_no_methods_an_object_that_is_handed_out_lacks_the_attribute()
    {
        this["Store.cs"] = this["Clock.razor"] = "";
        AssertSilent(Script, "clock.invokeMethod('Tick')");
        this["Clock.razor"] = "@code { object Self => DotNetObjectReference.Create(this); }";
        AssertFinding(Script, "clock.invokeMethod(«'Tick'»)", Missing("Tick", null));
    }

    [Fact]
    public void A_name_that_is_computed_may_be_any_that_starts_so()
    {
        this["Store.cs"] = "class Store { [JSInvokable(\"On\" + Names.Event)] public void F() {} }";
        AssertFinding(Script, "clock.invokeMethod('OnStop'); clock.invokeMethod(«'Stop'»)", Missing("Stop", null));
    }

    private static string Missing(string name, string? nearest) =>
        $"missing: No [JSInvokable] method is called '{name}', so this call will fail. "
        + (nearest is null ? AddIt : $"Did you mean '{nearest}'?");
}
