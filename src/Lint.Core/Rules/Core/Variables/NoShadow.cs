namespace Lint.Rules.Core;

[Rule("no-shadow", RuleType.Suggestion, "Reports declarations that hide a variable of an outer scope.")]
[Option("allow: []", "Names that may be hidden.")]
[Option("builtinGlobals: false", "Also reports hiding a built-in global.")]
[Option("hoist: \"functions\" | \"all\" | \"never\" | \"types\" | \"functions-and-types\"",
    "Which outer declarations count before the place where they stand.")]
[Option("ignoreOnInitialization: false", "Allows a callback in an initializer to reuse the name being initialized.")]
[Option("ignoreTypeValueShadow: true", "Lets a type and a value share a name.")]
[Option("ignoreFunctionTypeParameterNameValueShadow: true", "Ignores the parameters of function types and signatures.")]
[Example("const item = 1;\nlist.map(item => item);", "const item = 1;\nlist.map(entry => entry);")]
internal class NoShadow : Rule
{
    private readonly string[] allow;
    private readonly string hoist;
    private readonly bool builtinGlobals;
    private readonly bool ignoreOnInitialization;
    private readonly bool ignoreTypeValueShadow;
    private readonly bool ignoreSignatures;

    public NoShadow(RuleOptions options) : this(options, "functions") { }

    protected NoShadow(RuleOptions options, string defaultHoist)
    {
        allow = options["allow"].Strings();
        hoist = options["hoist"].OneOfOrNull("all", "functions", "never", "types", "functions-and-types") ?? defaultHoist;
        builtinGlobals = options["builtinGlobals"].Bool();
        ignoreOnInitialization = options["ignoreOnInitialization"].Bool();
        ignoreTypeValueShadow = options["ignoreTypeValueShadow"].Bool(true);
        ignoreSignatures = options["ignoreFunctionTypeParameterNameValueShadow"].Bool(true);
    }

    public override void Register(RuleContext context)
    {
        foreach (var variable in context.Scopes.Variables)
        {
            if (variable.Definition?.Name is not Identifier name)
                continue;
            var outer = variable.Scope.Upper?.Find(variable.Name);
            if (outer is null || IsExempt(variable, context.File) || IsHarmless(variable, outer))
                continue;
            if (outer.Definition?.Name is { } hidden)
                context.Report(name, MessageIdFor(outer),
                    $"This hides the '{name.Name}' declared at line {hidden.Line}, column {hidden.Column + 1}. "
                    + "Rename one of them.");
            else if (builtinGlobals && outer.Access is not null)
                context.Report(name, "noShadowGlobal", $"This hides the global '{name.Name}'. Choose another name.");
        }
    }

    protected virtual string MessageIdFor(Variable outer) => "noShadow";

    protected virtual bool IsSignatureParameter(Variable variable, Variable outer) =>
        variable.Definitions.Any(definition => definition.Node is ISignature and not Function);

    // A static member cannot see the type parameters of its class.
    protected virtual bool IsStaticTypeParameter(Definition definition, Definition hidden) =>
        definition.Node is TSTypeParameter { Parent.Parent.Parent: ClassMember { Static: true } };

    protected virtual Node? CallAround(Node callback) => callback.Enclosing<Invocation>();

    private bool IsExempt(Variable variable, SourceFile file) =>
        allow.Contains(variable.Name)
        || variable is { Name: "this" } or { Scope.Kind: ScopeKind.Class, Definition.Node: ClassDeclaration }
        || variable.Definition!.Name.Ancestors.Any(node => node is TSModuleDeclaration { Kind: "global" })
        || (file.IsDeclarationFile && variable.Definitions.Any(IsAmbient));

    private static bool IsAmbient(Definition definition) => definition.Parent is VariableDeclaration { Declare: true }
        || definition.Node is Class { Declare: true } or TSEnumDeclaration { Declare: true }
        or TSModuleDeclaration { Declare: true };

    private bool IsHarmless(Variable variable, Variable outer)
    {
        var definition = variable.Definition!;
        var hidden = outer.Definition;
        if (ignoreTypeValueShadow && variable.IsValue != (hidden is null || (outer.IsValue && !hidden.IsTypeImport)))
            return true;
        if (ignoreSignatures && IsSignatureParameter(variable, outer))
            return true;
        if (hidden is null)
            return false;
        return NamesItsOwnValue(definition, hidden)
            || (ignoreOnInitialization && IsInInitializingCallback(variable, outer))
            || (definition.Name.End < hidden.Name.Start && !IsHoisted(hidden.Node))
            || IsStaticTypeParameter(definition, hidden)
            || AugmentsImport(variable, hidden);
    }

    // As in: import type { Row } from "a"; declare module "a" { interface Row {} }
    private static bool AugmentsImport(Variable variable, Definition hidden)
    {
        if (variable.Definition!.Node is not (TSInterfaceDeclaration or TSTypeAliasDeclaration) || !hidden.IsTypeImport)
            return false;
        return variable.Scope.Block is TSModuleDeclaration { Id: StringLiteral module }
            && module.Value == (hidden.Parent as ImportDeclaration)?.Source.Value;
    }

    private bool IsHoisted(Node declaration) => hoist == "all" || declaration switch
    {
        FunctionDeclaration => hoist is "functions" or "functions-and-types",
        TSInterfaceDeclaration or TSTypeAliasDeclaration => hoist is "types" or "functions-and-types",
        _ => false,
    };

    // As in: const parse = cached || function parse() {}
    private static bool NamesItsOwnValue(Definition inner, Definition outer)
    {
        var isOwnName = inner is { Kind: DefinitionKind.FunctionName, Node: FunctionExpression }
            or { Kind: DefinitionKind.ClassName, Node: ClassExpression };
        if (!isOwnName)
            return false;
        var value = inner.Node;
        while (value.Parent is LogicalExpression || (value.Parent is ConditionalExpression && !value.IsCondition))
            value = value.Parent;
        return value.Parent is VariableDeclarator or AssignmentPattern && value.Parent == outer.Name.Parent;
    }

    private bool IsInInitializingCallback(Variable variable, Variable outer)
    {
        var function = variable.Scope.VariableScope;
        var around = function.Upper?.Kind == ScopeKind.FunctionExpressionName ? function.Upper.Upper : function.Upper;
        return function.Block is ArrowFunctionExpression or FunctionExpression && around == outer.Scope
            && CallAround(function.Block) is { } call && outer.Definition!.IsInitializedAt(call.End);
    }
}
