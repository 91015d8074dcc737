namespace Lint.Semantics;

// Types, and the declarations that only TypeScript has.
internal sealed partial class ScopeBuilder
{
    private bool usedJsxPragma;
    private bool usedJsxFragment;

    private void VisitTypeScript(Node node)
    {
        switch (node.NodeKind)
        {
            case NodeKind.TSTypeReference:
                VisitEntity(((TSTypeReference)node).TypeName, Meaning.Type);
                Visit(((TSTypeReference)node).TypeArguments);
                break;
            case NodeKind.TSInterfaceHeritage or NodeKind.TSClassImplements:
                VisitEntity(((TSHeritage)node).Expression, Meaning.Type);
                Visit(((TSHeritage)node).TypeArguments);
                break;
            case NodeKind.TSTypeQuery:
                VisitEntity(((TSTypeQuery)node).ExprName, Meaning.Value);
                Visit(((TSTypeQuery)node).TypeArguments);
                break;
            case NodeKind.TSQualifiedName:
                VisitEntity(node, Meaning.Value);
                break;
            case NodeKind.TSImportType:
                Visit(((TSImportType)node).TypeArguments);
                break;
            case NodeKind.TSNamedTupleMember:
                Visit(((TSNamedTupleMember)node).ElementType);
                break;
            case NodeKind.TSTypeParameter:
                var parameter = (TSTypeParameter)node;
                Define(DefinitionKind.Type, parameter.Name, parameter);
                Visit(parameter.Constraint);
                Visit(parameter.Default);
                break;
            case NodeKind.TSInferType:
                VisitInfer(((TSInferType)node).TypeParameter);
                break;
            case NodeKind.TSFunctionType or NodeKind.TSConstructorType:
            case NodeKind.TSCallSignatureDeclaration or NodeKind.TSConstructSignatureDeclaration:
                VisitSignature(node);
                break;
            case NodeKind.TSMethodSignature:
                VisitKey((TSMethodSignature)node);
                VisitSignature(node);
                break;
            case NodeKind.TSPropertySignature:
                VisitKey((TSPropertySignature)node);
                Visit(((TSPropertySignature)node).TypeAnnotation);
                break;
            case NodeKind.TSIndexSignature:
                foreach (var index in ((TSIndexSignature)node).Parameters)
                    Visit((index as Pattern)?.TypeAnnotation);
                Visit(((TSIndexSignature)node).TypeAnnotation);
                break;
            case NodeKind.TSConditionalType:
                VisitConditional((TSConditionalType)node);
                break;
            case NodeKind.TSMappedType:
                Open(ScopeKind.MappedType, node, isStrict: true);
                Define(DefinitionKind.Type, ((TSMappedType)node).Key, node);
                VisitAfter(((TSMappedType)node).Key);
                Close();
                break;
            case NodeKind.TSInterfaceDeclaration:
                VisitTypeDeclaration(((TSInterfaceDeclaration)node).Id, ((TSInterfaceDeclaration)node).TypeParameters);
                break;
            case NodeKind.TSTypeAliasDeclaration:
                VisitTypeDeclaration(((TSTypeAliasDeclaration)node).Id, ((TSTypeAliasDeclaration)node).TypeParameters);
                break;
            case NodeKind.TSEnumDeclaration:
                VisitEnum((TSEnumDeclaration)node);
                break;
            case NodeKind.TSModuleDeclaration:
                var module = (TSModuleDeclaration)node;
                Define(DefinitionKind.TSModuleName, module.Kind == "global" ? null : module.Id as Identifier, module);
                Open(ScopeKind.TSModule, module, isStrict: true);
                Visit(module.Body);
                Close();
                break;
            case NodeKind.TSImportEqualsDeclaration:
                Define(DefinitionKind.ImportBinding, ((TSImportEqualsDeclaration)node).Id, node, node);
                Visit(((TSImportEqualsDeclaration)node).ModuleReference);
                break;
            case NodeKind.TSExportAssignment:
                VisitExported(((TSExportAssignment)node).Expression, typeOnly: false);
                break;
            default:
                VisitChildren(node);
                break;
        }
    }

    /// <summary>Visits the later siblings of a node.</summary>
    private void VisitAfter(Node first)
    {
        for (var index = subtreeEnds[first.Index]; index < subtreeEnds[first.Parent!.Index]; index = subtreeEnds[index])
            Visit(nodes[index]);
    }

    private void VisitEntity(Node name, Meaning meaning)
    {
        while (((name as TSQualifiedName)?.Left ?? (name as MemberExpression)?.Object) is { } left)
            name = left;
        if (name is Identifier { Name: not "this" } identifier)
            Read(identifier, identifier.Name, meaning);
        else if (name is not Identifier)
            Visit(name);
    }

    private void VisitSignature(Node node)
    {
        var signature = (ISignature)node;
        Open(ScopeKind.FunctionType, node, isStrict: true);
        Visit(signature.TypeParameters);
        VisitParameters(signature.Params, node);
        Visit(signature.ReturnType);
        Close();
    }

    private void VisitConditional(TSConditionalType type)
    {
        Open(ScopeKind.ConditionalType, type, isStrict: true);
        Visit(type.CheckType);
        Visit(type.ExtendsType);
        Visit(type.TrueType);
        Close();
        Visit(type.FalseType);
    }

    // What is inferred inside a function type or a mapped type belongs to the conditional type around them.
    private void VisitInfer(TSTypeParameter parameter)
    {
        var owner = scope;
        while (owner.Kind is ScopeKind.FunctionType or ScopeKind.MappedType)
            owner = owner.Upper!;
        (owner.Kind == ScopeKind.ConditionalType ? owner : scope).Declare(parameter.Name.Name)
            .Add(new Definition(DefinitionKind.Type, parameter.Name, parameter));
        Visit(parameter.Constraint);
    }

    private void VisitTypeDeclaration(Identifier name, TSTypeParameterDeclaration? typeParameters)
    {
        Define(DefinitionKind.Type, name, name.Parent!);
        if (typeParameters is not null)
            Open(ScopeKind.Type, name.Parent!, isStrict: true);
        VisitAfter(name);
        if (typeParameters is not null)
            Close();
    }

    private void VisitEnum(TSEnumDeclaration declaration)
    {
        Define(DefinitionKind.TSEnumName, declaration.Id, declaration);
        Open(ScopeKind.TSEnum, declaration, isStrict: true);
        foreach (var member in declaration.Body.Members)
        {
            if (((member.Id as Identifier)?.Name ?? (member.Id as StringLiteral)?.Value) is { } name)
                scope.Declare(name).Add(new Definition(DefinitionKind.TSEnumMemberName, member.Id, member));
            Visit(member.Initializer);
        }
        Close();
    }

    // JSX compiles to calls of a factory, so it counts as one use of that name.
    private void UseJsxFactory(bool fragment)
    {
        if (!options.TypeScript)
            return;
        var raw = manager.Options.RawParserOptions;
        usedJsxPragma = usedJsxPragma || ReadWhereDeclared(raw["jsxPragma"] is { } pragma ? (pragma as DataString)?.Value : "React");
        usedJsxFragment = usedJsxFragment || (fragment && ReadWhereDeclared((raw["jsxFragmentName"] as DataString)?.Value));
    }

    private bool ReadWhereDeclared(string? name)
    {
        for (var owner = scope; owner is not null && name is not null; owner = owner.Upper)
        {
            if (owner.Existing(name, Scope.BitOf(name))?.Definition is { } definition)
            {
                manager.References.Add(new(definition.Name, name, owner) { IsRead = true });
                return true;
            }
        }
        return false;
    }
}
