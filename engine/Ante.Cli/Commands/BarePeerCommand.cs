using System.CommandLine;
using System.Net;
using Ante.Aeron;
using Ante.Load.Measuring;

namespace Ante.Cli.Commands;

/// <summary>Hidden: the other end of the floor and of the wire's rate, which only those measurements start.</summary>
internal static class BarePeerCommand
{
    public const string Name = "bare-peer";

    public static Command Create()
    {
        var command = new Command(Name) { Hidden = true };
        command.SetAction(_ =>
        {
            using var socket = UdpSocket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
            Child.EndWithParent();
            Console.WriteLine($"{ServeCommand.Ready}{socket.LocalAddress}");
            BarePeer.Run(socket, CancellationToken.None);
        });
        return command;
    }
}
