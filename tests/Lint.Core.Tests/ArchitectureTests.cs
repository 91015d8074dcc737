using System.Text.RegularExpressions;
using Lint.Syntax;

namespace Lint.Tests;

public partial class ArchitectureTests
{
    private static readonly string[] Layers = ["Text", "Syntax", "Semantics", "Types", "Markup", "Rules", "Configuration", "Analysis", "Scripting", "Workspace", "Reporting"];

    private static readonly Dictionary<string, string[]> Sources = Layers.ToDictionary(
        layer => layer, layer => Directory.GetFiles(Path.Join(Repository.Root, "src", "Lint.Core", layer), "*.cs", SearchOption.AllDirectories));

    public static TheoryData<string> LayerNames => [.. Layers];

    [Theory]
    [MemberData(nameof(LayerNames))]
    public void A_layer_uses_only_the_layers_before_it(string layer)
    {
        var later = Layers.SkipWhile(name => name != layer).Skip(1).ToList();
        // Global usings hide some namespaces from the text, so the types of the later layers are looked for by name too.
        var laterTypes = later.SelectMany(TypesOf).Except(Layers.Except(later).SelectMany(TypesOf)).Where(name => HasTwoWords().IsMatch(name)).ToHashSet();

        var offences =
            from file in Sources[layer]
            let code = CodeOf(file)
            from name in later.Where(name => code.Contains($"Lint.{name}", StringComparison.Ordinal))
                .Concat(TypeUse().Matches(code).Select(match => match.Groups["name"].Value).Where(laterTypes.Contains))
            select $"{Path.GetFileName(file)} uses {name}";

        Assert.NotEmpty(Sources[layer]);
        Assert.Empty(offences.Distinct());
    }

    [Fact]
    public void Only_scripting_touches_Jint() =>
        Assert.Equal(["Scripting"], Layers.Where(layer => Sources[layer].Any(file => CodeOf(file).Contains("using Jint", StringComparison.Ordinal))));

    [Fact]
    public void Only_the_top_namespace_is_public() =>
        Assert.Equal(["Lint"], typeof(Parser).Assembly.GetExportedTypes().Select(type => type.Namespace).Distinct());

    private static IEnumerable<string> TypesOf(string layer) => Sources[layer].SelectMany(file => TypeDeclaration().Matches(CodeOf(file))).Select(match => match.Groups[1].Value);

    private static string CodeOf(string file) => CommentOrString().Replace(File.ReadAllText(file), "");

    [GeneratedRegex(@"^(?:internal|public) (?:\w+ )*?(?:class|struct|record|enum|interface) (?:struct )?(\w+)", RegexOptions.Multiline)]
    private static partial Regex TypeDeclaration();

    [GeneratedRegex(@"\bnew (?<name>\w+)|[(,<] ?(?<name>\w+)(?:\?? [a-z]|>)")]
    private static partial Regex TypeUse();

    [GeneratedRegex("[a-z][A-Z]")]
    private static partial Regex HasTwoWords();

    [GeneratedRegex("""//.*|"(?:[^"\\\n]|\\.)*["]""")]
    private static partial Regex CommentOrString();
}
