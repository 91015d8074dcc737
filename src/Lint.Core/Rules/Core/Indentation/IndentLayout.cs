namespace Lint.Rules.Core;

/// <summary>
/// What each kind of node says about the indentation of its tokens. Inner nodes overwrite what outer ones said.
/// </summary>
internal sealed class IndentLayout(IndentPlan plan, IndentOptions options)
{
    private static readonly ListIndent OneLevel = new(1);

    /// <summary>The opening parentheses of parameters and arguments, which do not group an expression.</summary>
    public HashSet<Token> ListParens { get; } = [];

    public void Enter(Node node)
    {
        var first = node.FirstToken;
        switch (node)
        {
            case ArrayExpression or ArrayPattern:
                var lastItem = node.Items.LastOrDefault(item => item is not null);
                List(node.Items, first, ((SyntaxElement?)lastItem ?? first).FindAfter("]"), options.Array);
                break;
            case ObjectExpression or ObjectPattern:
                var lastProperty = node.Items.LastOrDefault();
                List(node.Items, first, ((SyntaxElement?)lastProperty ?? first).FindAfter("}"), options.Object);
                break;
            case ArrowFunctionExpression arrow:
                if ((arrow.Async ? first.TokenAfter : first) is var open && open.Is("("))
                    ParenList(arrow.Params, open, arrow.Body.FindBefore(")"), options.ExpressionParameters);
                Body(arrow.Body);
                break;
            case Function function: Parameters(function); break;
            case InfixExpression infix:
                var op = infix.OperatorToken();
                if (infix is AssignmentExpression)
                    plan.Set(op.Through(node), infix.Left.LastToken, 1);
                else
                    plan.Set(op.TokenAfter, op, 0);
                AcceptAround(op);
                break;
            case BlockStatement or ClassBody:
                if (node.Parent is not (Program or BlockStatement or StaticBlock or SwitchCase))
                    plan.Set(first, node.Parent!.FirstToken, 0);
                List(node.Statements ?? ((ClassBody)node).Body, first, node.LastToken, BlockIndent(node.Parent!));
                break;
            case StaticBlock block:
                List(block.Body, block.OpeningBrace, node.LastToken, new(options.StaticBlock));
                break;
            case NewExpression creation when !creation.HasArgumentList(): break;
            case Invocation call: Call(call); break;
            case ImportExpression import:
                plan.Set(first.TokenAfter, first, 0);
                ParenList([import.Source], first.TokenAfter, node.LastToken, options.Arguments);
                break;
            case Class { SuperClass: { } parent } type:
                plan.Set(new TextSpan(parent.TokenBeforeParens.Start, type.Body.Start), first, 1);
                break;
            case ConditionalExpression choice: Conditional(choice, first); break;
            case ForStatement loop:
                foreach (var part in new[] { loop.Init, loop.Test, loop.Update }.OfType<Node>())
                    plan.Set(part.Span, first.TokenAfter, 1);
                Body(loop.Body);
                break;
            case Loop loop: Body(loop.Body); break;
            case WithStatement with: Body(with.Body); break;
            case IfStatement branch:
                Body(branch.Consequent);
                if (branch.Alternate is not null)
                    Body(branch.Alternate);
                break;
            case ExportNamedDeclaration { Declaration: null } export:
                List(export.Specifiers, first.TokenAfter, LastBrace(node), OneLevel);
                if (export.Source is not null)
                    plan.Set(new TextSpan(LastBrace(node).End, node.End), first, 1);
                break;
            case ImportDeclaration import:
                var named = Array.FindAll(import.Specifiers, specifier => specifier is ImportSpecifier);
                if (named.Length > 0)
                    List(named, node.FindToken("{"), LastBrace(node), options.Import);
                if (import.Source.TokenBefore.Is("from"))
                    plan.Set(import.Source.TokenBefore.Through(import.Source), first, 1);
                break;
            case MemberExpression member: Member(node, member.Object, member.Property, member.Computed); break;
            case JSXMemberExpression member: Member(node, member.Object, member.Property, computed: false); break;
            case MetaProperty meta: Member(node, meta.Meta, meta.Property, computed: false); break;
            case Property { Shorthand: false, Method: false, Kind: "init" } property:
                plan.Accept(property.Key.FindAfter(":").TokenAfter);
                break;
            case PropertyDefinition field: Field(field, first); break;
            case SwitchStatement choice:
                plan.Set(choice.OpeningBrace.Until(node.LastToken), choice.OpeningBrace, options.SwitchCase);
                choice.Cases.LastOrDefault()?.CommentsAfter.ForEach(plan.Accept);
                break;
            case SwitchCase { Consequent: not [BlockStatement] }:
                plan.Set(first.Until(node.TokenAfter), first, 1);
                break;
            case TemplateLiteral template:
                foreach (var (previous, next) in template.Quasis.Pairs())
                {
                    var from = previous.IsMultiline ? null : previous.FirstToken;
                    plan.Set(previous.Until(next), from, 1);
                    plan.Set(next.FirstToken, from, 0);
                }
                break;
            case VariableDeclaration declaration: Declaration(declaration, first); break;
            case VariableDeclarator { Init: { } value } declarator:
                var equals = value.TokenBeforeParens;
                AcceptAround(equals);
                plan.Set(equals.TokenAfter.Through(node), equals, 1);
                plan.Set(equals, declarator.Id.LastToken, 0);
                break;
            default: Jsx(node, first); break;
        }
    }

    /// <summary>A semicolon that leads a line stands under the statement that it ends, not under its body.</summary>
    public void Exit(Node node)
    {
        Node?[] bodies = node switch
        {
            IfStatement branch => [branch.Consequent, branch.Alternate],
            Loop loop => [loop.Body],
            WithStatement with => [with.Body],
            _ => [],
        };
        foreach (var last in bodies.Select(body => body?.LastToken))
        {
            if (last?.Is(";") == true && !Gap.Before(last).IsOnOneLine && Gap.After(last).IsOnOneLine)
                plan.Set(last, node.FirstToken, 0);
        }
    }

    /// <summary>Whether a function is called on the spot by a statement at the top of the file.</summary>
    public static bool IsOuterIife(Node function) =>
        function.IsCallee
        && function.Parent!.Ancestors.First(outer => !MayWrapIife(outer))
            is (ExpressionStatement or VariableDeclaration) and { Parent: Program };

    private static bool MayWrapIife(Node node) =>
        node is UnaryExpression { Operator: "!" or "~" or "+" or "-" } or AssignmentExpression or LogicalExpression
            or SequenceExpression or VariableDeclarator or ChainExpression;

    private static bool IsStatement(Node node) =>
        node.Type.EndsWith("Statement", StringComparison.Ordinal)
        || node.Type.EndsWith("Declaration", StringComparison.Ordinal);

    private static Token LastBrace(Node node) =>
        node.LastToken.Is("}") ? node.LastToken : node.LastToken.FindBefore("}");

    /// <summary>The first token of an expression, or of the parentheses that close before a later token.</summary>
    private static Token FirstWithParens(Node node, Token after)
    {
        var first = node.FirstToken;
        for (var close = node.TokenAfter; close != after && close.Is(")"); close = close.TokenAfter)
            first = first.TokenBefore;
        return first;
    }

    private ListIndent BlockIndent(Node owner) => IsOuterIife(owner) ? options.OuterIifeBody
        : new(owner is FunctionDeclaration ? options.DeclarationBody : owner is Function ? options.ExpressionBody : 1);

    private void AcceptAround(Token op)
    {
        plan.Accept(op);
        plan.Accept(op.TokenAfter);
    }

    private void Parameters(Function function)
    {
        var close = function.Body.TokenBefore;
        var open = function.Params is [var first, ..] ? first.TokenBefore : close.TokenBefore;
        var indent = function is FunctionDeclaration ? options.DeclarationParameters : options.ExpressionParameters;
        ParenList(function.Params, open, close, indent);
    }

    private void ParenList(Node[] items, Token open, Token close, ListIndent indent)
    {
        ListParens.Add(open);
        ListParens.Add(close);
        List(items, open, close, indent);
    }

    private void List(Node?[] items, Token open, Token close, ListIndent indent)
    {
        Token FirstOf(Node item)
        {
            var before = item.TokenBeforeParens;
            return before.Start < open.Start ? open.TokenAfter : before.TokenAfter;
        }

        plan.Set(open.Until(close), open, indent.Levels);
        plan.Set(close, open, 0);
        if (indent.AlignsWithFirst && items is [null, ..])
            return;
        for (var i = 0; i < items.Length; i++)
        {
            if (items[i] is not { } item)
                continue;
            if (indent.IsOff)
                plan.Accept(FirstOf(item));
            if (i > 0 && indent.AlignsWithFirst && plan.StartsLine(FirstOf(item)))
                plan.Align(FirstOf(item), FirstOf(items[0]!));
            else if (i > 0 && items[i - 1] is { } previous && LastLineWithText(previous) > open.EndLine)
                plan.Set(new TextSpan(previous.End, item.End), FirstOf(previous), 0);
        }
    }

    private static int LastLineWithText(Node node) => node.Tree.Source.LineOf(node.Start + node.Chars.TrimEnd().Length);

    private void Body(Node body)
    {
        if (body is not BlockStatement)
            plan.Set(body.SpanWithParens, body.TokenBeforeParens, 1);
    }

    private void Call(Invocation node)
    {
        var open = node.Arguments.Length > 0 ? node.Callee.FindAfter("(") : node.LastToken.TokenBefore;
        if (node is CallExpression { Optional: true } && node.Callee.FindAfter("?.") is var dot)
            plan.Set(dot, dot.TokenBefore.OnSameLine(open) ? dot.TokenBefore : FirstWithParens(node.Callee, dot), 1);
        plan.Set(open, ((SyntaxElement?)(node.Callee as TaggedTemplateExpression)?.Quasi ?? open).TokenBefore, 0);
        ParenList(node.Arguments, open, node.LastToken, options.Arguments);
    }

    private void Member(Node node, Node owner, Node property, bool computed)
    {
        Token access = owner.TokenAfterParens, second = access.TokenAfter;
        if (computed)
        {
            plan.Set(node.LastToken, access, 0);
            plan.Set(property.Span, access, 1);
        }
        var continuesLine = access.TokenBefore.OnSameLine(computed ? access : second);
        var from = continuesLine ? access.TokenBefore : FirstWithParens(owner, access);
        var levels = options.Member.IsOff ? 0 : options.Member.Levels;
        if (options.Member.IsOff)
            AcceptAround(access);
        plan.Set(access, from, levels);
        plan.Set(second, computed || options.Member.IsOff ? access : from, levels);
    }

    private void Conditional(ConditionalExpression node, Token first)
    {
        var staysFlat = options.FlatTernaries
            && node.Test.OnSameLine(node.Consequent)
            && node.Ancestors.FirstOrDefault(IsStatement) is { } statement
            && statement.Line != first.Line;
        if (staysFlat)
            return;
        Token question = node.Test.TokenAfterParens, colon = node.Consequent.TokenAfterParens;
        int LevelsOf(Token start) => options.OffsetTernaries && start.Type == TokenType.Punctuator ? 2 : 1;
        plan.Set(question, first, 1);
        plan.Set(colon, first, 1);
        plan.Set(question.TokenAfter, first, LevelsOf(question.TokenAfter));
        if (colon.TokenBefore.OnSameLine(colon.TokenAfter))
            plan.Set(colon.TokenAfter, question.TokenAfter, 0);
        else
            plan.Set(colon.TokenAfter, first, LevelsOf(colon.TokenAfter));
    }

    private void Field(PropertyDefinition node, Token first)
    {
        var from = node.Computed ? node.Key.FindAfter("]") : node.Key.FirstToken;
        if (node.Computed && node.Key.FindBefore("[") is var open)
        {
            plan.Set(open, first, 0);
            List([], open, from, OneLevel);
        }
        else
            plan.Set(from, first, 1);
        if (node.Value?.FindBefore("=") is { } equals)
        {
            plan.Set(equals, from, 1);
            plan.Set(equals.TokenAfter, from = equals, 1);
        }
        if (node.LastToken.Is(";"))
            plan.Set(node.LastToken, from, 1);
    }

    private void Declaration(VariableDeclaration node, Token first)
    {
        var indent = options.Declarators(node.Kind);
        if (indent.AlignsWithFirst && node.Declarations.Length > 1)
        {
            List(node.Declarations, first, node.LastToken, indent);
            return;
        }
        var hasLaterLines = node.Declarations[^1].Line > node.Line;
        plan.Set(node.Span, first, indent.IsOff ? 0 : indent.Levels, evenOnSameLine: hasLaterLines);
        if (node.LastToken.Is(";"))
            plan.Accept(node.LastToken);
    }

    private void Jsx(Node node, Token first)
    {
        switch (node)
        {
            case JSXAttribute { Value: { } value } attribute:
                plan.Set(attribute.Name.TokenAfter.Through(value), first, 1);
                break;
            case JSXElement { ClosingElement: { } closing } element:
                List(element.Children, first, closing.FirstToken, OneLevel);
                break;
            case JSXFragment fragment:
                List(fragment.Children, first, fragment.ClosingFragment.FirstToken, OneLevel);
                break;
            case JSXClosingElement closing: plan.Set(closing.Name.Span, first, 1); break;
            case JSXExpressionContainer or JSXSpreadAttribute: plan.Set(first.Until(node.LastToken), first, 1); break;
            case JSXOpeningElement opening:
                var close = opening.SelfClosing ? node.LastToken.TokenBefore : node.LastToken;
                plan.Set(node.LastToken, close, 0);
                List(opening.Attributes, first, close, OneLevel);
                break;
            case JSXOpeningFragment or JSXClosingFragment:
                plan.Set(node.Span, first, 1);
                var endsWithSlash = node is JSXClosingFragment && Gap.Before(node.LastToken).IsOnOneLine;
                plan.Align(endsWithSlash ? node.LastToken.TokenBefore : node.LastToken, first);
                break;
        }
    }
}
