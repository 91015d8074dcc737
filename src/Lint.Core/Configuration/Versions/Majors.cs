namespace Lint.Configuration;

/// <summary>A major version before the one that the built-in rules follow.</summary>
internal enum Release { Eslint8, Eslint9, TypeScript5, TypeScript6, TypeScript7 }

/// <summary>The major versions of ESLint and of typescript-eslint that a rule is to follow.</summary>
internal readonly record struct Majors(int Eslint, int TypeScript = Majors.LatestTypeScript)
{
    public const int LatestEslint = 10;
    public const int LatestTypeScript = 8;
    public const int OldestTypeScript = 5;

    public bool AreLatest => Eslint == LatestEslint && TypeScript == LatestTypeScript;

    public bool AreUpTo(Release release) => release switch
    {
        Release.Eslint8 => Eslint <= 8,
        Release.Eslint9 => Eslint <= 9,
        Release.TypeScript5 => TypeScript <= 5,
        Release.TypeScript6 => TypeScript <= 6,
        _ => TypeScript <= 7,
    };
}
