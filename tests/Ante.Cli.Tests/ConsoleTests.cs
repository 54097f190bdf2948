using System.Net;
using System.Net.Sockets;

namespace Ante.Cli.Tests;

public class ConsoleTests : CommandTest
{
    [Test]
    public async Task A_server_has_a_console_that_trades_and_that_ends_with_it_however_it_ends()
    {
        Uri console;
        using (var server = Serve(out _, "--web", "0"))
        {
            console = AddressIn(server.ReadLine());
            using var screen = await RawScreen.Open(console, File.ReadAllText(PathOf("data/keys/F1.key")));
            Assert.That(await screen.Send("buy o1 A 5@market"), Is.EqualTo("accepted"));
            Assert.That(Ante("replay data").Output, Does.Contain("F1 buy o1 A 5@market\n> trade A 5@2.20"));
        }

        Assert.That(() => IsListening(console), Is.False.After(60_000, 50));
    }

    [Test]
    public async Task A_console_by_itself_serves_a_running_exchange_and_gives_a_new_member_a_key()
    {
        using var server = Serve(out _);
        using var floor = Start("floor", "--data", "data", "--web", "127.0.0.1:0");
        using var screen = await RawScreen.Open(AddressIn(floor.ReadLine()), File.ReadAllText(PathOf("data/keys/operator.key")));
        Assert.That((await screen.Send("firm F9"), File.Exists(PathOf("data/keys/F9.key"))), Is.EqualTo(("accepted", true)));
        Assert.That(floor.Terminate(), Is.EqualTo(new Outcome(0, "", "")));
    }

    [Test]
    public void A_console_port_in_use_stops_the_start_before_anything_is_written()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        var outcome = Ante($"serve --data data --port 0 --web {taken.LocalEndpoint}");
        Assert.That(outcome.Errors, Is.EqualTo($"ante: cannot serve the console on http://{taken.LocalEndpoint}: the port is in use\n"));
        Assert.That((outcome.Status, Directory.Exists(PathOf("data"))), Is.EqualTo((2, false)));
    }

    [TestCase("serve --data data --port 0 --web 70000", "--web must be a port")]
    [TestCase("serve --data data --port 0 --web 127.0.0.1", "--web must be a port")]
    [TestCase("serve --data data --port 0 --web-host floor.test", "--web-host needs --web")]
    [TestCase("serve --data data --port 0 --web 0 --web-host floor.test:80", "--web-host must be a name")]
    [TestCase("floor --data data --web 0", "there is no journal here")]
    public void A_wrong_flag_is_named(string arguments, string cause)
    {
        var outcome = Ante(arguments);
        Assert.That((outcome.Status, outcome.Errors.Contains(cause)), Is.EqualTo((2, true)), outcome.Errors);
    }

    [Test]
    public async Task The_demo_prints_an_address_that_signs_in_and_still_adds_up_whatever_a_person_does_there()
    {
        Save("chain.csv", "date,symbol,bid,ask\n2030-01-07,QRS300118C00020000,1.50,1.60\n2030-01-07,QRS300118P00020000,1.10,1.20");
        using var demo = Start("demo", "--chain", "chain.csv", "--seconds", "600");
        demo.ReadLine();
        var console = AddressIn(demo.ReadLine());
        var passes = await RawScreen.SignIn(console, new { guest = console.Fragment["#guest=".Length..] });
        async Task Send(string member, params string[] lines)
        {
            using var screen = await RawScreen.Greet(console, new { pass = passes.Single(pass => (string)pass["member"] == member) });
            await screen.Until("me", _ => true);
            foreach (var line in lines)
                Assert.That(await screen.Send(line), Is.EqualTo("accepted"), line);
        }

        await Send("F1", "buy mine QRS300118C00020000 5@market", "buy big QRS300118P00020000 5@0.05 gtc");
        await Send("operator", "firm F9", "halt QRS300118P00020000", "kill-switch T2 on");
        var outcome = demo.Terminate("INT");
        Assert.That((outcome.Status, outcome.Output.Contains("equal to bought and printed")), Is.EqualTo((0, true)), outcome.Errors);
    }

    private static Uri AddressIn(string line) => new(line["console on ".Length..]);

    private static bool IsListening(Uri console)
    {
        try
        {
            new TcpClient(console.Host, console.Port).Dispose();
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
