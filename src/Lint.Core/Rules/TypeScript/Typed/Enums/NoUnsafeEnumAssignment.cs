namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unsafe-enum-assignment", RuleType.Problem,
    "Reports a number or a string where a member of an enum is expected.", NeedsTypes = true)]
[Example("enum Level { Low, High }\nconst level: Level = 1;",
    "enum Level { Low, High }\nconst level: Level = Level.High;")]
internal sealed class NoUnsafeEnumAssignment : Rule
{
    public override void Register(RuleContext context)
    {
        var flows = new EnumFlows(context);
        context.On<VariableDeclarator>(flows.CheckDeclarator);
        context.On<AssignmentPattern>(flows.CheckDefault);
        context.On<AssignmentExpression>(flows.CheckAssignment);
        context.On<UpdateExpression>(node => flows.CheckMutation(node, node.Argument));
        context.On<ClassField>(flows.CheckField);
        context.On<Invocation>(call => flows.CheckArguments(call, call.Arguments));
        context.On<TaggedTemplateExpression>(call => flows.CheckArguments(call, call.Quasi.Expressions));
        context.On<TSWrapperExpression>(flows.CheckAssertion);
        context.On<ArrayExpression>(flows.CheckElements);
        context.On<ObjectExpression>(flows.CheckProperties);
        context.On<JSXAttribute>(flows.CheckAttribute);
        context.On<MemberExpression>(flows.CheckKey);
        context.OnReturnedValue(flows.CheckReturn);
    }
}
