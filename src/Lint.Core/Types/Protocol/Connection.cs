using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Lint.Types.Processes;

namespace Lint.Types.Protocol;

/// <summary>One <c>tsc --api</c> process, which answers one request at a time. For one thread at a time.</summary>
internal sealed class Connection : IDisposable
{
    // Go collects garbage whenever the heap has doubled, which costs a fifth of the time while types pile up.
    private const int CollectorPercent = 300;

    private readonly ChildProcess process;
    private readonly FrameChannel channel;
    private readonly FileCallbacks files;
    private readonly ArrayBufferWriter<byte> payload = new();
    private readonly Utf8JsonWriter json;

    /// <param name="cores">
    /// Its share of the machine. With more, its idle threads spin while the others have work.
    /// </param>
    /// <exception cref="CheckerFailedException">The program cannot be started.</exception>
    public Connection(string path, ITypeHost host, TimeSpan timeout, int cores)
    {
        string[] arguments =
        [
            "--api",
            $"--cwd={CheckerPaths.ToChecker(ChildProcess.NeutralDirectory)}",
            $"--useCaseSensitiveFileNames={(CheckerPaths.IsCaseSensitive ? "true" : "false")}",
            $"--callbacks={FileCallbacks.Names}",
        ];
        var variables = new Dictionary<string, string>
        {
            ["GOGC"] = host.GetEnvironmentVariable("GOGC") ?? $"{CollectorPercent}",
            ["GOMAXPROCS"] = host.GetEnvironmentVariable("GOMAXPROCS") ?? $"{cores}",
        };
        process = new ChildProcess(path, arguments, variables);
        channel = new FrameChannel(process.Input, process.Output);
        files = new FileCallbacks(host, Path.GetDirectoryName(path)!);
        json = new Utf8JsonWriter(payload,
            new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true });
        Watchdog = new Watchdog(timeout, process.Kill);
    }

    public Watchdog Watchdog { get; }

    /// <summary>A request was cut short, so the connection is of no more use.</summary>
    public bool IsBroken { get; private set; }

    /// <summary>Why it is broken, unless it was cancelled.</summary>
    public CheckerFailedException? Failure { get; private set; }

    public long Memory => process.Memory;

    /// <summary>Whether a file is one of TypeScript's own <c>lib.*.d.ts</c>.</summary>
    public bool IsLibrary(string checkerPath) => files.IsLibrary(CheckerPaths.ToSystem(checkerPath));

    /// <summary>Starts the parameters of the next request.</summary>
    public Utf8JsonWriter Begin()
    {
        payload.ResetWrittenCount();
        json.Reset();
        json.WriteStartObject();
        return json;
    }

    /// <summary>Sends what was written since <see cref="Begin"/>. The answer is valid until the next request.</summary>
    /// <exception cref="CheckerFailedException">The checker crashed or hung.</exception>
    /// <exception cref="RefusedQuestionException">The checker could not answer, but lives on.</exception>
    public ReadOnlyMemory<byte> Send(string method)
    {
        Watchdog.Cancellation.ThrowIfCancellationRequested();
        if (IsBroken)
            throw Failure ?? new CheckerFailedException("it was stopped");

        var answer = Exchange(method);
        return answer.Kind == FrameKind.Response
            ? answer.Payload
            : throw new RefusedQuestionException(method, Encoding.UTF8.GetString(answer.Payload.Span));
    }

    public JsonElement SendForJson(string method) => JsonAnswers.Parse(Send(method).Span);

    /// <summary>Makes a request that is under way on another thread fail.</summary>
    public void Abort() => process.Kill();

    public void Dispose()
    {
        Watchdog.Dispose();
        process.Dispose();
        json.Dispose();
    }

    private Frame Exchange(string method)
    {
        IsBroken = true;
        Watchdog.BeginRequest();
        try
        {
            WriteFrame(FrameKind.Request, method);
            var frame = channel.Read();
            for (; frame.Kind == FrameKind.Callback; frame = channel.Read())
            {
                files.Answer(frame.Method, JsonAnswers.Parse(frame.Payload.Span).Text(), Begin());
                WriteFrame(FrameKind.CallbackResult, frame.Method);
            }
            IsBroken = false;
            return frame;
        }
        catch (Exception e) when (e is IOException or InvalidDataException or JsonException)
        {
            Watchdog.Cancellation.ThrowIfCancellationRequested();
            throw Failure = new CheckerFailedException(Describe(e));
        }
        finally
        {
            Watchdog.EndRequest();
        }
    }

    private void WriteFrame(FrameKind kind, string method)
    {
        json.WriteEndObject();
        json.Flush();
        channel.Write(kind, method, payload.WrittenSpan);
    }

    private string Describe(Exception error)
    {
        if (Watchdog.HasTimedOut)
            return FormattableString.Invariant($"it gave no answer in {Watchdog.Limit.TotalSeconds} seconds");
        return error is IOException ? $"it {process.DescribeExit()}" : "its answer cannot be read";
    }
}

/// <summary>The checker met an error of its own over one question.</summary>
internal sealed class RefusedQuestionException(string method, string error)
    : Exception($"TypeScript's checker could not answer '{method}': {error.Split('\n')[0]}");
