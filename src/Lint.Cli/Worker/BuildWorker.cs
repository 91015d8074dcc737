using System.Text;
using Lint.Inputs;
using Lint.Protocol;

namespace Lint.Cli;

/// <summary>The process that the MSBuild task starts.</summary>
internal static class BuildWorker
{
    public static int Serve(string requestFile, string replyFile)
    {
        new Thread(ExitWithTheBuild) { IsBackground = true }.Start();
        try
        {
            var request = BuildRequest.Read(requestFile) ?? throw new InvalidDataException("The request cannot be read.");
            File.WriteAllBytes(replyFile, Answer(request));
            return ExitCode.Success;
        }
        catch (Exception e)
        {
            Console.Error.WriteLine($"{e.GetType().Name}: {e.Message}");
            return ExitCode.Failure;
        }
    }

    /// <summary>Does what is asked, and keeps the reply for the task to replay.</summary>
    public static byte[] Answer(BuildRequest request)
    {
        var reply = DeepThreads.Run(new ProjectLint(request).Run).GetAwaiter().GetResult();
        var bytes = reply.ToBytes();
        var settings = new BuildSettings(request);
        if (settings.Action == "Lint")
        {
            Keep("diagnostics.bin", bytes);
            Keep("inputs.txt", Encoding.UTF8.GetBytes(string.Concat(reply.Inputs.Where(input => input is { Kind: InputKind.File }).Select(input => input.Name + '\n'))));
        }
        return bytes;

        void Keep(string name, byte[] content) => StateLocation.Save(Path.Join(settings.StateDirectory, name), content, log: null);
    }

    // The task keeps our input open, so it ends only if the build's process has died.
    private static void ExitWithTheBuild()
    {
        using var input = Console.OpenStandardInput();
        input.CopyTo(Stream.Null);
        Environment.Exit(ExitCode.Failure);
    }
}
