using Jint.Native;
using Lint.Analysis;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>
/// A file that a plugin's parser has read. JavaScript rules see the parser's own objects, and built-in rules a copy.
/// </summary>
internal sealed class CustomParsedFile : ParsedFile
{
    private const string Actor = "The parser";

    private readonly ScriptEngine engine;
    private readonly LintTarget target;
    private readonly ForeignTree foreign;

    private CustomParsedFile(ScriptEngine engine, LintTarget target)
    {
        (this.engine, this.target) = (engine, target);
        var result = engine.Modules.BuiltIn("eslint/context")
            .InvokeMethod("parse", engine.Configs.Of(target.Config), target.Text.Text, target.Path);
        foreign = new ForeignTree(engine, result, target.Text, target.Config.LanguageOptions.Parser);
    }

    public static CustomParsedFile Parse(ScriptEngine engine, LintTarget target) =>
        FileSteps.Run(engine, target, Actor, () => new CustomParsedFile(engine, target));

    public override IEnumerable<Directive> FindDirectives() =>
        foreign.Views.Tree.Comments.Select(SourceCodeView.DirectiveOf).OfType<Directive>();

    public override void Run(RulePass pass)
    {
        var file = FileSteps.Run(engine, target, Actor, () => DeclareGlobals(pass.Inline));
        FileSteps.Run(engine, target, Actor, () =>
        {
            EstreeWalk.Run(new SourceCodeView(foreign.Views, file, foreign), target, pass);
            return true;
        });
        ScriptFile.RunBuiltInRules(pass, file);
    }

    /// <summary>Each of the two scope analyses learns the globals that only the other knows.</summary>
    private SourceFile DeclareGlobals(InlineConfig inline)
    {
        var language = target.Config.LanguageOptions;
        var file = FileWith(language);
        if (foreign.OwnNames(file.Scopes) is { Count: > 0 } names)
        {
            var globals = new Dictionary<string, GlobalAccess>(language.Globals);
            names.ForEach(name => globals[name] = GlobalAccess.Writable);
            file = FileWith(language with { Globals = globals });
        }
        if (foreign.ScopeManager is { } manager && !manager.IsNullish())
        {
            file.Scopes.AddAllGlobals();
            engine.Modules.BuiltIn("eslint/scopes")
                .InvokeMethod("addGlobals", manager, Names(GlobalAccess.Readonly), Names(GlobalAccess.Writable), engine.Array(inline.Exported));
        }
        return file;

        SourceFile FileWith(LanguageOptions options) =>
            new(target.Path, foreign.Views.Tree, options, target.Config.Settings) { InlineGlobals = inline.Globals, Exported = inline.Exported };

        JsValue Names(GlobalAccess access) => engine.Array(file.Scopes.Global.Variables
            .Where(variable => variable.Access == access)
            .Select(variable => variable.Name));
    }
}
