using Mono.Cecil;
using NetArchTest.Rules;
using Parser = Lint.Syntax.Parser;

namespace Lint.Tests;

/// <summary>Reads the compiled code, in which no global using and no <c>var</c> can hide a dependency.</summary>
public class ArchitectureTests
{
    private static readonly string[] Layers =
        ["Text", "Inputs", "Syntax", "Semantics", "Types", "Markup", "Rules", "Configuration", "Analysis", "Scripting", "NodeHost", "Workspace", "Reporting", "Pipeline"];

    private static readonly string[] DiskTypes =
        ["System.IO.File", "System.IO.Directory", "System.IO.FileInfo", "System.IO.DirectoryInfo", "System.IO.FileStream", "System.Console"];

    private static readonly string[] ProcessState =
    [
        "System.Environment::GetEnvironmentVariable", "System.Environment::GetFolderPath", "System.Environment::get_CurrentDirectory",
        "System.Environment::Exit", "System.IO.Path::GetTempPath", "System.IO.Path::Exists", "System.IO.Path::GetFullPath(System.String)",
        "Lint.Text.TextFile::ReadBytes", "Lint.Inputs.InputStamp::OfPath", "Lint.Inputs.StateFile::Read<", "Lint.Inputs.StateFile::ReadBytes",
        "Lint.Inputs.Variables::get_Item",
    ];

    /// <summary>They write output, or keep caches, which are no inputs. The API takes its default folder from the process.</summary>
    private static readonly string[] MayTouchTheWorld = ["CacheFile", "ResultCache", "ReportFile", "Linter"];

    private static readonly NetArchTest.Rules.Types Core = NetArchTest.Rules.Types.InAssembly(typeof(Parser).Assembly);

    private static readonly ILookup<string, string> TypesByLayer = Core.GetTypes().Where(type => !type.FullName.Contains('/'))
        .Where(type => type.FullName.StartsWith("Lint.", StringComparison.Ordinal)).ToLookup(LayerOf, type => type.FullName);

    public static TheoryData<string> LayerNames => [.. Layers];

    [Fact]
    public void Every_type_is_in_a_layer() => Assert.Equal(Layers.Order(), TypesByLayer.Select(layer => layer.Key).Order());

    [Theory]
    [MemberData(nameof(LayerNames))]
    public void A_layer_uses_only_the_layers_before_it(string layer)
    {
        string[] later = [.. Layers.SkipWhile(name => name != layer).Skip(1).SelectMany(name => TypesByLayer[name]), "Lint.Cli"];
        AssertNone(InLayers(layer).ShouldNot().HaveDependencyOnAny(later));
    }

    [Fact]
    public void Only_scripting_touches_Jint() => AssertNone(InLayers([.. Layers.Except(["Scripting"])]).ShouldNot().HaveDependencyOnAny("Jint", "Acornima"));

    /// <summary>Any other use could load it in a run that needs no C#.</summary>
    [Fact]
    public void Only_the_readers_of_CSharp_touch_Roslyn() => AssertNone(InLayers(Layers)
        .And().MeetCustomRule(type =>
            Outermost(type).Name is not ("CSharpReader" or "CSharpValues" or "RouteReader" or "InteropReader"))
        .ShouldNot().HaveDependencyOnAny("Microsoft.CodeAnalysis.CSharp", "Microsoft.CodeAnalysis.SyntaxNode"));

    [Fact]
    public void Files_and_the_environment_are_read_only_through_the_host()
    {
        AssertNone(Readers().ShouldNot().HaveDependencyOnAny(DiskTypes));
        AssertNone(Readers().Should().MeetCustomRule(type => !CallsOf(type).Any(call => ProcessState.Any(call.Contains))));

        static PredicateList Readers() =>
            InLayers([.. Layers.Except(["Text", "Inputs"])]).And().MeetCustomRule(type => !MayTouchTheWorld.Contains(Outermost(type).Name));
    }

    [Fact]
    public void Only_the_top_namespace_is_public() =>
        Assert.Equal(["Lint"], typeof(Parser).Assembly.GetExportedTypes().Select(type => type.Namespace).Distinct());

    private static PredicateList InLayers(params string[] layers)
    {
        var names = layers.SelectMany(layer => TypesByLayer[layer]).ToHashSet();
        return Core.That().MeetCustomRule(type => names.Contains(Outermost(type).FullName));
    }

    private static void AssertNone(ConditionList conditions)
    {
        var result = conditions.GetResult();
        Assert.NotEmpty(result.SelectedTypesForTesting);
        Assert.True(result.IsSuccessful, string.Join('\n', result.FailingTypes.Select(type => $"{type.FullName}: {type.Explanation}")));
    }

    private static TypeDefinition Outermost(TypeDefinition type) => type.DeclaringType is { } outer ? Outermost(outer) : type;

    private static IEnumerable<string> CallsOf(TypeDefinition type) => type.Methods.Where(method => method.HasBody)
        .SelectMany(method => method.Body.Instructions).Select(instruction => instruction.Operand).OfType<MethodReference>()
        .Select(method => method.FullName).Concat(type.NestedTypes.SelectMany(CallsOf));

    /// <summary>Public types are all in the namespace <c>Lint</c>, so theirs is the folder that declares them.</summary>
    private static string LayerOf(IType type)
    {
        if (type.FullName.Split('.') is [_, var layer, _, ..])
            return layer;
        return Layers.Single(name => Directory.EnumerateFiles(Path.Join(Repository.Root, "src", "Lint.Core", name), "*.cs", SearchOption.AllDirectories)
            .Any(file => System.Text.RegularExpressions.Regex.IsMatch(File.ReadAllText(file), $@"(?m)^\w[\w ]* (class|record|enum) {type.Name}\b")));
    }
}
