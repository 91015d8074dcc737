namespace Lint.Rules.TypeScript;

/// <summary>Builds a new expression from parts of an old one, with the parentheses that keep its meaning.</summary>
internal static class Rewriting
{
    extension(Node node)
    {
        /// <summary>Whether no operator beside it could take a part of it as its operand.</summary>
        public bool IsTight => node is Literal or Identifier or ArrayExpression or ObjectExpression or MemberExpression
            or Invocation or TaggedTemplateExpression or TSInstantiationExpression or TSTypeReference or TSTypeOperator;

        /// <summary>Its text, fit to stand beside any operator.</summary>
        public string OperandText
        {
            get
            {
                var looksLikeBlock = node is ObjectExpression { Parent: ArrowFunctionExpression };
                return node.IsTight && !looksLikeBlock ? node.Text : $"({node.Text})";
            }
        }

        /// <summary>Whether what replaces it has to be tight, or in parentheses.</summary>
        public bool IsOperand => node.Parent switch
        {
            UpdateExpression or UnaryExpression or AwaitExpression => true,
            BinaryExpression or LogicalExpression or ConditionalExpression => true,
            MemberExpression member => member.Object == node,
            Invocation call => call.Callee == node,
            TaggedTemplateExpression tagged => tagged.Tag == node,
            _ => false,
        };

        /// <summary>Replaces it with code that may be of any precedence.</summary>
        public TextEdit Rewritten(string code)
        {
            if (node.IsOperand && !node.IsParenthesized)
                code = $"({code})";
            var joinsLineBefore = code[0] is '(' or '[' or '`' && FollowsOpenStatement(node);
            return Fix.Replace(node, joinsLineBefore ? ";" + code : code);
        }
    }

    private static bool FollowsOpenStatement(Node node)
    {
        var statement = node.Ancestors.TakeWhile(outer => outer.Start == node.Start).OfType<ExpressionStatement>();
        return statement.FirstOrDefault() is { Parent: StatementList list } first
            && list.Body[0] != first
            && !first.TokenBefore.Is(";");
    }
}
