using System.ComponentModel;
using System.Diagnostics;

namespace Ante.Fix.Tests;

/// <summary>The program of <c>client.cpp</c>, with every check of its dictionary on. What it has printed outlives its restarts.</summary>
internal sealed class CppClient(string folder) : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly List<string> lines = [];
    private Process? process;

    public List<string> Lines
    {
        get
        {
            lock (lines)
                return [.. lines];
        }
    }

    /// <summary>Skips the test if the compiler or the library is missing.</summary>
    public void Compile()
    {
        File.WriteAllText(Path.Combine(folder, "probe.cpp"), "#include <quickfix/Exceptions.h>\n");
        if (RunCompiler("-E", "probe.cpp", "-o", "probe.ii") is not null)
            Assert.Ignore("It needs g++ and the C++ QuickFIX library (on Debian, libquickfix-dev).");
        Assert.That(RunCompiler(Repo.PathOf("tests/Ante.Fix.Tests/client.cpp"), "-o", "client", "-lquickfix", "-pthread"), Is.Null);
    }

    public void Configure(string port, Dictionary<string, string> passwords) => File.WriteAllText(Path.Combine(folder, "client.cfg"), $"""
        [DEFAULT]
        ConnectionType=initiator
        BeginString=FIX.4.4
        TargetCompID=ANTE
        SocketConnectHost=127.0.0.1
        SocketConnectPort={port}
        ReconnectInterval=1
        HeartBtInt=30
        LogonTimeout=60
        StartDay={DateTime.UtcNow.AddDays(-2).DayOfWeek}
        EndDay={DateTime.UtcNow.AddDays(2).DayOfWeek}
        StartTime=00:00:00
        EndTime=00:00:00
        FileStorePath=client-store
        UseDataDictionary=Y
        DataDictionary={Environment.GetEnvironmentVariable("FIX44_XML") ?? Path.Combine(AppContext.BaseDirectory, "FIX44.xml")}
        ValidateFieldsOutOfOrder=Y
        ValidateFieldsHaveValues=Y
        ValidateUserDefinedFields=Y
        {string.Concat(passwords.Select(each => $"[SESSION]\nSenderCompID={each.Key}\nPassword={each.Value}\n"))}
        """);

    public void Start()
    {
        process = Process.Start(new ProcessStartInfo(Path.Combine(folder, "client"), "client.cfg")
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        });
        process.OutputDataReceived += (_, line) =>
        {
            lock (lines)
                lines.Add(line.Data ?? "");
        };
        process.BeginOutputReadLine();
    }

    public void Send(string session, string fields) =>
        process.StandardInput.WriteLine($"{session} {fields.Replace(' ', '|')}|60=20290102-14:30:00");

    public int Count(string start) => Lines.Count(line => line.StartsWith(start, StringComparison.Ordinal));

    public List<Message> Got(string session) =>
        [.. Lines.Select(line => line.Split(' ', 3)).Where(words => words is [_, "got", _] && words[0] == session)
            .Select(words => new Message(words[2].Replace('|', '\u0001'), validate: false))];

    public void Until(Func<bool> isSo)
    {
        for (var waited = Stopwatch.StartNew(); !isSo(); Thread.Sleep(20))
        {
            Assert.That(Lines, Has.None.Contain(" refused "));
            Assert.That(waited.Elapsed, Is.LessThan(Patience), () => string.Join('\n', Lines.TakeLast(20)));
        }
    }

    /// <summary>With SIGKILL.</summary>
    public void Dispose()
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
        process = null;
    }

    /// <returns>Its errors, or null if it succeeded.</returns>
    private string? RunCompiler(params string[] arguments)
    {
        try
        {
            // The library's headers have exception specifications, which C++17 dropped.
            var start = new ProcessStartInfo("g++", ["-std=c++14", "-w", .. arguments]);
            (start.WorkingDirectory, start.RedirectStandardError) = (folder, true);
            using var compiler = Process.Start(start);
            var errors = compiler.StandardError.ReadToEnd();
            compiler.WaitForExit();
            return compiler.ExitCode == 0 ? null : errors;
        }
        catch (Win32Exception problem)
        {
            return problem.Message;
        }
    }
}
