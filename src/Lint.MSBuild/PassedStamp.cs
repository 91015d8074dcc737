using Lint.Text;

namespace Lint.MSBuild;

/// <summary>The file that Visual Studio's up-to-date check holds scripts and configs against.</summary>
internal static class PassedStamp
{
    // MSBuild's own Touch would tell 'msbuild -question' that an unchanged build is out of date.
    public static void Update(string stateDirectory, bool hasPassed)
    {
        var path = Path.Combine(stateDirectory, "passed.stamp");
        try
        {
            Directory.CreateDirectory(stateDirectory);
            if (hasPassed)
                File.WriteAllText(path, "passed");
            else
                File.Delete(path);
        }
        catch (Exception e) when (e.IsFileError())
        {
            // An old stamp costs Visual Studio one more build.
        }
    }
}
