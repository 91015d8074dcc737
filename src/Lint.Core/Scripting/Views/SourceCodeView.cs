using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime.Descriptors;
using Lint.Analysis;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>ESLint's <c>SourceCode</c> for one file. Its class is in eslint/source-code.cjs.</summary>
internal sealed class SourceCodeView
{
    private readonly SourceFile file;
    private readonly ForeignTree? foreign;
    private ScopeViews? scopes;

    /// <param name="views">The file's nodes and tokens.</param>
    /// <param name="file">Gives the scopes, unless the parser brought its own.</param>
    /// <param name="foreign">What a custom parser returned, if one did.</param>
    /// <param name="target">The object to fill in, where a script has made it with <c>new</c>.</param>
    public SourceCodeView(SyntaxViews views, SourceFile file, ForeignTree? foreign, ObjectInstance? target = null)
    {
        var (engine, tree) = (views.Engine, views.Tree);
        (Views, this.file, this.foreign) = (views, file, foreign);
        Object = target ?? new JsObject(engine.Jint)
        {
            Prototype = (ObjectInstance)engine.Modules.BuiltIn("eslint/source-code").At("prototype"),
        };
        Object.FastSetProperty(engine.StateKey, new PropertyDescriptor(new State(this), PropertyFlag.ConfigurableEnumerableWritable));
        Object.FastSetDataProperty("hasBOM", tree.Source.HasBom);
        Object.FastSetDataProperty("text", tree.Text);
        Object.FastSetDataProperty("ast", foreign?.Root ?? views.Of(tree.Root));
        Object.FastSetDataProperty("isESTree", foreign?.IsEstree ?? true);
        Object.DefineLazy("parserServices", () => ParserServices.ForRules(engine, foreign?.Services
            ?? ParserServices.Create(engine, tree.Options.TypeScript, file.Path, file.LanguageOptions.RawParserOptions)));
        Object.DefineLazy("scopeManager", () => foreign?.ScopeManager ?? Scopes.Manager);
        Object.DefineLazy("visitorKeys", () => foreign?.VisitorKeys
            ?? engine.Modules.BuiltIn("eslint/visitor-keys").At(tree.Options.TypeScript ? "typeScript" : "javaScript"));
        Object.DefineLazy("tokensAndComments", () => views.Of(tree.Tokens.CodeAndComments));
        IEnumerable<int> Lines() => Enumerable.Range(1, tree.Source.LineCount);
        Object.DefineLazy("lines", () => engine.Array(Lines().Select(line => tree.Source.Line(line).ToString())));
        Object.DefineLazy("lineStartIndices", () =>
            engine.Array(Lines().Select(line => (JsValue)tree.Source.LineStart(line))));
    }

    public SyntaxViews Views { get; }

    public SourceFile File => file;

    public ForeignTree? Foreign => foreign;

    public ObjectInstance Object { get; }

    /// <summary>
    /// A native twin of the tree that Vue's parser keeps beside the script, made if a plugin runs a built-in rule on
    /// it.
    /// </summary>
    public SyntaxViews? Template => field ??= foreign?.Root["templateBody"] is ObjectInstance body
        ? new TreeImporter(Views.Engine, foreign.Shape, Views.Tree.Source).Import(body, isEstree: true, Views.Tree.Options)
        : null;

    private ScopeViews Scopes => scopes ??= new ScopeViews(Views, file.Scopes);

    /// <summary>
    /// Plugins also call methods on proxies of a source code, on copies, and on objects that inherit from one.
    /// </summary>
    public static SourceCodeView? Find(ScriptEngine engine, JsValue self) =>
        ((self as ObjectInstance)?.Get(engine.StateKey) as State)?.View;

    public static SourceCodeView From(ScriptEngine engine, JsValue self) =>
        Find(engine, self) ?? throw engine.Error("The method must be called on a SourceCode.", type: "TypeError");

    public static Directive? DirectiveOf(Token comment)
    {
        var start = comment.Start + comment.Chars.IndexOf(comment.Value);
        if (comment.Type == TokenType.Shebang || start < comment.Start)
            return null;
        var content = new TextSpan(start, start + comment.Value.Length);
        return Directive.Parse(comment.Tree.Text, comment.Span, content, comment.Type == TokenType.Block);
    }

    public JsValue ScopeOf(JsValue node) => foreign?.ScopeManager is null && Views.ElementOf(node) is Node known
        ? Scopes.Of(file.Scopes.ScopeOf(known))
        : Views.Engine.Modules.BuiltIn("eslint/scopes").InvokeMethod("findScope", Object["scopeManager"], node);

    /// <summary>Lets the built-in rules know which variables plugins have marked as used.</summary>
    public void ShareUsedVariables()
    {
        scopes?.ShareUsedVariables();
        foreign?.ShareUsedVariables(file);
    }

    /// <summary>Carries the view in a property, where no script can do anything with it.</summary>
    private sealed class State(SourceCodeView view) : ObjectInstance(view.Views.Engine.Jint)
    {
        public SourceCodeView View { get; } = view;
    }
}
