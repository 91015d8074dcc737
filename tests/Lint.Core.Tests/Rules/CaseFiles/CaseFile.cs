using System.Reflection;
using Lint.Rules;

namespace Lint.Tests.Rules;

/// <summary>The cases of one rule, which lie in Cases at the path that its source has in Rules.</summary>
/// <param name="Name">That path without an extension, such as <c>Core/Expressions/NoVoid</c>.</param>
internal sealed record CaseFile(string Name)
{
    private static readonly string CasesFolder =
        Path.Join(Repository.Root, "tests", "Lint.Core.Tests", "Rules", "Cases");

    private static readonly string SourceFolder = Path.Join(Repository.Root, "src", "Lint.Core", "Rules");

    private static readonly ILookup<string, string> IdsByClass = typeof(Rule).Assembly.GetTypes()
        .Where(type => type.IsDefined(typeof(RuleAttribute), inherit: false))
        .ToLookup(type => type.Name, type => type.GetCustomAttribute<RuleAttribute>().Id);

    public static IReadOnlyList<CaseFile> All { get; } =
    [
        .. from path in Directory.GetFiles(CasesFolder, "*.txt", SearchOption.AllDirectories)
           let name = Path.ChangeExtension(Path.GetRelativePath(CasesFolder, path), null)
           orderby name
           select new CaseFile(name.Replace('\\', '/')),
    ];

    public string SourcePath => Path.Join(SourceFolder, Name + ".cs");

    /// <summary>An extension of a core rule may have the same class name, so the folder tells them apart.</summary>
    public BuiltInRule Rule => BuiltInRules.Find(IdsByClass[Path.GetFileName(Name)]
        .Single(id => id.StartsWith('@') == Name.StartsWith("TypeScript/", StringComparison.Ordinal)));

    public List<RuleCase> Cases =>
        RuleCase.ReadAll(File.ReadAllText(Path.Join(CasesFolder, Name + ".txt")).ReplaceLineEndings("\n"));

    public bool NeedsTypes => Name.StartsWith("TypeScript/Typed/", StringComparison.Ordinal)
        || File.ReadAllText(SourcePath).Contains(nameof(Lint.Rules.Rule.OptionsNeedTypes), StringComparison.Ordinal);

    /// <summary>A test's name has room for 50 characters of an argument, so this leaves out the upper folders.</summary>
    private string ShortName => string.Join('/', Name.Split('/')[^2..]) is { Length: <= 50 } name
        ? name
        : Path.GetFileName(Name);

    public static TheoryData<string> NamesWhere(Func<CaseFile, bool> test) =>
        [.. All.Where(test).Select(file => file.ShortName)];

    public static CaseFile Named(string shortName) => All.Single(file => file.ShortName == shortName);

    public void Write(IEnumerable<RuleCase> cases) =>
        File.WriteAllText(Path.Join(CasesFolder, Name + ".txt"), string.Join("\n\n", cases) + "\n");
}
