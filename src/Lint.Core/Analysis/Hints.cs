using Lint.Configuration;
using Lint.Rules;

namespace Lint.Analysis;

/// <summary>Tells the default config's matters of taste from its likely bugs and dead code.</summary>
internal static class Hints
{
    public static bool Include(Finding finding, ConfiguredRule rule, SourceFile file)
    {
        if (rule.Hints != HintPolicy.Taste)
            return rule.Hints == HintPolicy.All;
        var name = rule.Id[(rule.Id.IndexOf('/') + 1)..];
        if (IsAlwaysTaste(name))
            return true;
        var offset = file.Tree.Source.OffsetOf(finding.Start);
        if (name == "no-unused-vars" && file.InlineGlobals.Any(global => global.NameSpan.Contains(offset)))
            return true;
        var node = file.Tree.NodeAt(offset);
        return node is not null && name switch
        {
            "no-unused-vars" => IsHarmlessName(node, file.Scopes) || IsForCompiler(node, file.Tree),
            "no-useless-assignment" => node.Parent is VariableDeclarator || IsNamespaceOutput(node),
            "no-redeclare" => finding.MessageId == "redeclared" && node.Parent is VariableDeclarator,
            "no-shadow-restricted-names" => node is Identifier { Name: "undefined", Parent: Function },
            "no-self-assign" => CallsSetter(node),
            "no-useless-escape" => !IsPatternInString(node),
            "no-octal" => file.Tree.Source.Slice(node.Span).TrimStart('0').Length <= 1,
            "no-unexpected-multiline" => IsWholeCall(node),
            "no-constant-binary-expression" => HasConditionalComment(node, file.Tree.Source) || TestsToken(node),
            "no-constant-condition" => TestsToken(node),
            "no-cond-assign" => IsLoopTest(node),
            "no-unused-expressions" => HasCallInBranch(node) || IsAssertion(node),
            _ => false,
        };
    }

    private static bool IsAlwaysTaste(string name) => name
        is "no-case-declarations" or "no-control-regex" or "no-empty" or "no-empty-static-block" or "no-ex-assign"
        or "no-extra-boolean-cast" or "no-irregular-whitespace" or "no-prototype-builtins" or "no-regex-spaces"
        or "no-unused-labels" or "no-useless-catch" or "no-with" or "preserve-caught-error"
        or "no-var" or "prefer-const" or "prefer-rest-params" or "prefer-spread"
        or "ban-ts-comment" or "no-array-constructor" or "no-empty-object-type" or "no-explicit-any"
        or "no-extra-non-null-assertion" or "no-namespace" or "no-require-imports" or "no-this-alias"
        or "no-unnecessary-type-constraint" or "no-unsafe-function-type" or "no-wrapper-object-types"
        or "no-unsafe-declaration-merging" or "prefer-as-const" or "prefer-namespace-keyword"
        or "triple-slash-reference";

    /// <summary>The syntax asks for the name, or it stands there to keep a value out of the names beside it.</summary>
    private static bool IsHarmlessName(Node node, ScopeManager scopes)
    {
        if (node is not Identifier name || scopes.VariableOf(name)?.Definition is not { } definition)
            return false;
        var isRequired = definition.Kind is DefinitionKind.Parameter or DefinitionKind.CatchClause
            || definition.Parent?.Parent is ForEachLoop;
        var holdsPlace = definition.Name.Parent
            is ArrayPattern or Property { Parent: ObjectPattern { Properties: [.., RestElement] } };
        var declarator = definition.Name.Parent as VariableDeclarator;
        var isAmbient = declarator?.Parent is VariableDeclaration { Declare: true };

        // As in "var app = new Vue(…)", where the constructor does the work.
        var startsWidget = declarator?.Init is NewExpression { Callee: var type }
            && !(type is Identifier builtIn && HostGlobals.IsBuiltIn(builtIn.Name));
        return isRequired || holdsPlace || name.Name == "_" || isAmbient || startsWidget || IsNamespaceOutput(name);
    }

    /// <summary>
    /// A compiler may turn JSX into calls of <c>React</c>, and a namespace runs whether or not it is used.
    /// </summary>
    private static bool IsForCompiler(Node node, SyntaxTree tree) => node.Parent is TSModuleDeclaration
        || node is Identifier { Name: "React" or "h" } && Array.Exists(tree.Nodes, IsJsx);

    private static bool IsJsx(Node node) => node is JSXElement or JSXFragment;

    /// <summary>
    /// TypeScript writes <c>(function (b) { … })(b = a.b || (a.b = {}))</c> for a namespace or an enum.
    /// </summary>
    private static bool IsNamespaceOutput(Node name) =>
        name.Ancestors.FirstOrDefault(outer => outer is not (AssignmentExpression or LogicalExpression))
            is CallExpression { Callee: Function, Arguments: [AssignmentExpression or LogicalExpression] }
        && name.Parent is AssignmentExpression;

    /// <summary>The browser acts on such an assignment: it reloads, clears a canvas or moves the caret.</summary>
    private static bool CallsSetter(Node start)
    {
        var target = start.Enclosing<AssignmentExpression>()?.Left;
        var name = target is MemberExpression member ? member.Property : target;
        return name is Identifier { Name: "location" } || target is MemberExpression && name is Identifier
        {
            Name: "href" or "hash" or "search" or "src" or "width" or "height" or "value" or "innerHTML" or "className"
                or "offsetWidth" or "offsetHeight" or "scrollTop" or "scrollLeft",
        };
    }

    /// <summary>In <c>new RegExp("\d")</c> the lost backslash changes the pattern.</summary>
    private static bool IsPatternInString(Node node) =>
        node is StringLiteral or TemplateElement
        && node.Ancestors.FirstOrDefault(outer => outer is not (BinaryExpression or TemplateLiteral))
            is Invocation { Callee: Identifier { Name: "RegExp" } };

    /// <summary>People put the arguments of a statement's one call on the next line.</summary>
    private static bool IsWholeCall(Node node) =>
        node is CallExpression { Parent: ExpressionStatement } call
        && call.Arguments is not [Function];

    /// <summary>Internet Explorer runs what is in <c>/*@cc_on!@*/</c>.</summary>
    private static bool HasConditionalComment(Node node, SourceText source) =>
        source.Text.AsSpan(0, node.Start).TrimEnd().EndsWith("@*/");

    /// <summary>
    /// As in <c>'[User:Name]' != ''</c> or <c>'{{name}}' != ''</c>, which a template engine fills in.
    /// </summary>
    private static bool TestsToken(Node start) => start is StringLiteral { Parent: BinaryExpression } text
        && text.Value is ['[', _, .., ']'] or ['{', _, .., '}'] or ['$', '{', .., '}'] or ['#', _, .., '#'];

    private static bool IsLoopTest(Node start) =>
        start.Ancestors.FirstOrDefault(outer => outer is Loop or IfStatement or ConditionalExpression) is Loop;

    /// <summary>As in <c>expect(done).to.be.true</c>, where reading the member makes the test.</summary>
    private static bool IsAssertion(Node start)
    {
        Node? part = start.Enclosing<ExpressionStatement>()?.Expression;
        while (part is MemberExpression { StaticName: not ("to" or "should") } member)
            part = member.Object;
        return part is MemberExpression { Parent: MemberExpression };
    }

    /// <summary>As in <c>ready &amp;&amp; start()</c>.</summary>
    private static bool HasCallInBranch(Node start) => start.Enclosing<ExpressionStatement>()?.Expression
        is LogicalExpression { Right: Invocation or AssignmentExpression or ChainExpression }
        or ConditionalExpression { Consequent: Invocation or AssignmentExpression or ChainExpression };
}
