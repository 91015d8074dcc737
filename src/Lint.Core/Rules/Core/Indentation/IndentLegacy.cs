namespace Lint.Rules.Core;

[Rule("indent-legacy", RuleType.Layout,
    "Requires consistent indentation, measured from each node's parent as it stands, and checks less than indent does.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/indent")]
[Option("4 | \"tab\"", "One level.")]
[Option("SwitchCase: 0, VariableDeclarator: 1, outerIIFEBody, MemberExpression",
    "Levels, as for indent. VariableDeclarator also takes { var, let, const }.")]
[Option("ArrayExpression, ObjectExpression: 1", "Levels for their items, or \"first\".")]
[Option("FunctionDeclaration, FunctionExpression: { parameters, body }, CallExpression: { arguments }",
    "As for indent, but parameters and arguments are checked only if set.")]
[Example("if (done) {\n  stop();\n}", "if (done) {\n    stop();\n}")]
internal sealed class IndentLegacy(RuleOptions options) : Rule
{
    private readonly char unit = options[0].Is("tab") ? '\t' : ' ';
    private readonly int size = options[0].Is("tab") ? 1 : options[0].Int(4);
    private readonly int switchCase = options[1]["SwitchCase"].Int(0);
    private readonly int? outerIife = options[1]["outerIIFEBody"].IntOrNull();
    private readonly int? member = options[1]["MemberExpression"].IntOrNull();
    private readonly ListIndent arrays = ReadList(options[1]["ArrayExpression"]) ?? new(1);
    private readonly ListIndent objects = ReadList(options[1]["ObjectExpression"]) ?? new(1);
    private readonly ListIndent? arguments = ReadList(options[1]["CallExpression"].AllowAnything()["arguments"]);
    private readonly (ListIndent? Parameters, int Body) declarations = ReadFunction(options[1]["FunctionDeclaration"]);
    private readonly (ListIndent? Parameters, int Body) expressions = ReadFunction(options[1]["FunctionExpression"]);
    private readonly Dictionary<string, int> declarators = new[] { "var", "let", "const" }
        .ToDictionary(kind => kind, kind => ReadDeclarators(options[1]["VariableDeclarator"], kind));

    public override void Register(RuleContext context)
    {
        var lines = new LineIndents(context, unit);
        context.On<Node>(node =>
        {
            if (node is Program program)
                lines.Check(program.Body, program.Body.Length > 0 ? lines.Of(program.Body[0]) : 0);
            else if (node.IsMultiline)
                Check(lines, node);
        });
    }

    private static ListIndent? ReadList(Option option) =>
        option.IsSet ? ListIndent.Read(option, mayBeOff: false) : null;

    private static (ListIndent?, int) ReadFunction(Option option) =>
        (ReadList(option.AllowAnything()["parameters"]), option["body"].Int(1));

    private static int ReadDeclarators(Option option, string kind) =>
        (option.IsObject ? option.AllowAnything()[kind] : option).Int(1);

    /// <summary>The node from whose line the content of a block is measured.</summary>
    private static Node HeadOf(Node block) => block.Parent switch
    {
        CatchClause clause => clause.Parent!,
        IfStatement or Loop or ClassDeclaration or TryStatement => block.Parent,
        _ => block,
    };

    private void Check(LineIndents lines, Node node)
    {
        switch (node)
        {
            case BlockStatement { Parent: Function function } body: CheckFunctionBody(lines, function, body); break;
            case BlockStatement or ClassBody:
                var indent = lines.Of(HeadOf(node));
                lines.Check(node.Statements ?? ((ClassBody)node).Body, indent + size);
                if (node is BlockStatement)
                    lines.CheckToken(node.LastToken, indent);
                break;
            case Loop { Body: not BlockStatement } loop: lines.Check(loop.Body, lines.Of(node) + size); break;
            case IfStatement { Consequent: not BlockStatement } branch when branch.Consequent.Line > node.Line:
                lines.Check(branch.Consequent, lines.Of(node) + size);
                break;
            case VariableDeclaration { Declarations: var all } declaration when all[^1].Line > all[0].Line:
                CheckDeclarators(lines, declaration);
                break;
            case ArrayExpression or ObjectExpression: CheckLiteral(lines, node); break;
            case MemberExpression access when member is { } levels && !IsInValue(node):
                var dot = access.Property.TokenBefore.Is(".") ? access.Property.TokenBefore : null;
                lines.Check([access.Property, dot], lines.Of(node) + size * levels);
                break;
            case SwitchStatement choice:
                lines.Check(choice.Cases, lines.Of(node) + size * switchCase);
                lines.CheckToken(node.LastToken, lines.Of(node));
                break;
            case SwitchCase clause:
                lines.Check(clause.Consequent, lines.Of(node.Parent!) + size * (switchCase + 1));
                break;
            case FunctionDeclaration function:
                CheckList(lines, function.Params, declarations.Parameters, lines.Of(node));
                break;
            case FunctionExpression function:
                CheckList(lines, function.Params, expressions.Parameters, lines.Of(node));
                break;
            case CallExpression call: CheckList(lines, call.Arguments, arguments, lines.Of(node)); break;
            case ReturnStatement { Argument: { ParenCount: 1 } value }:
                if (lines.Of(value.TokenAfter) != lines.Of(node))
                    lines.CheckToken(value.TokenAfter, lines.Of(node));
                break;
            case ReturnStatement: lines.Check(node, lines.Of(node)); break;
        }
    }

    // An arrow function ends the value of a declaration, but not that of an assignment.
    private static bool IsInValue(Node node)
    {
        var outers = node.Ancestors.TakeWhile(outer => outer is not FunctionExpression);
        return outers.OfType<AssignmentExpression>().Any()
            || outers.TakeWhile(outer => outer is not ArrowFunctionExpression).OfType<VariableDeclarator>().Any();
    }

    private static bool FollowsTallArgument(Function function) =>
        function.Parent is CallExpression { Callee.IsMultiline: false } call
        && call.Arguments is [{ IsMultiline: true }, var second, ..]
        && second == function
        && !LineIndents.StartsLine(function);

    private int DeclaratorIndent(VariableDeclaration declaration) =>
        size * declarators.GetValueOrDefault(declaration.Kind, 1);

    /// <summary>What starts on the first line of several variables is indented as the later ones are.</summary>
    private int FirstDeclaratorIndent(Node node)
    {
        var declaration = node.Enclosing<VariableDeclarator>()?.Parent as VariableDeclaration;
        var isOnFirstLine = declaration is { Declarations.Length: > 1 } && declaration.Line == node.Line;
        return isOnFirstLine ? DeclaratorIndent(declaration!) : 0;
    }

    private void CheckList(LineIndents lines, Node[] items, ListIndent? indent, int from)
    {
        if (indent is not { } list || items.Length == 0)
            return;
        if (list.AlignsWithFirst)
            lines.Check(items.Skip(1), items[0].Column);
        else
            lines.Check(items, from + size * list.Levels);
    }

    private void CheckFunctionBody(LineIndents lines, Function function, BlockStatement body)
    {
        var head = FollowsTallArgument(function) ? function.Parent! : function;
        var indent = lines.Of(head) + FirstDeclaratorIndent(body);
        var levels = function switch
        {
            _ when outerIife is { } own && IndentLayout.IsOuterIife(function) => own,
            FunctionExpression => expressions.Body,
            FunctionDeclaration => declarations.Body,
            _ => 1,
        };
        lines.Check(body.Body, indent + size * levels);
        lines.CheckToken(body.LastToken, indent);
    }

    private void CheckDeclarators(LineIndents lines, VariableDeclaration node)
    {
        var leaders = node.Declarations.Where(each => each.Line != node.Line).DistinctBy(each => each.Line).ToList();
        var (indent, last) = (lines.Of(node) + DeclaratorIndent(node), leaders[^1]);
        lines.Check(leaders, indent);
        if (node.EndLine > last.EndLine)
            lines.CheckToken(node.LastToken, last.TokenBefore.Is(",") ? lines.Of(last.TokenBefore) : indent - size);
    }

    private void CheckLiteral(LineIndents lines, Node node)
    {
        var (items, list) = (node.Items.OfType<Node>().ToList(), node is ArrayExpression ? arrays : objects);
        var indent = LineIndents.StartsLine(node) ? OwnLineIndent(lines, node, node.Parent!) : lines.Of(node);
        lines.CheckToken(node.FirstToken, indent);
        var itemIndent = list.AlignsWithFirst ? items.FirstOrDefault()?.Column ?? 0 : indent + size * list.Levels;
        lines.Check(items, itemIndent + FirstDeclaratorIndent(node));
        if (items.Count == 0 || items[^1].EndLine != node.EndLine)
            lines.CheckToken(node.LastToken, indent + FirstDeclaratorIndent(node));
    }

    /// <summary>The indentation of an array or object that starts a line.</summary>
    private int OwnLineIndent(LineIndents lines, Node node, Node parent)
    {
        var indent = lines.Of(parent);
        return parent switch
        {
            _ when node.Enclosing<VariableDeclarator>()?.Line == node.Line => indent,
            VariableDeclarator { Parent: VariableDeclaration declaration } when declaration.Declarations[0] == parent =>
                indent + DeclaratorIndent(declaration),
            ArrayExpression when parent.Items[0] is { IsMultiline: true } first && first.Line == parent.Line => indent,
            ArrayExpression when arrays.AlignsWithFirst => parent.Items[0]?.Column ?? indent,
            ArrayExpression => indent + size * arrays.Levels,
            Invocation call when arguments is { AlignsWithFirst: true } =>
                call.Callee == node ? indent : call.Arguments[0].Column,
            Invocation => indent + size * (arguments?.Levels ?? 1),
            LogicalExpression or ArrowFunctionExpression => indent + size,
            _ => indent,
        };
    }
}
