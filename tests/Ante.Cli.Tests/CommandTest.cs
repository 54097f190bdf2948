// These tests mostly wait for other processes.
[assembly: LevelOfParallelism(4)]

namespace Ante.Cli.Tests;

/// <summary>Gives each test an empty folder, with a space in its name, to run commands in.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
[Parallelizable(ParallelScope.All)]
public abstract class CommandTest : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose()
    {
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string name) => Path.Combine(folder.Path, name);

    protected void Save(string name, string text) => File.WriteAllText(PathOf(name), text);

    private protected AnteProcess Start(params string[] arguments) => new(folder.Path, arguments);

    private protected Outcome Ante(string arguments, string input = "")
    {
        using var ante = Start(arguments.Split(' '));
        return ante.Finish(input);
    }

    /// <summary>A server in the folder <c>data</c> on a free port, with the sample market if the folder is new.</summary>
    private protected AnteProcess Serve(out string address, params string[] more)
    {
        var server = Start(["serve", "--data", "data", "--port", "0", "--setup", Repo.PathOf("samples/setup.ante"), .. more]);
        address = server.ReadLine().Split("ready on udp://")[1];
        return server;
    }
}
